import { callFor, type Download, postFile, postJson, segment, type WriteOptions } from './calls';
import type {
  BatchArgument,
  CommandArgument,
  FigureArgument,
  RowOf,
  TableOf,
  ViewArgument,
  ViewName,
  ViewRows,
} from './declared';
import { exportedPages } from './exported-pages';
import { Feed, type FeedOptions, type Subscription } from './feed';
import { type ClientOptions, Transport } from './transport';
import { ViewCopier, type ViewCopy } from './view-copy';
import type * as Wire from './wire';

const ROWS_A_PAGE = 100_000;

export interface ViewFeedOptions extends FeedOptions {
  /** A copy saved earlier. Only what has changed since is sent. */
  readonly from?: ViewCopy;
}

export interface LogFeedOptions extends FeedOptions {
  /** The hash of the event at `after`. With it, a ledger that has another history is refused and never followed. */
  readonly hash?: string;
}

/** A ledger behind a server. Every method rejects with a RollbookError. */
export class RollbookClient implements Wire.LedgerApi {
  readonly #transport: Transport;

  constructor(options: ClientOptions) {
    this.#transport = new Transport(options);
  }

  /** How people sign in at this server. It needs no token. */
  signInSettings(): Promise<Wire.SignInSettings> {
    return this.#transport.json({ path: '/v1/sign-in' });
  }

  me(): Promise<Wire.Me> {
    return this.#transport.json({ path: '/v1/me' });
  }

  catalogue(): Promise<Wire.CatalogueListing> {
    return this.#transport.json({ path: '/v1/catalogue' });
  }

  /** Reads what someone has typed in a form, as the CLI reads flags. It writes nothing. */
  interpret(form: Wire.TypedForm): Promise<Wire.Interpretation> {
    return this.#transport.json({ path: '/v1/interpretations', ...postJson(form) });
  }

  /** Issues one command. Give it a `commandId` to make a retry safe. */
  command<const Type = unknown>(
    input: CommandArgument<Type>,
    { dryRun }: Pick<Wire.Submission, 'dryRun'> = {},
  ): Promise<Wire.Outcome> {
    const { type, ...fields }: Wire.CommandInput = input;
    return this.#transport.json({
      path: `/v1/commands/${segment(String(type))}`,
      query: { dryRun },
      ...postJson(fields),
    });
  }

  /** Issues commands, all or none. Give an `idempotencyKey` to make a retry safe. */
  submit<const Types extends readonly unknown[] = unknown[]>(submission: BatchArgument<Types>): Promise<Wire.Outcome> {
    const { commands, isFile, listEveryFault, file, dryRun }: Wire.Submission = submission;
    const batch = {
      commands: commands.map(({ input }) => input),
      lines: commands.map(({ line }) => line ?? null),
      isFile,
      listEveryFault,
      file,
    };
    return this.#transport.json({ path: '/v1/batches', query: { dryRun }, ...postJson(batch, submission) });
  }

  /** Uploads a vendor's file or a spreadsheet, and records all of it or nothing. */
  importFile(request: Wire.ImportRequest & WriteOptions): Promise<Wire.ImportReport> {
    const { kind, bytes, fileName, options, dryRun } = request;
    const query = { ...options, fileName, dryRun };
    return this.#transport.json({ path: `/v1/imports/${segment(kind)}`, query, ...postFile(bytes, request) });
  }

  /** Tells which kinds of import a file fits, likeliest first. It writes nothing. */
  recogniseFile(request: Wire.RecogniseRequest): Promise<Wire.Recognition> {
    const { bytes, options } = request;
    return this.#transport.json({ path: '/v1/recognitions', query: options, ...postFile(bytes, request) });
  }

  /** Holds another party's file against the ledger, and gives the breaks. Nothing is written. */
  reconcile(request: Wire.ReconcileRequest): Promise<Wire.Reconciliation> {
    return this.#transport.json(callFor({ reconcile: request }, { format: 'table' }));
  }

  /** Every row of a view. A long one comes in several requests, all at one position of the log. */
  async show<View extends string = string>(request: ViewArgument<View>): Promise<TableOf<View>> {
    const untyped: ViewArgument<string> = request;
    const { total, next, ...first } = await this.page(untyped, { limit: ROWS_A_PAGE });
    const pages = [first.rows];
    for (let path = next; path !== null;) {
      const page = await this.#transport.json<Wire.TablePage>({ path, signal: request.signal });
      pages.push(page.rows);
      path = page.next;
    }
    return { ...first, rows: pages.flat() as RowOf<View>[] };
  }

  /** As `show`, but gives only the rows, and they have only the view's columns, so that a misspelt one fails to compile. */
  async rows<View extends ViewName>(request: ViewArgument<View>): Promise<readonly ViewRows[View][]> {
    const untyped: ViewArgument<string> = request;
    return (await this.show(untyped)).rows as unknown as ViewRows[View][];
  }

  page<View extends string = string>(
    request: ViewArgument<View>,
    paging: Wire.Paging,
  ): Promise<TableOf<View, Wire.TablePage>> {
    return this.#transport.json(callFor({ show: request }, { ...paging, format: 'table' }));
  }

  /** A view's rows and nothing else, as a file. */
  async download<View extends string = string>(request: ViewArgument<View>, format: 'csv' | 'xlsx'): Promise<Blob> {
    return (await this.#transport.file(callFor({ show: request }, { format }))).content;
  }

  /**
   * A view, the log, a comparison, an explanation or a verification as a file that holds its as-of, known-at and head hash.
   * The file is for people, so CSV starts with the byte-order mark that Excel needs.
   */
  downloadStamped(download: Download, format: 'csv' | 'xlsx' | 'json'): Promise<Wire.SavedFile> {
    const asked = format === 'json' && ('show' in download || 'reconcile' in download) ? 'table' : format;
    return this.#transport.file(
      callFor(download, { format: asked, stamp: true, excel: format === 'csv' || undefined }),
    );
  }

  diff<View extends string = string>(request: ViewArgument<View, Wire.DiffRequest>): Promise<Wire.ViewDiff> {
    return this.#transport.json(callFor({ diff: request }));
  }

  explain<Figure extends string = string>(request: FigureArgument<Figure>): Promise<Wire.ExplainedFigure> {
    return this.#transport.json(callFor({ explain: request }));
  }

  async evidence<Figure extends string = string>(request: FigureArgument<Figure>): Promise<Wire.Evidence> {
    const { seal, ...evidence } = JSON.parse(await this.evidenceFile(request, 'json')) as Wire.Evidence & {
      seal: unknown;
    };
    return evidence;
  }

  /** The file that `rollbook verify --evidence` checks. Save it unchanged, as its seal covers every byte. */
  async evidenceFile<Figure extends string = string>(
    request: FigureArgument<Figure>,
    format: Wire.EvidenceFormat,
  ): Promise<string> {
    const { figure, keys, asOf, knownAt } = request;
    const call = { path: `/v1/evidence/${segment(figure)}`, query: { ...keys, asOf, knownAt, format } };
    return (await this.#transport.file(call)).content.text();
  }

  levelFile({ date, benchmark, knownAt }: Wire.LevelFileRequest): Promise<Wire.LevelFile> {
    return this.#transport.json({ path: '/v1/level-file', query: { date, benchmark, knownAt, format: 'table' } });
  }

  head(): Promise<Wire.SignedHead> {
    return this.#transport.json({ path: '/v1/head' });
  }

  log(request: Wire.LogRequest = {}): Promise<Wire.LogPage> {
    return this.#transport.json(callFor({ log: request }));
  }

  event(position: number | string, knownAt?: number | string): Promise<Wire.EventDetail> {
    return this.#transport.json({ path: `/v1/log/${segment(position)}`, query: { knownAt } });
  }

  /** A long proposal comes in pages. `next` is the offset of the next. */
  review(proposal: number | string, { offset, limit, signal }: Wire.ReviewOptions = {}): Promise<Wire.Review> {
    return this.#transport.json({ path: `/v1/proposals/${segment(proposal)}`, query: { offset, limit }, signal });
  }

  verify(request: Wire.VerifyRequest = {}): Promise<Wire.Verification> {
    return this.#transport.json(callFor({ verify: request }));
  }

  /** The events after a position, in pages. It throws unless all of them arrive. Give the hash held there to have it checked. */
  export(after = 0, afterHash?: string): AsyncIterable<readonly Wire.Envelope[]> {
    return exportedPages(this.#transport, after, afterHash);
  }

  /** Keeps a copy of a view, and calls back with it after each message. With no `asOf`, it moves on at midnight UTC. */
  subscribe<View extends string = string>(
    { view, keys, asOf }: ViewArgument<View, Omit<Wire.ViewRequest, 'knownAt'>>,
    onChange: (
      copy: TableOf<View, ViewCopy>,
      changes: Wire.ViewChanges & { isSnapshot: boolean },
    ) => void | Promise<void>,
    options: ViewFeedOptions = {},
  ): Subscription {
    const copier = new ViewCopier(options.from);
    const call = { path: '/v1/feed', query: { ...keys, view, asOf } };
    return new Feed(this.#transport, call, options, options.from?.cursor).open(({ event, id = '', data }) => {
      const changes = { ...(JSON.parse(data) as Wire.ViewChanges), isSnapshot: event === 'snapshot' };
      return onChange(copier.apply(changes, id, changes.isSnapshot) as TableOf<View, ViewCopy>, changes);
    });
  }

  /** Calls back with every event after a position, once each and in order. It ends with an error if the history changes. */
  followLog(
    after: number,
    onEvent: (envelope: Wire.Envelope) => void | Promise<void>,
    options: LogFeedOptions = {},
  ): Subscription {
    const start = options.hash === undefined ? String(after) : `${after}:${options.hash}`;
    const feed = new Feed(this.#transport, { path: '/v1/feed' }, options, start);
    return feed.open(async ({ data }) => {
      const envelope = JSON.parse(data) as Wire.Envelope;
      feed.cursor = `${envelope.position}:${envelope.hash}`;
      await onEvent(envelope);
    });
  }

  /** Calls back on connecting, and whenever the log has grown or the date has changed: the cue to read again. */
  followPosition(onAdvance: (position: Wire.LedgerPosition) => void, options: FeedOptions = {}): Subscription {
    const feed = new Feed(this.#transport, { path: '/v1/feed/position' }, options);
    return feed.open(({ data }) => onAdvance(JSON.parse(data) as Wire.LedgerPosition));
  }
}
