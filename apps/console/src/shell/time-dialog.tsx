import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import { type Times, useSelections, useTimes } from '../address/address';
import { addDays, lastMonthEnd, todayInUtc } from '../format/times';
import { DateInput } from '../forms/date-input';
import { Field } from '../forms/field';
import { faultOf } from '../forms/problems';
import { TIMES_FORM, understand } from '../forms/understood';
import { useSession } from '../session/session';
import { Dialog } from '../ui/dialog';
import { Notice } from '../ui/notice';
import { resolveTimes } from './time-control';

export function TimeDialog({ onClose }: { onClose: () => void }) {
  const { client } = useSession();
  const [, select] = useSelections();
  const [times, setTimes] = useState(useTimes());
  const apply = useMutation({
    async mutationFn({ asOf = '', knownAt = '' }: Times) {
      const read = await understand(client, TIMES_FORM, { asOf: asOf.trim(), knownAt: knownAt.trim() });
      const chosen = { asOf: read.asOf || undefined, knownAt: read.knownAt || undefined };
      await resolveTimes(client, chosen);
      select(chosen, 'push');
      onClose();
    },
  });
  const fault = faultOf(apply.error);
  const today = todayInUtc();
  const presets: Record<string, Times> = {
    Now: {},
    'As known last night': { knownAt: addDays(today, -1) },
    'Last month end': { asOf: lastMonthEnd(today) },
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
        {fault && <Notice tone="bad">{fault}</Notice>}
        <fieldset>
          <Field
            label="As of"
            help="The business date. By default, the date of known-at."
            fault={faultOf(apply.error, 'asOf')}
          >
            {(control) => (
              <DateInput {...control} value={times.asOf ?? ''} onChange={(asOf) => setTimes({ ...times, asOf })} />
            )}
          </Field>
          <Field
            label="Known at"
            help="An event’s number, the end of a date in UTC, or a time such as 2024-03-20T17:00:00Z. By default, now."
            fault={faultOf(apply.error, 'knownAt')}
          >
            {(control) => (
              <DateInput
                {...control}
                placeholder="Event, date or time"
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
