import { Command, Query } from '@nestjs/cqrs';
import { type Principal } from '../access/roles';
import { type EventRequest } from '../audit/event-detail';
import { type Restored, type RestoreRequest } from '../audit/restore';
import { type Desk } from '../desk';
import { type Outcome, type Submission } from '../writing/submission';

/** Every business command, from every entrance, travels in one of these. */
export class SubmitCommands extends Command<Outcome> {
  constructor(
    readonly principal: Principal,
    readonly submission: Submission,
  ) {
    super();
  }
}

export class RestoreLedger extends Command<Restored> {
  constructor(readonly request: RestoreRequest) {
    super();
  }
}

export type Question = 'show' | 'diff' | 'explain' | 'log' | 'event' | 'review' | 'verify';
export type RequestOf<Kind extends Question> = Kind extends 'event' ? EventRequest : Parameters<Desk[Kind]>[0];
export type AnswerOf<Kind extends Question> = Awaited<ReturnType<Desk[Kind]>>;

/** Every query, from every entrance, travels in one of these. */
export class AskLedger<Kind extends Question> extends Query<AnswerOf<Kind>> {
  constructor(
    readonly principal: Principal,
    readonly question: Kind,
    readonly request: RequestOf<Kind>,
  ) {
    super();
  }
}

/** Only a notice that there is more to read. The bus neither orders nor awaits its handlers, so nothing is folded from it. */
export class LogAdvanced {
  constructor(readonly position: number) {}
}
