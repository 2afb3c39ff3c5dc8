import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { restore, type Restored, type RestoreRequest } from '../../audit/restore';
import { LedgerHandler } from '../ledger-handler';

/** Fills an empty store from an export. */
export class RestoreLedger extends Command<Restored> {
  constructor(readonly request: RestoreRequest) {
    super();
  }
}

@CommandHandler(RestoreLedger)
export class RestoreLedgerHandler extends LedgerHandler implements ICommandHandler<RestoreLedger> {
  execute({ request }: RestoreLedger): Promise<Restored> {
    return restore(this.ledger.store, request);
  }
}
