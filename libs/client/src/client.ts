import { Feed, type FeedOptions, type Subscription } from './feed';
import { linesOf } from './lines';
import { type Call, type ClientOptions, Transport } from './transport';
import { ViewCopier, type ViewCopy } from './view-copy';
import type * as Wire from './wire';

const ROWS_A_PAGE = 100_000;

export interface ViewFeedOptions extends FeedOptions {
  /** A copy saved earlier. Only what has changed since is sent. */
  readonly from?: ViewCopy;
}

const segment = (value: string | number): string => encodeURIComponent(value);

const postJson = (body: unknown): Pick<Call, 'body' | 'headers'> => ({
  body: JSON.stringify(body),
  headers: { 'content-type': 'application/json' },
});

function viewCall({ view, keys, asOf, knownAt }: Wire.ViewRequest, more: object): Call {
  return { path: `/v1/views/${segment(view)}`, query: { ...keys, asOf, knownAt, ...more } };
}

/** A ledger behind a server. Every method rejects with a RollbookError. */
export class RollbookClient implements Wire.Desk {
  readonly #transport: Transport;

  constructor(options: ClientOptions) {
    this.#transport = new Transport(options);
  }

  me(): Promise<Wire.Me> {
    return this.#transport.json({ path: '/v1/me' });
  }

  catalogue(): Promise<Wire.CatalogueListing> {
    return this.#transport.json({ path: '/v1/catalogue' });
  }

  /** Issues one command. Give it a `commandId` to make a retry safe. */
  command(input: Wire.CommandInput, { dryRun }: Pick<Wire.Submission, 'dryRun'> = {}): Promise<Wire.Outcome> {
    const { type, ...fields } = input;
    return this.#transport.json({
      path: `/v1/commands/${segment(String(type))}`,
      query: { dryRun },
      ...postJson(fields),
    });
  }

  /** Issues commands, all or none. */
  submit({ commands, isFile, dryRun, listEveryFault }: Wire.Submission): Promise<Wire.Outcome> {
    const batch = {
      commands: commands.map(({ input }) => input),
      lines: commands.map(({ line }) => line ?? null),
      isFile,
      listEveryFault,
    };
    return this.#transport.json({ path: '/v1/batches', query: { dryRun }, ...postJson(batch) });
  }

  /** Uploads a vendor's file or a spreadsheet, and records all of it or nothing. */
  importFile({ kind, bytes, fileName, options, dryRun }: Wire.ImportRequest): Promise<Wire.ImportReport> {
    return this.#transport.json({
      path: `/v1/imports/${segment(kind)}`,
      query: { ...options, fileName, dryRun },
      body: bytes as Uint8Array<ArrayBuffer>,
      headers: { 'content-type': 'application/octet-stream' },
    });
  }

  /** Every row of a view. A long one comes in several requests, all at one position of the log. */
  async show(request: Wire.ViewRequest): Promise<Wire.Table> {
    const { total, next, ...first } = await this.page(request, { limit: ROWS_A_PAGE });
    const pages = [first.rows];
    for (let path = next; path !== null;) {
      const page = await this.#transport.json<Wire.TablePage>({ path });
      pages.push(page.rows);
      path = page.next;
    }
    return { ...first, rows: pages.flat() };
  }

  page(request: Wire.ViewRequest, paging: Wire.Paging): Promise<Wire.TablePage> {
    return this.#transport.json(viewCall(request, { ...paging, format: 'table' }));
  }

  async download(request: Wire.ViewRequest, format: 'csv' | 'xlsx'): Promise<Blob> {
    const response = await this.#transport.send(viewCall(request, { format }));
    return this.#transport.reaching(response.blob());
  }

  diff({ view, keys, asOf, from, to }: Wire.DiffRequest): Promise<Wire.ViewDiff> {
    return this.#transport.json({ path: `/v1/diffs/${segment(view)}`, query: { ...keys, asOf, from, to } });
  }

  explain({ figure, keys, asOf, knownAt }: Wire.ExplainRequest): Promise<Wire.ExplainedFigure> {
    return this.#transport.json({ path: `/v1/explanations/${segment(figure)}`, query: { ...keys, asOf, knownAt } });
  }

  log({ filter, knownAt }: Wire.LogRequest = {}): Promise<Wire.Table> {
    return this.#transport.json({ path: '/v1/log', query: { ...filter, knownAt } });
  }

  event(position: number | string, knownAt?: number | string): Promise<Wire.EventDetail> {
    return this.#transport.json({ path: `/v1/log/${segment(position)}`, query: { knownAt } });
  }

  review(proposal: number | string): Promise<Wire.Review> {
    return this.#transport.json({ path: `/v1/proposals/${segment(proposal)}` });
  }

  verify({ head }: Wire.VerifyRequest = {}): Promise<Wire.Verification> {
    return this.#transport.json({ path: '/v1/verify', query: { head } });
  }

  async *export(after = 0): AsyncIterable<readonly Wire.Envelope[]> {
    const body = await this.#transport.stream({ path: '/v1/export', query: { after } }, 'application/x-ndjson');
    try {
      for await (const lines of linesOf(body)) yield lines.map((line) => JSON.parse(line) as Wire.Envelope);
    } catch (error) {
      throw this.#transport.failure(error);
    }
  }

  /** Keeps a copy of a view, and calls back with it after each message. With no `asOf`, it moves on at midnight UTC. */
  subscribe(
    { view, keys, asOf }: Omit<Wire.ViewRequest, 'knownAt'>,
    onChange: (copy: ViewCopy, changes: Wire.ViewChanges & { isSnapshot: boolean }) => void | Promise<void>,
    options: ViewFeedOptions = {},
  ): Subscription {
    const copier = new ViewCopier(options.from);
    const call = { path: '/v1/feed', query: { ...keys, view, asOf } };
    return new Feed(this.#transport, call, options, options.from?.cursor).open(({ event, id = '', data }) => {
      const changes = { ...(JSON.parse(data) as Wire.ViewChanges), isSnapshot: event === 'snapshot' };
      return onChange(copier.apply(changes, id, changes.isSnapshot), changes);
    });
  }

  /** Calls back with every event after a position, once each and in order. */
  followLog(
    after: number,
    onEvent: (envelope: Wire.Envelope) => void | Promise<void>,
    options: FeedOptions = {},
  ): Subscription {
    const feed = new Feed(this.#transport, { path: '/v1/feed' }, options, String(after));
    return feed.open(({ data }) => onEvent(JSON.parse(data) as Wire.Envelope));
  }

  /** Calls back on connecting, and whenever the log has grown or the date has changed: the cue to read again. */
  followPosition(onAdvance: (position: Wire.LedgerPosition) => void, options: FeedOptions = {}): Subscription {
    const feed = new Feed(this.#transport, { path: '/v1/feed/position' }, options);
    return feed.open(({ data }) => onAdvance(JSON.parse(data) as Wire.LedgerPosition));
  }
}
