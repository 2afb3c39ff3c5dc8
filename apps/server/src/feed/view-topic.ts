import { type LedgerPosition } from '@rollbook/client';
import { type IsoDate, utcDateOf } from '@rollbook/conventions';
import { type Facts, rowsOrNone, type ViewDeclaration } from '@rollbook/declarations';
import { type LedgerWatch } from '../ledger-watch';
import { type Cursor, requireWithinLog } from './cursor';
import { type Difference, KeyedRows } from './keyed-rows';
import { longEvent } from './messages';
import { type Outbox } from './outbox';
import { paced } from './paced';
import { type Topic } from './topic';

export interface ViewChoice {
  readonly view: ViewDeclaration;
  readonly keys: object;
  /** Left out, the date is today's, and moves on at midnight UTC. */
  readonly asOf: IsoDate | undefined;
}

interface State extends LedgerPosition {
  readonly rows: KeyedRows;
  readonly notes: readonly string[];
}

const cursorOf = ({ position, asOf, rows }: State): string => `${position}:${asOf}:${rows.digest}`;

function* jsonOf({ position, asOf, notes }: State, { upserts, retractions }: Difference): Iterable<string> {
  yield `${JSON.stringify({ position, asOf, notes, retractions }).slice(0, -1)},"upserts":[`;
  for (const [index, upsert] of upserts.entries()) yield (index > 0 ? ',' : '') + JSON.stringify(upsert);
  yield ']}';
}

/** One view with one set of keys. Each snapshot or set of changes is a single message, so it arrives whole or not at all. */
export class ViewTopic implements Topic {
  readonly readers = new Set<Outbox>();
  #state: State;
  #sentCursor: string;
  /** The first message of the last reader to join, which others who come from the same place can share. */
  #opening: { readonly from: string; readonly message: Buffer } | undefined;

  constructor(
    private readonly choice: ViewChoice,
    private readonly watch: Pick<LedgerWatch, 'facts' | 'today'>,
    private readonly onFailure: (error: unknown) => void,
  ) {
    this.#state = this.#read(watch.facts, choice.asOf ?? watch.today);
    this.#sentCursor = cursorOf(this.#state);
  }

  admit(cursor: Cursor | undefined): (reader: Outbox) => void {
    this.#update();
    const { view, keys } = this.choice;
    const { rows, asOf } = this.#state;
    // Keys that name nothing are a mistake at the start. For a reader who returns, the thing may have been voided.
    if (!cursor && rows.isEmpty) view.rows(this.watch.facts, keys, { asOf, note: () => undefined });
    const from = JSON.stringify(cursor ?? null);
    if (this.#opening?.from !== from) {
      const held = cursor && this.#rowsHeldAt(cursor);
      this.#opening = { from, message: this.#message(held ? 'changes' : 'snapshot', rows.since(held)) };
    }
    const { message } = this.#opening;
    return (reader) => reader.send(message);
  }

  readonly advance = paced(() => {
    try {
      if (this.readers.size > 0) this.#update();
    } catch (error) {
      this.onFailure(error);
    }
  });

  /** Events that changed no row are told of here, together, so that a reader knows how far its copy is good. */
  tick(): void {
    this.#opening = undefined;
    if (this.#state.asOf !== (this.choice.asOf ?? this.watch.today)) this.advance();
    else if (this.#sentCursor !== cursorOf(this.#state)) this.#broadcast({ upserts: [], retractions: [] });
  }

  #update(): void {
    const earlier = this.#state;
    const { facts } = this.watch;
    const asOf = this.choice.asOf ?? this.watch.today;
    if (facts.position === earlier.position && asOf === earlier.asOf) return;
    this.#state = this.#read(facts, asOf, earlier.rows);
    this.#opening = undefined;
    const difference = this.#state.rows.since(earlier.rows);
    const hasNewNotes = this.#state.notes.join('\n') !== earlier.notes.join('\n');
    if (difference.upserts.length + difference.retractions.length > 0 || hasNewNotes) this.#broadcast(difference);
  }

  #read(facts: Facts, asOf: IsoDate, earlier?: KeyedRows): State {
    const { view, keys } = this.choice;
    const notes: string[] = [];
    const rows = rowsOrNone(view, facts, keys, { asOf, note: (note) => notes.push(note) });
    return { position: facts.position, asOf, notes, rows: new KeyedRows(view.rowKey, rows, earlier) };
  }

  /** Undefined where the reader holds rows that this ledger would not give: after a restore or an upgrade, say. */
  #rowsHeldAt(cursor: Cursor): KeyedRows | undefined {
    const { facts, today } = this.watch;
    if (cursor.digest === undefined) requireWithinLog(cursor, facts.position);
    if (cursor.position > facts.position) return undefined;
    const known = facts.at(cursor.position);
    const asOf = cursor.asOf ?? this.choice.asOf ?? (known.head ? utcDateOf(known.head.recordedAt) : today);
    const { rows } = this.#read(known, asOf, this.#state.rows);
    return (cursor.digest ?? rows.digest) === rows.digest ? rows : undefined;
  }

  #message(event: 'snapshot' | 'changes', difference: Difference): Buffer {
    return longEvent(event, jsonOf(this.#state, difference), cursorOf(this.#state));
  }

  #broadcast(difference: Difference): void {
    const message = this.#message('changes', difference);
    this.#sentCursor = cursorOf(this.#state);
    for (const reader of this.readers) reader.send(message);
  }
}
