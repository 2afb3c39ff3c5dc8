import { type Outcome } from '@rollbook/client';
import { Link } from '../address/link';
import { eventPath, proposalPath } from '../address/paths';
import { counted } from '../format/figures';
import { NextStepLink } from '../pages/first-run/next-step-link';
import { Notice } from '../ui/notice';

export function Written({ outcome: { status, proposal, position, counts, repeated } }: { outcome: Outcome }) {
  if (status === 'proposed') {
    return (
      <Notice tone="good">
        Proposed. <Link to={proposalPath(proposal)}>Proposal {proposal}</Link> takes effect once a second person
        approves it.
      </Notice>
    );
  }
  if (status !== 'recorded') return <Notice tone="info">There is nothing new: the ledger already says this.</Notice>;
  return (
    <Notice tone="good" action={<NextStepLink />}>
      {repeated ? 'Already recorded' : 'Recorded'}: {counted(counts.events, 'event')}, up to{' '}
      <Link to={eventPath(position)}>event {position}</Link>.
    </Notice>
  );
}
