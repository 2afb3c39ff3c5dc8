import { Refusal } from '@rollbook/conventions';
import { readFields } from '@rollbook/declarations';
import { type Ledger } from '../ledger/ledger';
import { BatchRun } from '../writing/batch-run';
import { effectsSince, outcomeOf } from '../writing/outcome';
import { type Batch, MOST_EVENTS_LISTED, type Outcome } from '../writing/submission';
import { batchProposed, ProposalDecided, requireProposal } from './proposals';
import { ProposalRef } from './verdicts';

/** What a second person needs to see before giving a verdict. */
export interface Review {
  readonly proposal: number;
  readonly proposer: string;
  readonly summary: string;
  readonly status: 'waiting' | 'lapsed' | 'approved' | 'rejected';
  /** The first MOST_EVENTS_LISTED. */
  readonly commands: Batch['commands'];
  /** While it is waiting: what approving it would record and change. */
  readonly preview: Outcome | null;
  /** Once it has lapsed: why. */
  readonly lapse: string | null;
}

export function reviewProposal(ledger: Ledger, number: number | string): Promise<Review> {
  const reference = readFields(ProposalRef, { proposal: number });
  return ledger.write<Review>(async (draft) => {
    const before = draft.book.at();
    const made = requireProposal(before, reference.proposal);
    const { commands } = batchProposed(before, made);
    const { proposal, proposer, summary } = made;
    const review = {
      proposal,
      proposer,
      summary,
      commands: commands.slice(0, MOST_EVENTS_LISTED),
      preview: null,
      lapse: null,
    };
    const verdict = before.find(ProposalDecided, reference)?.data.verdict;
    if (verdict) return { events: [], answer: { ...review, status: verdict } };

    const run = new BatchRun(draft);
    try {
      await run.runProposal(made);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      return { events: [], answer: { ...review, status: 'lapsed', lapse: error.message } };
    }
    const preview: Outcome = {
      ...outcomeOf(draft.book.at(), commands.length, run.facts),
      status: 'previewed',
      position: before.position,
      warnings: run.warnings,
      effects: effectsSince(before, draft),
      needsApproval: true,
      proposal,
    };
    return { events: [], answer: { ...review, status: 'waiting', preview } };
  });
}
