import { QueryHandler } from '@nestjs/cqrs';
import { type Review, type ReviewOptions, reviewProposal } from '../../approvals/review';
import { LedgerQuery, LedgerQueryHandler } from './ledger-query';

/** What a proposal would record and change, for its approver. */
export class ReviewProposal extends LedgerQuery<ReviewOptions & { readonly proposal: number | string }, Review> {}

@QueryHandler(ReviewProposal)
export class ReviewProposalHandler extends LedgerQueryHandler<ReviewProposal> {
  protected answer({ request, options }: ReviewProposal): Promise<Review> {
    this.requireReader(options);
    return reviewProposal(this.ledger, request.proposal, request);
  }
}
