import { type BackOffice, type LedgerApi } from '@rollbook/back-office';
import { type IsoDate, Refusal, utcDateOf } from '@rollbook/conventions';
import { type Facts } from '@rollbook/declarations';
import { type Envelope } from '@rollbook/event-log';
import { type FastifyBaseLogger } from 'fastify';
import { HttpRefusal } from './http/problems';
import { letOthersRun } from './http/slices';

const TICK_MS = 500;

/** Holds the latest facts, whoever wrote them, and tells of each advance and of passing time. */
export class LedgerFollower {
  onAdvance = (): void => undefined;
  onTick = (): void => undefined;
  onUnreadable: (error: unknown) => void = () => undefined;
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
      () => this.#read(),
      (error) => this.#fail(error),
    );
    this.#ticks = setInterval(() => {
      // The store tells of a change only once, so a reading that failed has to be tried again from here.
      if (this.#failing) this.#read();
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
    const facts = await this.backOffice.facts().catch((error: unknown) => {
      this.#fail(error);
      this.onUnreadable(error);
      throw error;
    });
    this.#failing = false;
    const gained = facts.logPosition - this.#facts.logPosition;
    // Facts at the same position are taken too, as the projection beneath the old ones may have been rebuilt.
    if (gained >= 0) this.#facts = facts;
    if (gained > 0) this.onAdvance();
    return this.#facts;
  }

  /** Refuses a place that a caller reached in some other history, such as before a restore. Gives the hash there. */
  async requireInHistory({ position, hash = '' }: { position: number; hash?: string }): Promise<string> {
    const { logPosition: end } = position > this.#facts.logPosition ? await this.catchUp() : this.#facts;
    if (position > end) {
      const message = `after is ${position}, but the log ends at ${end}. This may be another ledger, or an older copy.`;
      throw new Refusal('unknown-position', message, { field: 'after' });
    }
    const served = await this.backOffice.hashAt(position);
    if (served.startsWith(hash)) return served;
    const message = `Event ${position} is not the one that you hold. This is another ledger, or one restored from an older backup. Discard your copy, and start again from 0.`;
    throw new Refusal('another-history', message, { field: 'after' });
  }

  /** The stored events up to the present end. Each page is checked against the history that this server has folded. */
  async *pagesAfter(
    api: Pick<LedgerApi, 'export'>,
    after: number,
    end = this.#facts.logPosition,
  ): AsyncIterable<readonly Envelope[]> {
    if (after >= end) return;
    for await (const stored of api.export(after)) {
      const page = stored.filter(({ position }) => position <= end);
      const last = page.at(-1);
      if (!last) continue;
      if (last.hash !== (await this.backOffice.hashAt(last.position))) break;
      yield page;
      if (last.position === end) return;
      await letOthersRun();
    }
    throw new HttpRefusal(503, 'not-ready', 'The store no longer holds the events that this server has read.');
  }

  beforeApplicationShutdown(): void {
    this.#stopFollowing();
    clearInterval(this.#ticks);
  }

  /** A failure is already logged, and has ended the feeds. */
  #read(): void {
    this.catchUp().catch(() => undefined);
  }

  #fail(error: unknown): void {
    if (!this.#failing) this.log.error({ err: error }, 'the ledger cannot be followed');
    this.#failing = true;
  }
}
