import { type BackOffice } from '@rollbook/back-office';
import { type IsoDate, utcDateOf } from '@rollbook/conventions';
import { type Facts } from '@rollbook/declarations';
import { type FastifyBaseLogger } from 'fastify';

const TICK_MS = 500;

/** Holds the latest facts, whoever wrote them, and tells of each advance and of passing time. */
export class LedgerWatch {
  onAdvance = (): void => undefined;
  onTick = (): void => undefined;
  #facts: Facts;
  #failing = false;
  readonly #stopFollowing: () => void;
  readonly #ticks: NodeJS.Timeout;

  constructor(
    private readonly backOffice: BackOffice,
    facts: Facts,
    private readonly log: FastifyBaseLogger,
  ) {
    this.#facts = facts;
    this.#stopFollowing = backOffice.follow(
      () => void this.#read(),
      (error) => this.#fail(error),
    );
    this.#ticks = setInterval(() => {
      // The store tells of a change only once, so a reading that failed has to be tried again from here.
      if (this.#failing) void this.#read();
      this.onTick();
    }, TICK_MS);
  }

  get facts(): Facts {
    return this.#facts;
  }

  get today(): IsoDate {
    return utcDateOf(this.backOffice.now());
  }

  /** Asks the store now, for a caller who may know of a later position. */
  async catchUp(): Promise<Facts> {
    const facts = await this.backOffice.facts();
    if (facts.position > this.#facts.position) {
      this.#facts = facts;
      this.onAdvance();
    }
    return this.#facts;
  }

  beforeApplicationShutdown(): void {
    this.#stopFollowing();
    clearInterval(this.#ticks);
  }

  async #read(): Promise<void> {
    try {
      await this.catchUp();
      this.#failing = false;
    } catch (error) {
      this.#fail(error);
    }
  }

  #fail(error: unknown): void {
    if (!this.#failing) this.log.error({ err: error }, 'the ledger cannot be followed');
    this.#failing = true;
  }
}
