import { type RollbookClient } from '@rollbook/client';
import { History } from 'lucide-react';
import { isPast, isPosition, type Times, useReturnToNow, useTimes } from '../address/address';
import { useReading } from '../data/readings';
import { instantText, todayInUtc } from '../format/times';
import { useLive } from '../session/live';
import { useSession } from '../session/session';

/** Has the server check and resolve the two times, by reading one row of a view that every role may read. */
export async function resolveTimes(client: RollbookClient, times: Times): Promise<{ asOf: string; knownAt: number }> {
  const { asOf, knownAt } = await client.page({ view: 'families', ...times }, { limit: 1 });
  return { asOf, knownAt };
}

const knownAtText = (knownAt: string): string => (isPosition(knownAt) ? `event ${knownAt}` : knownAt);

const isSet = ({ asOf, knownAt }: Times): boolean => asOf !== undefined || knownAt !== undefined;

/** The date and the event that the server takes the times in the address to mean. */
function useResolvedTimes() {
  const { catalogue } = useSession();
  const read = async (client: RollbookClient, times: Times) => {
    const { asOf, knownAt } = await resolveTimes(client, times);
    const isDated = catalogue.log !== null && times.knownAt !== undefined && knownAt > 0;
    return { asOf, knownAt, recordedAt: isDated ? (await client.event(knownAt)).envelope.recordedAt : undefined };
  };
  return useReading(['times'], read, { enabled: isSet(useTimes()) }).data;
}

export function TimeButton({ onClick }: { onClick: () => void }) {
  const times = useTimes();
  const { asOf = todayInUtc(), knownAt } = times;
  const resolved = useResolvedTimes();
  return (
    <button type="button" className={isPast(times) ? 'button times past' : 'button times'} onClick={onClick}>
      <History />
      <span className="faint">As of</span> {knownAt === undefined ? asOf : (resolved?.asOf ?? '…')}
      <i />
      <span className="faint">Known at</span> {knownAt === undefined ? 'now' : knownAtText(knownAt)}
    </button>
  );
}

/** Across the top of every page, for as long as anything but the present is on show. */
export function TimeBanner() {
  const times = useTimes();
  const { position: end = 0 } = useLive();
  const [resolved, returnToNow] = [useResolvedTimes(), useReturnToNow()];
  if (!isSet(times)) return null;
  const known =
    resolved && times.knownAt !== undefined
      ? `as known at event ${resolved.knownAt} of ${Math.max(end, resolved.knownAt)}`
      : 'with all that is known now';
  const recorded = resolved?.recordedAt ? `, recorded ${instantText(resolved.recordedAt)} UTC` : '';
  return (
    <div className={`time-banner ${isPast(times) ? 'tone-warn' : 'tone-info'}`} role="status" aria-label="Time on show">
      <History />
      <span className="figure">
        <strong>{isPast(times) ? 'The past is on show.' : 'A date of your choice is on show.'}</strong>{' '}
        {resolved && `As of ${resolved.asOf}, ${known}${recorded}.`}
      </span>
      <button type="button" className="button small" onClick={returnToNow}>
        Return to now
      </button>
    </div>
  );
}
