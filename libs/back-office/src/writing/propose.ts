import { asStored } from '@rollbook/conventions';
import { type Facts } from '@rollbook/declarations';
import { type Pace } from '@rollbook/files';
import {
  digestOfEvents,
  ProposalDecided,
  proposalFacts,
  ProposalMade,
  summaryOfProposal,
} from '../approvals/proposals';
import { rewind } from '../ledger/append-batch';
import { type WriteContext } from '../ledger/ledger';
import { type PendingEvent } from '../ledger/pending-events';
import { type BatchRun, type Sender } from './batch-run';
import { idOfBatch } from './retries';
import { type SentCommand } from './submission';
import { type ValidBatch } from './validate-batch';

/** A lone command's id goes on the proposal, so it is left out here. */
function* asListed({ commands }: ValidBatch): Iterable<SentCommand> {
  for (const { declaration, fields, annotations, line } of commands) {
    const { reason, supersedes } = annotations;
    const commandId = commands.length > 1 ? annotations.commandId : undefined;
    yield { input: { ...fields, type: declaration.type, reason, supersedes, commandId }, line };
  }
}

/**
 * Takes back a run's events, and records instead that they are proposed. The same proposal, still
 * waiting, is not made twice, unless it comes under a new id.
 */
export async function propose(
  { book, now }: WriteContext,
  before: Facts,
  { batch, run, sender, pace }: { batch: ValidBatch; run: BatchRun; sender: Sender; pace: Pace },
): Promise<{ proposal: number; events: PendingEvent[] }> {
  const { actor: proposer, origin } = sender;
  const eventsDigest = await digestOfEvents(run.facts, pace);
  const summary = summaryOfProposal(book.at(), [...run.commandTypes], run.facts);
  await rewind(book, before.logPosition);

  const id = idOfBatch(batch);
  const earlier = before.all(ProposalMade).map(({ data }) => data);
  const waiting = earlier.find(
    (made) => made.eventsDigest === eventsDigest && made.proposer === proposer && !before.find(ProposalDecided, made),
  );
  if (waiting && !id) return { proposal: waiting.proposal, events: [] };

  const lone = batch.commands.length === 1 ? batch.commands[0] : undefined;
  const proposal = earlier.length + 1;
  const hasOwnId = batch.idempotencyKey !== undefined || (lone && id) ? true : undefined;
  const made = { proposal, proposer, summary, eventsDigest, isFile: batch.isFile, hasOwnId } as const;
  const stamp = { recordedAt: now, actor: proposer, approver: null, reason: lone?.annotations.reason ?? null, origin };
  const events: PendingEvent[] = [];
  await pace.each(await proposalFacts(made, asListed(batch), pace), ({ type, data }) =>
    events.push({
      fact: book.evolve({ type, data: asStored(data) }, stamp),
      commandId: null,
      inputDigest: null,
      ...id,
    }),
  );
  return { proposal, events };
}
