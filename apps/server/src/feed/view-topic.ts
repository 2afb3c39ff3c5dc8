import { pacedRows } from '@rollbook/back-office';
import { type LedgerPosition } from '@rollbook/client';
import { type IsoDate, utcDateOf } from '@rollbook/conventions';
import { type Facts, rowsOrNone, type ViewDeclaration } from '@rollbook/declarations';
import { Pace } from '@rollbook/files';
import { type LedgerFollower } from '../ledger-follower';
import { type Cursor } from './cursor';
import { type RowChanges, KeyedRows } from './keyed-rows';
import { longEvent } from './messages';
import { type Subscriber } from './subscriber';
import { throttled } from './throttled';
import { type Join, type Topic } from './topic';

export interface ViewChoice {
  readonly view: ViewDeclaration;
  readonly keys: object;
  /** Left out, the date is today's, and moves on at midnight UTC. */
  readonly asOf: IsoDate | undefined;
}

interface ViewState extends LedgerPosition {
  readonly rows: KeyedRows;
  readonly notes: readonly string[];
}

const cursorOf = ({ position, asOf, rows }: ViewState): string => `${position}:${asOf}:${rows.digest}`;

function messageOf(
  event: 'snapshot' | 'changes',
  state: ViewState,
  { retractions, upserts }: RowChanges,
): Promise<Buffer> {
  const { position, asOf, notes } = state;
  return longEvent(event, { position, asOf, notes, retractions, upserts }, cursorOf(state));
}

/** One view with one set of keys. Each snapshot or set of changes is a single message, so it arrives whole or not at all. */
export class ViewTopic implements Topic {
  readonly readers = new Set<Subscriber>();
  #state: ViewState | undefined;
  #sentCursor = '';
  /** The first message of the last reader to join, which others who come from the same place can share. */
  #opening: { readonly from: string; readonly message: Buffer } | undefined;
  /** Work on a long view pauses for other requests, so each step waits here for the one before. */
  #lastStep: Promise<unknown> = Promise.resolve();
  #isUpdateWaiting = false;

  constructor(
    private readonly choice: ViewChoice,
    private readonly ledger: LedgerFollower,
    private readonly onFailure: (error: unknown) => void,
  ) {}

  admit(cursor: Cursor | undefined, join: Join): Promise<void> {
    return this.#inOrder(async () => {
      const state = await this.#update();
      const { view, keys } = this.choice;
      const { rows, asOf } = state;
      // Keys that name nothing are a mistake at the start. For a reader who returns, the thing may have been voided.
      if (!cursor && rows.isEmpty) view.rows(this.ledger.facts, keys, { asOf, note: () => undefined });
      const from = JSON.stringify(cursor ?? null);
      let message = this.#opening?.from === from ? this.#opening.message : undefined;
      if (!message) {
        const held = cursor && (await this.#rowsHeldAt(cursor));
        message = await messageOf(held ? 'changes' : 'snapshot', state, await rows.since(held));
        this.#opening = { from, message };
      }
      join()?.send(message);
    });
  }

  readonly advance = throttled(() => {
    if (this.#isUpdateWaiting) return;
    this.#isUpdateWaiting = true;
    this.#inOrder(async () => {
      this.#isUpdateWaiting = false;
      if (this.readers.size > 0) await this.#update();
    }).catch(this.onFailure);
  });

  /** Events that changed no row are told of here, together, so that a reader knows how far its copy is good. */
  tick(): void {
    this.#inOrder(async () => {
      this.#opening = undefined;
      const state = this.#state;
      if (state?.asOf !== (this.choice.asOf ?? this.ledger.today)) this.advance();
      else if (this.#sentCursor !== cursorOf(state)) await this.#broadcast(state, { upserts: [], retractions: [] });
    }).catch(this.onFailure);
  }

  #inOrder(step: () => Promise<void>): Promise<void> {
    const done = this.#lastStep.then(step);
    this.#lastStep = done.catch(() => undefined);
    return done;
  }

  async #update(): Promise<ViewState> {
    const earlier = this.#state;
    const { facts } = this.ledger;
    const asOf = this.choice.asOf ?? this.ledger.today;
    if (facts.logPosition === earlier?.position && asOf === earlier.asOf) return earlier;
    const state = await this.#read(facts, asOf);
    this.#state = state;
    this.#opening = undefined;
    if (!earlier) {
      this.#sentCursor = cursorOf(state);
      return state;
    }
    const difference = await state.rows.since(earlier.rows);
    const changed = difference.upserts.length + difference.retractions.length;
    if (changed > 0 || state.notes.join('\n') !== earlier.notes.join('\n')) await this.#broadcast(state, difference);
    return state;
  }

  async #read(facts: Facts, asOf: IsoDate): Promise<ViewState> {
    const { view, keys } = this.choice;
    const { rows, notes } = await pacedRows(facts, { view, keys, asOf }, new Pace(), rowsOrNone);
    return { position: facts.logPosition, asOf, notes, rows: await KeyedRows.of(view.rowKey, rows, this.#state?.rows) };
  }

  /** Undefined where the reader holds rows that this ledger would not give: after a restore or an upgrade, say. */
  async #rowsHeldAt(cursor: Cursor): Promise<KeyedRows | undefined> {
    if (cursor.digest === undefined) await this.ledger.requireInHistory(cursor);
    const { facts, today } = this.ledger;
    if (cursor.position > facts.logPosition) return undefined;
    const known = facts.at(cursor.position);
    const asOf = cursor.asOf ?? this.choice.asOf ?? (known.head ? utcDateOf(known.head.recordedAt) : today);
    const { rows } = await this.#read(known, asOf);
    return (cursor.digest ?? rows.digest) === rows.digest ? rows : undefined;
  }

  async #broadcast(state: ViewState, difference: RowChanges): Promise<void> {
    const message = await messageOf('changes', state, difference);
    this.#sentCursor = cursorOf(state);
    for (const reader of this.readers) reader.send(message);
  }
}
