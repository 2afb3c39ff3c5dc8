import { ArrowRight } from 'lucide-react';
import { Link } from '../../address/link';
import { FIRST_RUN_PATH, useIsNewLedger } from './progress';

/** Leads back to the first steps, for as long as the ledger is new. */
export function NextStepLink() {
  if (!useIsNewLedger()) return null;
  return (
    <Link className="button small" to={FIRST_RUN_PATH}>
      Next step <ArrowRight />
    </Link>
  );
}
