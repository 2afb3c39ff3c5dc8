import { Query } from '@nestjs/cqrs';
import { type MessageOptions } from '../actors';

/** A question about the ledger, and who asks it. */
export abstract class LedgerQuery<Request, Answer> extends Query<Answer> {
  constructor(
    readonly request: Request,
    readonly options: MessageOptions = {},
  ) {
    super();
  }
}
