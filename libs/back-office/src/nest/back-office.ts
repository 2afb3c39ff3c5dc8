import { Inject, Injectable, type OnApplicationShutdown } from '@nestjs/common';
import { CommandBus, EventBus, QueryBus } from '@nestjs/cqrs';
import { type Instant } from '@rollbook/conventions';
import { type Facts } from '@rollbook/declarations';
import { type Envelope, requireKnownFormat } from '@rollbook/event-log';
import { type Principal, requireMayRead } from '../access/roles';
import { type Restored, type RestoreRequest } from '../audit/restore';
import { type Desk } from '../desk';
import { Ledger } from '../ledger/ledger';
import {
  type AnswerOf,
  AskLedger,
  LogAdvanced,
  type Question,
  type RequestOf,
  RestoreLedger,
  SubmitCommands,
} from './messages';

/** The door to one ledger, for the CLI and the server alike. */
@Injectable()
export class BackOffice implements OnApplicationShutdown {
  constructor(
    @Inject(Ledger) private readonly ledger: Ledger,
    @Inject(CommandBus) private readonly commands: CommandBus,
    @Inject(QueryBus) private readonly queries: QueryBus,
    @Inject(EventBus) private readonly notices: EventBus,
  ) {}

  get storeName(): string {
    return this.ledger.store.name;
  }

  now(): Instant {
    return this.ledger.clock();
  }

  deskOf(principal: Principal): Desk {
    const ask =
      <Kind extends Question>(question: Kind) =>
      (request: RequestOf<Kind>): Promise<AnswerOf<Kind>> =>
        this.queries.execute(new AskLedger(principal, question, request));
    return {
      submit: (submission) => this.commands.execute(new SubmitCommands(principal, submission)),
      show: ask('show'),
      diff: ask('diff'),
      explain: ask('explain'),
      log: ask('log'),
      event: (position, knownAt) => ask('event')({ position, knownAt }),
      review: ask('review'),
      verify: ask('verify'),
      export: (afterPosition = 0) => this.#export(principal, afterPosition),
    };
  }

  /** The latest facts, with no check of who asks: for signing in, and for reading files against the ledger. */
  facts(): Promise<Facts> {
    return this.ledger.read();
  }

  restore(request: RestoreRequest): Promise<Restored> {
    return this.commands.execute(new RestoreLedger(request));
  }

  /** Calls back whenever the log has grown, by this writer or another. Returns the way to stop. */
  follow(onAdvance: (position: number) => void, onFailure: (error: unknown) => void): () => void {
    const subscription = this.notices.subscribe((notice) => {
      if (notice instanceof LogAdvanced) onAdvance(notice.position);
    });
    const stopWatching = this.ledger.store.watch(() => void this.ledger.refresh().catch(onFailure));
    return () => {
      stopWatching();
      subscription.unsubscribe();
    };
  }

  onApplicationShutdown(): Promise<void> {
    return this.ledger.close();
  }

  async *#export(principal: Principal, afterPosition: number): AsyncIterable<readonly Envelope[]> {
    requireMayRead(principal);
    for await (const page of this.ledger.store.read(afterPosition)) {
      for (const { format } of page) requireKnownFormat(format);
      yield page;
    }
  }
}
