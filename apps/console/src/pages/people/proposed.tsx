import { type Outcome } from '@rollbook/client';
import { Link } from '../../address/link';
import { Notice } from '../../ui/notice';

/** Under four eyes, a change of people waits for a second admin. */
export function Proposed({ outcome }: { outcome: Outcome }) {
  return (
    outcome.status === 'proposed' && (
      <Notice tone="warn">
        This takes effect once a second admin approves it under <Link to="/approvals">Approvals</Link>.
      </Notice>
    )
  );
}
