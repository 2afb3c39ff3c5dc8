import { Refusal } from '@rollbook/conventions';
import { type Principal, requireMayIssue } from '../access/roles';
import { commandsNeedingApproval } from '../approvals/policy';
import { ProposalDecided } from '../approvals/proposals';
import { type Decided, type Draft, type Ledger } from '../ledger/ledger';
import { BatchRun } from './batch-run';
import { effectsSince, firstAnswer, outcomeOf } from './outcome';
import { propose } from './propose';
import { type Outcome, type Submission } from './submission';
import { type ValidBatch, validateBatch } from './validate-batch';

/** The one write path: validate, decide, append. */
export async function submit(ledger: Ledger, principal: Principal, submission: Submission): Promise<Outcome> {
  requireMayIssue(principal);
  const batch = await validateBatch(submission);
  for (const { declaration } of batch.commands) requireMayIssue(principal, declaration);
  return ledger.write((draft) => decide(draft, batch, principal.name, submission));
}

async function decide(
  draft: Draft,
  batch: ValidBatch,
  actor: string,
  submission: Submission,
): Promise<Decided<Outcome>> {
  const before = draft.book.at();
  const run = new BatchRun(draft);
  await run.run(batch, { actor }, submission);
  if (run.events.length === 0 && run.repeats.length > 0) {
    return { events: [], answer: firstAnswer(before, batch.commands.length, run.repeats) };
  }

  const needsApproval = commandsNeedingApproval(before).some((type) => run.types.has(type));
  const outcome = {
    ...outcomeOf(draft.book.at(), batch.commands.length, run.facts),
    warnings: run.warnings,
    needsApproval,
  };
  if (needsApproval && run.facts.some((fact) => ProposalDecided.is(fact))) {
    throw new Refusal(
      'verdict-in-proposal',
      'A verdict cannot be sent with commands that need approval. Send them apart.',
    );
  }
  if (submission.dryRun) {
    const effects = effectsSince(before, draft);
    return { events: [], answer: { ...outcome, status: 'previewed', position: before.position, effects } };
  }
  if (!needsApproval) return { events: run.events, answer: outcome };

  const effects = effectsSince(before, draft);
  const { proposal, events } = propose(draft, before, batch, run, actor);
  return { events, answer: { ...outcome, status: 'proposed', position: draft.book.position, effects, proposal } };
}
