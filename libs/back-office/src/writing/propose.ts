import { asStored } from '@rollbook/conventions';
import { type Facts } from '@rollbook/declarations';
import {
  digestOfEvents,
  ProposalDecided,
  proposalFacts,
  ProposalMade,
  summaryOfProposal,
} from '../approvals/proposals';
import { type Draft } from '../ledger/ledger';
import { type PendingEvent } from '../ledger/pending-events';
import { type BatchRun } from './batch-run';
import { type ValidBatch } from './validate-batch';

/** Takes back a run's events, and records instead that they are proposed. The same proposal, still waiting, is not made twice. */
export function propose(
  { book, now }: Draft,
  before: Facts,
  { commands, fileDigest }: ValidBatch,
  run: BatchRun,
  proposer: string,
): { proposal: number; events: PendingEvent[] } {
  const eventsDigest = digestOfEvents(run.facts);
  const summary = summaryOfProposal(book.at(), [...run.types], run.facts);
  book.rewindTo(before.position);

  const earlier = before.all(ProposalMade).map(({ data }) => data);
  const waiting = earlier.find(
    (made) => made.eventsDigest === eventsDigest && made.proposer === proposer && !before.find(ProposalDecided, made),
  );
  if (waiting) return { proposal: waiting.proposal, events: [] };

  // A lone command's id goes on the proposal, so that a retry gets the same answer whatever the verdict.
  const lone = commands.length === 1 ? commands[0] : undefined;
  const commandId = lone?.annotations.commandId ?? null;
  const inputDigest = commandId === null ? null : (lone?.inputDigest ?? null);
  const listed = commands.map(
    ({ declaration: { type }, fields, annotations: { reason, supersedes, commandId: id }, line }) => ({
      input: { ...fields, type, reason, supersedes, commandId: lone ? undefined : id },
      line,
    }),
  );

  const proposal = earlier.length + 1;
  const stamp = { recordedAt: now, actor: proposer, approver: null, reason: lone?.annotations.reason ?? null };
  const facts = proposalFacts({ proposal, proposer, summary, eventsDigest, isFile: fileDigest !== undefined }, listed);
  const events = facts.map(({ type, data }) => ({
    fact: book.evolve({ type, data: asStored(data) }, stamp),
    commandId,
    inputDigest,
  }));
  return { proposal, events };
}
