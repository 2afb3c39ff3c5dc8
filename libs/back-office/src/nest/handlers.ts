import { Inject } from '@nestjs/common';
import { CommandHandler, type ICommandHandler, QueryHandler } from '@nestjs/cqrs';
import { type Principal, requireMayRead } from '../access/roles';
import { reviewProposal } from '../approvals/review';
import { browseLog } from '../audit/browse-log';
import { eventDetail } from '../audit/event-detail';
import { explainFigure } from '../audit/explain';
import { restore, type Restored } from '../audit/restore';
import { verify } from '../audit/verify';
import { Ledger } from '../ledger/ledger';
import { diffView } from '../reading/diff-view';
import { showView } from '../reading/show-view';
import { type Outcome } from '../writing/submission';
import { submit } from '../writing/submit';
import { type AnswerOf, AskLedger, type Question, type RequestOf, RestoreLedger, SubmitCommands } from './messages';

type Answerer<Request, Answer> = (ledger: Ledger, principal: Principal, request: Request) => Promise<Answer>;

function closedToConsumers<Request, Answer>(
  answer: (ledger: Ledger, request: Request) => Promise<Answer>,
): Answerer<Request, Answer> {
  return (ledger, principal, request) => {
    requireMayRead(principal);
    return answer(ledger, request);
  };
}

const ANSWERERS: { [Kind in Question]: Answerer<RequestOf<Kind>, AnswerOf<Kind>> } = {
  show: showView,
  diff: diffView,
  explain: closedToConsumers(explainFigure),
  log: closedToConsumers(browseLog),
  event: closedToConsumers(eventDetail),
  review: closedToConsumers(reviewProposal),
  verify: closedToConsumers((ledger, request) => verify(ledger.store, request)),
};

@CommandHandler(SubmitCommands)
export class SubmitCommandsHandler implements ICommandHandler<SubmitCommands> {
  constructor(@Inject(Ledger) private readonly ledger: Ledger) {}

  execute({ principal, submission }: SubmitCommands): Promise<Outcome> {
    return submit(this.ledger, principal, submission);
  }
}

@CommandHandler(RestoreLedger)
export class RestoreLedgerHandler implements ICommandHandler<RestoreLedger> {
  constructor(@Inject(Ledger) private readonly ledger: Ledger) {}

  execute({ request }: RestoreLedger): Promise<Restored> {
    return restore(this.ledger.store, request);
  }
}

@QueryHandler(AskLedger)
export class AskLedgerHandler {
  constructor(@Inject(Ledger) private readonly ledger: Ledger) {}

  execute<Kind extends Question>({ principal, question, request }: AskLedger<Kind>): Promise<AnswerOf<Kind>> {
    return ANSWERERS[question](this.ledger, principal, request);
  }
}
