import { type Instant, Refusal } from '@rollbook/conventions';
import { Pace } from '@rollbook/files';
import { personKey, type Principal, requireMayIssue } from '../access/roles';
import { needsSecondPerson } from '../approvals/four-eyes';
import { ProposalDecided } from '../approvals/proposals';
import { type Decided, type Ledger, type WriteContext } from '../ledger/ledger';
import { BatchRun, originOf, type Sender } from './batch-run';
import { changedSince } from './changed-since';
import { emptyReceipt } from './empty-receipt';
import { effectsSince, firstAnswer, outcomeOf } from './outcome';
import { propose } from './propose';
import { receiptsOf } from './retries';
import { type Outcome, type Submission } from './submission';
import { type ValidBatch, validateBatch } from './validate-batch';

/** The one write path: validate, decide, append. */
export async function submit(ledger: Ledger, principal: Principal, submission: Submission): Promise<Outcome> {
  requireMayIssue(principal);
  if (personKey(principal.name) === '') {
    throw new Refusal('invalid-field', 'actor has no character that shows. Give a name.', { field: 'actor' });
  }
  const pace = new Pace(submission.signal);
  const batch = await validateBatch(submission, pace);
  for (const { declaration } of batch.commands) requireMayIssue(principal, declaration);
  return ledger.write(async (context) => {
    pace.requireWanted();
    const decided = await decide(context, batch, principal, submission, pace);
    pace.requireWanted();
    return { ...decided, restamp };
  }, submission.signal);
}

const restamp = (outcome: Outcome, recordedAt: Instant): Outcome => ({
  ...outcome,
  events: outcome.events.map((event) => ({ ...event, recordedAt })),
});

function senderOf({ name, credential }: Principal, batch: ValidBatch): Sender {
  const { fileName, fileSha256, idempotencyKey, hasIds, commands, digest } = batch;
  const batchDigest = hasIds && commands.length > 1 ? digest : undefined;
  const origin = originOf({ credential, fileName, fileSha256, batchDigest });
  return { actor: name, origin, hasOwnId: idempotencyKey !== undefined };
}

async function decide(
  context: WriteContext,
  batch: ValidBatch,
  principal: Principal,
  submission: Submission,
  pace: Pace,
): Promise<Decided<Outcome>> {
  const before = context.book.at();
  const commands = batch.commands.length;
  const receipts = await receiptsOf(context, batch, pace);
  if (receipts.length > 0) {
    const warnings = batch.isFile ? await changedSince(context, batch, receipts, pace) : [];
    return { events: [], answer: { ...(await firstAnswer(before, commands, receipts, pace)), warnings } };
  }

  const sender = senderOf(principal, batch);
  const run = new BatchRun(context, pace);
  await run.run(batch, sender, submission);
  if (run.events.length === 0 && run.repeats.length > 0) {
    return { events: [], answer: await firstAnswer(before, commands, run.repeats, pace) };
  }

  const needsApproval = needsSecondPerson(before, run, principal, context.now);
  const outcome = { ...outcomeOf(context.book.at(), commands, run.facts), warnings: run.warnings, needsApproval };
  if (needsApproval && run.factTypes.has(ProposalDecided.type)) {
    throw new Refusal(
      'verdict-in-proposal',
      'A verdict cannot be sent with commands that need approval. Send them apart.',
    );
  }
  if (!needsApproval && !submission.dryRun) {
    const events = run.events.length > 0 ? run.events : emptyReceipt(context, batch, sender);
    return { events, answer: { ...outcome, position: context.book.logPosition } };
  }

  const effects = await effectsSince(before, context, pace);
  if (submission.dryRun) {
    return { events: [], answer: { ...outcome, status: 'previewed', position: before.logPosition, effects } };
  }
  const { proposal, events } = await propose(context, before, { batch, run, sender, pace });
  return { events, answer: { ...outcome, status: 'proposed', position: context.book.logPosition, effects, proposal } };
}
