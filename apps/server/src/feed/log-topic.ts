import { type Desk } from '@rollbook/back-office';
import { getOrCreate } from '@rollbook/conventions';
import { type Envelope, missingAt } from '@rollbook/event-log';
import { type LedgerWatch } from '../ledger-watch';
import { type Cursor, requireWithinLog } from './cursor';
import { eventText } from './messages';
import { type Outbox } from './outbox';
import { paced } from './paced';
import { type Topic } from './topic';

/** A reader this near the end shares its readings of the store. One further back has a reading to itself. */
const MOST_EVENTS_SHARED = 200;

interface Stretch {
  readonly messages: Buffer;
  readonly end: number;
}

function stretchOf(page: readonly Envelope[], after: number): Stretch {
  const messages = Buffer.from(page.map((envelope) => eventText('event', envelope, envelope.position)).join(''));
  return { messages, end: page.at(-1)?.position ?? after };
}

/** The log itself. Each reader draws from the store at its own pace, so nothing gathers for a slow one. */
export class LogTopic implements Topic {
  readonly readers = new Set<Outbox>();
  readonly #readings = new Map<number, Promise<Stretch>>();
  #sleepers: (() => void)[] = [];

  constructor(
    private readonly desk: Pick<Desk, 'export'>,
    private readonly watch: LedgerWatch,
    private readonly onFailure: (error: unknown) => void,
  ) {}

  admit(cursor: Cursor = { position: 0 }): (reader: Outbox) => void {
    requireWithinLog(cursor, this.watch.facts.position);
    return (reader) => void this.#serve(reader, cursor.position).catch(this.onFailure);
  }

  readonly advance = paced(() => {
    for (const wake of this.#sleepers.splice(0)) wake();
  });

  /** Lets the sleepers whose readers have gone finish. */
  tick(): void {
    this.advance();
  }

  async #serve(reader: Outbox, after: number): Promise<void> {
    let position = after;
    while (reader.isOpen) {
      if (position >= this.watch.facts.position) await new Promise<void>((wake) => this.#sleepers.push(wake));
      else position = await this.#sendAfter(reader, position);
    }
  }

  /** Gives the position reached. */
  async #sendAfter(reader: Outbox, after: number): Promise<number> {
    let position = after;
    for await (const { messages, end } of this.#stretchesAfter(after)) {
      reader.send(messages);
      await reader.emptied();
      position = end;
      if (!reader.isOpen) break;
    }
    if (position === after) throw missingAt(after + 1);
    return position;
  }

  async *#stretchesAfter(after: number): AsyncIterable<Stretch> {
    if (this.watch.facts.position - after > MOST_EVENTS_SHARED) {
      for await (const page of this.desk.export(after)) yield stretchOf(page, after);
    } else {
      yield getOrCreate(this.#readings, after, () =>
        this.#firstStretch(after).finally(() => this.#readings.delete(after)),
      );
    }
  }

  async #firstStretch(after: number): Promise<Stretch> {
    for await (const page of this.desk.export(after)) if (page.length > 0) return stretchOf(page, after);
    return stretchOf([], after);
  }
}
