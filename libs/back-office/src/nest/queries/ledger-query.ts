import { Query, type QueryResult } from '@nestjs/cqrs';
import { requireMayRead } from '../../access/roles';
import { type MessageOptions } from '../actors';
import { LedgerHandler } from '../ledger-handler';

/** A question about the ledger, and who asks it. */
export abstract class LedgerQuery<Request, Answer> extends Query<Answer> {
  constructor(
    readonly request: Request,
    readonly options: MessageOptions = {},
  ) {
    super();
  }
}

export abstract class LedgerQueryHandler<Asked extends LedgerQuery<unknown, unknown>> extends LedgerHandler {
  /** A question that meets a damaged projection is answered again, once that has been rebuilt. */
  execute(query: Asked): Promise<QueryResult<Asked>> {
    return this.ledger.retrying(() => this.answer(query));
  }

  protected abstract answer(query: Asked): Promise<QueryResult<Asked>>;

  /** Refuses an actor who may not read the log and the books. */
  protected requireReader(options: MessageOptions): void {
    requireMayRead(this.actors.principalOf(options));
  }
}
