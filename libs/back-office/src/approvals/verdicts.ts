import { Refusal } from '@rollbook/conventions';
import { defineCommand, type Facts, Field, type NewFact, whole } from '@rollbook/declarations';
import { personKey } from '../access/roles';
import { ProposalDecided, requireProposal, type Verdict } from './proposals';

export class ProposalRef {
  @Field(whole({ min: 1 }), 'The number of the proposal.')
  proposal!: number;
}

function decided(facts: Facts, { proposal, verdict }: Verdict): NewFact[] {
  const earlier = facts.find(ProposalDecided, { proposal });
  if (!earlier || earlier.data.verdict === verdict) return [ProposalDecided.of({ proposal, verdict })];
  const message = `Proposal ${proposal} was already ${earlier.data.verdict} by ${earlier.actor}.`;
  throw new Refusal('proposal-decided', message, { field: 'proposal' });
}

export const approveProposal = defineCommand({
  type: 'ApproveProposal',
  summary: "Approve another person's proposal, and so record its events. Refused if they would now differ.",
  fields: ProposalRef,
  example: { proposal: 1 },
  decide(facts, { proposal }, { actor }) {
    const { proposer } = requireProposal(facts, proposal);
    if (personKey(proposer) === personKey(actor)) {
      throw new Refusal('same-person', `Proposal ${proposal} is ${actor}'s own. Another person must approve it.`, {
        field: 'proposal',
      });
    }
    return decided(facts, { proposal, verdict: 'approved' });
  },
});

export const rejectProposal = defineCommand({
  type: 'RejectProposal',
  summary: 'Turn down a proposal, or withdraw your own.',
  fields: ProposalRef,
  example: { proposal: 1, reason: 'The final price was 9.25' },
  decide(facts, { proposal }) {
    requireProposal(facts, proposal);
    return decided(facts, { proposal, verdict: 'rejected' });
  },
});
