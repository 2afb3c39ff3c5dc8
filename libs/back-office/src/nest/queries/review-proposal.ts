import { type IQueryHandler, QueryHandler } from '@nestjs/cqrs';
import { type Review, reviewProposal } from '../../approvals/review';
import { LedgerHandler } from '../ledger-handler';
import { LedgerQuery } from './ledger-query';

/** What a proposal would record and change, for its approver. */
export class ReviewProposal extends LedgerQuery<number | string, Review> {}

@QueryHandler(ReviewProposal)
export class ReviewProposalHandler extends LedgerHandler implements IQueryHandler<ReviewProposal> {
  async execute({ request, options }: ReviewProposal): Promise<Review> {
    this.requireReader(options);
    return reviewProposal(this.ledger, request);
  }
}
