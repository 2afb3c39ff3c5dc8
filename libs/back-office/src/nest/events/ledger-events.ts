import { Inject, Injectable, Logger, type OnModuleDestroy } from '@nestjs/common';
import { Refusal } from '@rollbook/conventions';
import { Ledger } from '../../ledger/ledger';
import { subscribe } from '../../ledger/subscribe';
import { type Checkpoint, eventClass, type LedgerEvent } from './ledger-event';

const RETRY_MS = 1000;

export interface EventSubscriber {
  /** The checkpoint of the last event taken. By default, every event is given from the first. */
  readonly after?: Checkpoint;
  /** The next event waits for this one. If it throws, the same event is given again a second later. */
  onEvent(event: LedgerEvent): void | Promise<void>;
  /** By default, Nest's logger is told. */
  onFailure?(error: unknown): void;
}

/** The log as typed events, for a projection of one's own: in order, once durable, whoever wrote them, and with no gap. */
@Injectable()
export class LedgerEvents implements OnModuleDestroy {
  readonly #logger = new Logger('Rollbook');
  readonly #stops = new Set<() => void>();

  constructor(@Inject(Ledger) private readonly ledger: Ledger) {}

  /** The checkpoint of the last event. */
  async head(): Promise<Checkpoint> {
    const { logPosition } = await this.ledger.read();
    return { position: logPosition, hash: await this.ledger.hashAt(logPosition) };
  }

  /** Catches up from the checkpoint, and then follows the log. Gives the way to stop. */
  async subscribe(subscriber: EventSubscriber): Promise<() => void> {
    if (subscriber.after) await this.#requireInHistory(subscriber.after);
    let taken = subscriber.after?.position ?? 0;
    let stopAttempt = (): void => undefined;
    const attempt = (): void => {
      stopAttempt = subscribe(
        this.ledger,
        taken,
        async (fact) => {
          await subscriber.onEvent(new (eventClass(fact.type))(fact, await this.ledger.hashAt(fact.logPosition)));
          taken = fact.logPosition;
        },
        (error) => {
          if (!this.#stops.has(stop)) return;
          stopAttempt();
          const timer = setTimeout(attempt, RETRY_MS);
          stopAttempt = () => clearTimeout(timer);
          if (subscriber.onFailure) subscriber.onFailure(error);
          else this.#logger.error(error);
        },
      );
    };
    const stop = (): void => {
      this.#stops.delete(stop);
      stopAttempt();
    };
    this.#stops.add(stop);
    attempt();
    return stop;
  }

  onModuleDestroy(): void {
    for (const stop of this.#stops) stop();
  }

  async #requireInHistory({ position, hash }: Checkpoint): Promise<void> {
    const isReached =
      Number.isInteger(position) && position >= 0 && position <= (await this.ledger.refresh()).logPosition;
    if (isReached && (await this.ledger.hashAt(position)) === hash) return;
    const message = `The checkpoint at position ${position} is not in this ledger's history. Empty the projection, and subscribe from the start.`;
    throw new Refusal('another-history', message, { field: 'after' });
  }
}
