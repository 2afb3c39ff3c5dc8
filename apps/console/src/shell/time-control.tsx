import { useMutation } from '@tanstack/react-query';
import { History } from 'lucide-react';
import { useState } from 'react';
import { isPast, isPosition, type Times, useSelections, useTimes } from '../address/address';
import { useReading } from '../data/readings';
import { addDays, instantText, todayInUtc } from '../format/times';
import { DateInput } from '../forms/date-input';
import { Field, problemsOf } from '../forms/schema-fields';
import { useLive } from '../session/live';
import { useSession } from '../session/session';
import { Dialog } from '../ui/dialog';
import { Notice } from '../ui/notice';
import { ReturnToNow } from '../writing/past-notice';

/** Any view tells how the server reads two times. This one is small, and open to every role. */
const probe = (times: Times) => [{ view: 'families', ...times }, { limit: 1 }] as const;

const knownAtText = (knownAt: string): string => (isPosition(knownAt) ? `position ${knownAt}` : knownAt);

export function TimeButton({ onClick }: { onClick: () => void }) {
  const times = useTimes();
  const { asOf, knownAt } = times;
  return (
    <button type="button" className={isPast(times) ? 'button times past' : 'button times'} onClick={onClick}>
      <History />
      <span className="faint">As of</span> {asOf ?? (knownAt === undefined ? todayInUtc() : 'then')}
      <i />
      <span className="faint">Known at</span> {knownAt === undefined ? 'now' : knownAtText(knownAt)}
    </button>
  );
}

export function TimeDialog({ onClose }: { onClose: () => void }) {
  const { client } = useSession();
  const [, select] = useSelections();
  const [times, setTimes] = useState(useTimes());
  const apply = useMutation({
    async mutationFn({ asOf = '', knownAt = '' }: Times) {
      const chosen = { asOf: asOf.trim() || undefined, knownAt: knownAt.trim() || undefined };
      await client.page(...probe(chosen));
      select(chosen, 'push');
      onClose();
    },
  });
  const problems = problemsOf(apply.error);
  const faultOf = (name?: string) => problems.find(({ field }) => field === name)?.message;
  const today = todayInUtc();
  const presets: Record<string, Times> = {
    Now: {},
    'As known last night': { knownAt: addDays(today, -1) },
    'Last month end': { asOf: addDays(`${today.slice(0, 8)}01`, -1) },
  };
  return (
    <Dialog label="Set the two times" onClose={onClose}>
      <form
        className="panel"
        onSubmit={(event) => {
          event.preventDefault();
          apply.mutate(times);
        }}
      >
        <header>
          <h2>Set the two times, for every page</h2>
        </header>
        {faultOf() && <Notice tone="bad">{faultOf()}</Notice>}
        <fieldset>
          <Field label="As of" help="The business date. By default, the date of known-at." fault={faultOf('asOf')}>
            {(control) => (
              <DateInput {...control} value={times.asOf ?? ''} onChange={(asOf) => setTimes({ ...times, asOf })} />
            )}
          </Field>
          <Field
            label="Known at"
            help="What the ledger knew at a log position, at the end of a date in UTC, or at a time such as 2024-03-20T17:00:00Z. By default, now."
            fault={faultOf('knownAt')}
          >
            {(control) => (
              <DateInput
                {...control}
                placeholder="Position, date or time"
                value={times.knownAt ?? ''}
                onChange={(knownAt) => setTimes({ ...times, knownAt })}
              />
            )}
          </Field>
        </fieldset>
        <footer>
          <button className="button primary">Apply</button>
          {Object.entries(presets).map(([name, preset]) => (
            <button key={name} type="button" className="button quiet" onClick={() => apply.mutate(preset)}>
              {name}
            </button>
          ))}
        </footer>
      </form>
    </Dialog>
  );
}

/** Across the top of every page, for as long as anything but the present is on show. */
export function TimeBanner() {
  const times = useTimes();
  const { catalogue } = useSession();
  const { position: end = 0 } = useLive();
  const isSet = times.asOf !== undefined || times.knownAt !== undefined;
  const { data } = useReading(
    ['times'],
    async (client) => {
      const { asOf, knownAt } = await client.page(...probe(times));
      const isDated = catalogue.log !== null && times.knownAt !== undefined && knownAt > 0;
      return { asOf, knownAt, recordedAt: isDated ? (await client.event(knownAt)).envelope.recordedAt : undefined };
    },
    { enabled: isSet },
  );
  if (!isSet) return null;
  const known =
    data && times.knownAt !== undefined
      ? `as known at position ${data.knownAt} of ${Math.max(end, data.knownAt)}`
      : 'with all that is known now';
  return (
    <div className={`time-banner ${isPast(times) ? 'tone-warn' : 'tone-info'}`} role="status" aria-label="Time on show">
      <History />
      <span className="figure">
        <strong>{isPast(times) ? 'The past is on show.' : 'A date of your choice is on show.'}</strong>{' '}
        {data && `As of ${data.asOf}, ${known}`}
        {data?.recordedAt && `, recorded ${instantText(data.recordedAt)} UTC`}
        {data && '.'}
      </span>
      <ReturnToNow />
    </div>
  );
}
