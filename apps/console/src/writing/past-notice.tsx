import { isPast, useSelections, useTimes } from '../address/address';
import { Notice } from '../ui/notice';

export function ReturnToNow() {
  const [, select] = useSelections();
  return (
    <button type="button" className="button small" onClick={() => select({ asOf: null, knownAt: null }, 'push')}>
      Return to now
    </button>
  );
}

export function PastNotice() {
  return isPast(useTimes()) && <Notice tone="warn">Nothing can be written while the past is on show.</Notice>;
}
