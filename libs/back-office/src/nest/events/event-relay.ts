import {
  Inject,
  Logger,
  Module,
  type OnApplicationBootstrap,
  type OnModuleDestroy,
  type OnModuleInit,
} from '@nestjs/common';
import { EventBus } from '@nestjs/cqrs';
import { BehaviorSubject, filter, firstValueFrom, timeout } from 'rxjs';
import { type Checkpoint } from './ledger-event';
import { LedgerEvents } from './ledger-events';

const LONGEST_DRAIN_MS = 5000;

/**
 * Publishes each event stored while the application runs on Nest's event bus, for @EventsHandler and sagas. It is a module of
 * its own because Nest starts global modules first and stops them last, so the bus is ready for as long as this runs.
 */
@Module({})
export class EventRelay implements OnModuleInit, OnApplicationBootstrap, OnModuleDestroy {
  readonly #published = new BehaviorSubject(0);
  #start: Checkpoint | undefined;

  constructor(
    @Inject(LedgerEvents) private readonly events: LedgerEvents,
    @Inject(EventBus) private readonly bus: EventBus,
  ) {}

  async onModuleInit(): Promise<void> {
    this.#start = await this.events.head();
    this.#published.next(this.#start.position);
  }

  async onApplicationBootstrap(): Promise<void> {
    await this.events.subscribe({
      after: this.#start,
      onEvent: (event) => {
        this.bus.publish(event);
        this.#published.next(event.position);
      },
    });
  }

  /** Handlers still hear of a command that was answered just before the application stopped. */
  async onModuleDestroy(): Promise<void> {
    try {
      const head = await this.events.head();
      await firstValueFrom(
        this.#published.pipe(
          filter((logPosition) => logPosition >= head.position),
          timeout(LONGEST_DRAIN_MS),
        ),
      );
    } catch {
      new Logger('Rollbook').warn(`Events after position ${this.#published.value} may not have been published.`);
    }
  }
}
