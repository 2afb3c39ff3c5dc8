import { existsSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { Injectable, type OnApplicationBootstrap } from '@nestjs/common';
import { type Checkpoint, type LedgerEvent, LedgerEvents } from 'rollbook/nest';

const FILE = 'event-counts.json';

interface Saved {
  checkpoint?: Checkpoint;
  counts: Record<string, number>;
}

/** A projection of the application's own, which counts events by type. After a restart it goes on from its checkpoint. */
@Injectable()
export class EventCounts implements OnApplicationBootstrap {
  readonly #saved: Saved = existsSync(FILE) ? (JSON.parse(readFileSync(FILE, 'utf8')) as Saved) : { counts: {} };

  constructor(private readonly events: LedgerEvents) {}

  async onApplicationBootstrap(): Promise<void> {
    await this.events.subscribe({ after: this.#saved.checkpoint, onEvent: (event) => this.#count(event) });
  }

  /** The counts and the checkpoint are saved in one step, so that a crash can neither lose an event nor count it twice. */
  #count({ type, checkpoint }: LedgerEvent): void {
    const counts = { ...this.#saved.counts, [type]: (this.#saved.counts[type] ?? 0) + 1 };
    writeFileSync(`${FILE}.new`, JSON.stringify({ checkpoint, counts }));
    renameSync(`${FILE}.new`, FILE);
    Object.assign(this.#saved, { checkpoint, counts });
  }
}
