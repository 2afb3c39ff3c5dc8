import { type IQueryHandler, QueryHandler } from '@nestjs/cqrs';
import { type Verification, verify, type VerifyRequest } from '../../audit/verify';
import { LedgerHandler } from '../ledger-handler';
import { LedgerQuery } from './ledger-query';

/** Checks the whole log, and recomputes what was published and settled. */
export class VerifyLedger extends LedgerQuery<VerifyRequest, Verification> {}

@QueryHandler(VerifyLedger)
export class VerifyLedgerHandler extends LedgerHandler implements IQueryHandler<VerifyLedger> {
  async execute({ request, options }: VerifyLedger): Promise<Verification> {
    this.requireReader(options);
    return verify(this.ledger.store, request);
  }
}
