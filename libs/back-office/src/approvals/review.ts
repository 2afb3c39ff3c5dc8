import { Refusal } from '@rollbook/conventions';
import { type Facts, Optional, readFields, whole } from '@rollbook/declarations';
import { Pace } from '@rollbook/files';
import { summariseEvent } from '../audit/event-summary';
import { type Ledger, type WriteContext } from '../ledger/ledger';
import { BatchRun } from '../writing/batch-run';
import { effectsSince, outcomeOf } from '../writing/outcome';
import { type Batch, MOST_EVENTS_LISTED, type Outcome } from '../writing/submission';
import { batchProposed, type Proposal, ProposalDecided, requireProposal } from './proposals';
import { ProposalRef } from './verdicts';

export class ReviewPaging {
  @Optional(whole({ min: 0, max: 1e9 }), 'How many commands, and how many events, to skip. Default 0.')
  offset?: number;

  @Optional(whole({ min: 1, max: 100_000 }), `How many of each to give. Default ${MOST_EVENTS_LISTED}.`)
  limit?: number;
}

export interface ReviewOptions extends Readonly<ReviewPaging> {
  readonly signal?: AbortSignal;
}

/** What a second person needs to see before giving a verdict. The commands and the preview's events come in pages. */
export interface Review {
  readonly proposal: number;
  readonly proposer: string;
  readonly summary: string;
  readonly status: 'waiting' | 'lapsed' | 'approved' | 'rejected';
  readonly commands: Batch['commands'];
  /** While it is waiting: what approving it would record and change. The effects come with the first page. */
  readonly preview: Outcome | null;
  /** Why the proposal has lapsed, if it has. */
  readonly lapse: string | null;
  /** How many commands there are in all. */
  readonly total: number;
  readonly offset: number;
  /** The offset of the next page, while commands or events are left. */
  readonly next: number | null;
}

type Trial = Pick<Review, 'status' | 'preview' | 'lapse'>;
type Page = Required<ReviewPaging> & { readonly total: number };

async function tryOut(context: WriteContext, before: Facts, made: Proposal, page: Page, pace: Pace): Promise<Trial> {
  const verdict = before.find(ProposalDecided, made)?.data.verdict;
  if (verdict) return { status: verdict, preview: null, lapse: null };
  const run = new BatchRun(context, pace);
  try {
    await run.runProposal(made);
  } catch (error) {
    pace.requireWanted();
    if (!(error instanceof Refusal)) throw error;
    return { status: 'lapsed', preview: null, lapse: error.message };
  }
  const after = context.book.at();
  const preview: Outcome = {
    ...outcomeOf(after, page.total, run.facts),
    events: run.facts.slice(page.offset, page.offset + page.limit).map((event) => summariseEvent(after, event)),
    status: 'previewed',
    position: before.logPosition,
    warnings: run.warnings,
    effects: page.offset === 0 ? await effectsSince(before, context, pace) : [],
    needsApproval: true,
    proposal: made.proposal,
  };
  return { status: 'waiting', preview, lapse: null };
}

export function reviewProposal(ledger: Ledger, number: number | string, options: ReviewOptions = {}): Promise<Review> {
  const { proposal } = readFields(ProposalRef, { proposal: number });
  const { offset = 0, limit = MOST_EVENTS_LISTED } = readFields(ReviewPaging, {
    offset: options.offset,
    limit: options.limit,
  });
  return ledger.write<Review>(async (context) => {
    const before = context.book.at();
    const made = requireProposal(before, proposal);
    const all = batchProposed(before, made).commands;
    const [total, end] = [all.length, offset + limit];
    const { status, preview, lapse } = await tryOut(
      context,
      before,
      made,
      { offset, limit, total },
      new Pace(options.signal),
    );
    const next = end < Math.max(total, preview?.counts.events ?? 0) ? end : null;
    const { proposer, summary } = made;
    const commands = all.slice(offset, end);
    return {
      events: [],
      answer: { proposal, proposer, summary, commands, preview, lapse, status, total, offset, next },
    };
  });
}
