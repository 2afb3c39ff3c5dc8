import { choice, column, defineView, Optional } from '@rollbook/declarations';
import { ProposalDecided, ProposalMade } from './proposals';

class ProposalKeys {
  @Optional(choice(['waiting', 'approved', 'rejected']), 'Only proposals in this state.')
  status?: string;
}

export const proposalsView = defineView({
  name: 'proposals',
  summary: 'Commands that needed a second person, and what became of them.',
  keys: ProposalKeys,
  example: { status: 'waiting' },
  columns: {
    proposal: column.whole('Its number.'),
    status: column.text('waiting, approved or rejected.'),
    summary: column.text('The commands and what they record.'),
    proposer: column.text('Who proposed it.'),
    proposedAt: column.instant('When it was proposed.'),
    decidedBy: column.text('Who approved or rejected it.'),
    decidedAt: column.instant('When that was.'),
    reason: column.text('The reason given with the verdict.'),
  },
  rowKey: ['proposal'],
  rows: (facts, { status }) =>
    facts
      .all(ProposalMade)
      .map(({ data: { proposal, summary, proposer }, recordedAt }) => {
        const verdict = facts.find(ProposalDecided, { proposal });
        return {
          proposal,
          status: verdict?.data.verdict ?? 'waiting',
          summary,
          proposer,
          proposedAt: recordedAt,
          decidedBy: verdict?.actor ?? null,
          decidedAt: verdict?.recordedAt ?? null,
          reason: verdict?.reason ?? null,
        };
      })
      .filter((row) => status === undefined || row.status === status),
  everyKey: () => [{}],
});
