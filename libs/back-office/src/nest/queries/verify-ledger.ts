import { QueryHandler } from '@nestjs/cqrs';
import { type Verification, verify, type VerifyRequest } from '../../audit/verify';
import { LedgerQuery, LedgerQueryHandler } from './ledger-query';

/** Checks the whole log, and recomputes what was published and settled. */
export class VerifyLedger extends LedgerQuery<VerifyRequest, Verification> {}

@QueryHandler(VerifyLedger)
export class VerifyLedgerHandler extends LedgerQueryHandler<VerifyLedger> {
  protected answer({ request, options }: VerifyLedger): Promise<Verification> {
    this.requireReader(options);
    return verify(this.ledger, request);
  }
}
