import { Inject, Injectable, type OnApplicationShutdown } from '@nestjs/common';
import { CommandBus, QueryBus } from '@nestjs/cqrs';
import { type Instant } from '@rollbook/conventions';
import { type Facts } from '@rollbook/declarations';
import { type Envelope, requireKnownFormat } from '@rollbook/event-log';
import { type Principal, requireMayRead } from '../access/roles';
import { type Restored, type RestoreRequest } from '../audit/restore';
import { type LedgerApi } from '../ledger-api';
import { Ledger } from '../ledger/ledger';
import { messageFor } from './commands/message-for';
import { RestoreLedger } from './commands/restore-ledger';
import { BrowseLog } from './queries/browse-log';
import { DiffView } from './queries/diff-view';
import { ExplainFigure } from './queries/explain-figure';
import { GatherEvidence } from './queries/gather-evidence';
import { ReconcileFile } from './queries/reconcile-file';
import { ReviewProposal } from './queries/review-proposal';
import { ShowEvent } from './queries/show-event';
import { ShowLevelFile } from './queries/show-level-file';
import { ShowView } from './queries/show-view';
import { VerifyLedger } from './queries/verify-ledger';

/** Puts the requests of the CLI and the server on the buses, as the classes that an embedding application uses. */
@Injectable()
export class BackOffice implements OnApplicationShutdown {
  constructor(
    @Inject(Ledger) private readonly ledger: Ledger,
    @Inject(CommandBus) private readonly commands: CommandBus,
    @Inject(QueryBus) private readonly queries: QueryBus,
  ) {}

  get storeName(): string {
    return this.ledger.store.name;
  }

  now(): Instant {
    return this.ledger.clock();
  }

  apiFor(principal: Principal): LedgerApi {
    const options = { actor: principal };
    return {
      submit: (submission) => this.commands.execute(messageFor(principal, submission)),
      show: (request) => this.queries.execute(new ShowView(request, options)),
      diff: (request) => this.queries.execute(new DiffView(request, options)),
      explain: (request) => this.queries.execute(new ExplainFigure(request, options)),
      evidence: (request) => this.queries.execute(new GatherEvidence(request, options)),
      levelFile: (request) => this.queries.execute(new ShowLevelFile(request, options)),
      reconcile: (request) => this.queries.execute(new ReconcileFile(request, options)),
      log: (request) => this.queries.execute(new BrowseLog(request, options)),
      event: (logPosition, knownAt) => this.queries.execute(new ShowEvent({ position: logPosition, knownAt }, options)),
      review: (proposal, paging) => this.queries.execute(new ReviewProposal({ proposal, ...paging }, options)),
      verify: (request) => this.queries.execute(new VerifyLedger(request, options)),
      export: (afterPosition = 0) => this.#export(principal, afterPosition),
    };
  }

  /** The latest facts, with no check of who asks: for signing in, and for reading files against the ledger. */
  facts(): Promise<Facts> {
    return this.ledger.read();
  }

  /** The hash at a position of the history that is served. */
  hashAt(logPosition: number): Promise<string> {
    return this.ledger.hashAt(logPosition);
  }

  restore(request: RestoreRequest): Promise<Restored> {
    return this.commands.execute(new RestoreLedger(request));
  }

  /** Calls back whenever the log has grown, by this writer or another. Returns the way to stop. */
  follow(onAdvance: (logPosition: number) => void, onFailure: (error: unknown) => void): () => void {
    return this.ledger.follow(onAdvance, onFailure);
  }

  onApplicationShutdown(): Promise<void> {
    return this.ledger.close();
  }

  async *#export(principal: Principal, afterPosition: number): AsyncIterable<readonly Envelope[]> {
    requireMayRead(principal);
    this.ledger.requireUnchanged();
    for await (const page of this.ledger.store.read(afterPosition)) {
      for (const { format } of page) requireKnownFormat(format);
      yield page;
    }
  }
}
