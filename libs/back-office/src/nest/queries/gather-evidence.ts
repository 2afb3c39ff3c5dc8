import { QueryHandler } from '@nestjs/cqrs';
import { type ExplainRequest } from '../../audit/explain';
import { type Evidence } from '../../evidence/evidence';
import { gatherEvidence } from '../../evidence/gather-evidence';
import { LedgerQuery, LedgerQueryHandler } from './ledger-query';

/** One figure as published and as now known, with the events behind it and the head. */
export class GatherEvidence extends LedgerQuery<ExplainRequest, Evidence> {}

@QueryHandler(GatherEvidence)
export class GatherEvidenceHandler extends LedgerQueryHandler<GatherEvidence> {
  protected answer({ request, options }: GatherEvidence): Promise<Evidence> {
    this.requireReader(options);
    return gatherEvidence(this.ledger, request);
  }
}
