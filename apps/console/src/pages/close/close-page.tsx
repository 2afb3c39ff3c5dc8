import { type Row } from '@rollbook/client';
import { useEffect, useState } from 'react';
import { useSelections } from '../../address/address';
import { Link } from '../../address/link';
import { useReading, useView } from '../../data/readings';
import { counted } from '../../format/figures';
import { isPlainDate } from '../../format/times';
import { textOf } from '../../format/words';
import { DateInput } from '../../forms/date-input';
import { Loaded } from '../../ui/loaded';
import { Notice } from '../../ui/notice';
import { Page } from '../../ui/page';
import { useMayIssue } from '../../writing/command-link';
import { DaySheet } from './day-sheet';
import { closePath, isClosingWork } from './paths';
import './close.css';

const TITLE = 'Close the day';

/** The latest day that any benchmark has reached or is stopped on, so that one which lags does not hold the others back. */
function dayToClose(benchmarks: readonly Row[], agenda: readonly Row[], today: string): string {
  const stops = agenda.filter(({ kind }) => kind === 'missing-input').map(({ due }) => textOf(due));
  const days = [...stops, ...benchmarks.map(({ date }) => textOf(date))].filter(Boolean);
  return days.sort().at(-1) ?? today;
}

function DayPicker({ day, onDay }: { day: string; onDay: (day: string) => void }) {
  const [text, setText] = useState(day);
  const onChange = (typed: string): void => {
    setText(typed);
    if (isPlainDate(typed)) onDay(typed);
  };
  return (
    <div className="day-picker">
      <DateInput aria-label="Day to close" value={text} onChange={onChange} />
    </div>
  );
}

function Day({ day }: { day: string }) {
  const query = useReading(['day to close', day], async (client) => {
    const { rows: missing, knownAt } = await client.show({ view: 'missing-inputs', asOf: day });
    const { rows: benchmarks } = await client.show({ view: 'benchmarks', asOf: day, knownAt });
    return { missing, benchmarks, knownAt };
  });
  // A reading that fails later must not take away what has been typed.
  if (!query.data) return <Loaded query={query}>{() => null}</Loaded>;
  return (
    <>
      {query.isError && <Loaded query={query}>{() => null}</Loaded>}
      <DaySheet day={day} missing={query.data.missing} benchmarks={query.data.benchmarks} />
    </>
  );
}

function Closing() {
  const [{ day }, select] = useSelections();
  const [agenda, benchmarks] = [useView('agenda', { days: 0 }), useView('benchmarks')];
  const today = agenda.data?.asOf;
  const next = agenda.data && benchmarks.data && dayToClose(benchmarks.data.rows, agenda.data.rows, agenda.data.asOf);
  // The day goes into the address, so that the page stays on it once it is closed.
  useEffect(() => {
    if (day === undefined && next !== undefined) select({ day: next });
  }, [day, next, select]);
  const otherWork = agenda.data?.rows.filter((item) => !isClosingWork(item)).length ?? 0;
  const actions = day !== undefined && (
    <>
      {otherWork > 0 && (
        <Link className="button quiet" to="/today">
          {counted(otherWork, 'other item')} due
        </Link>
      )}
      {next !== undefined && next > day && (
        <Link className="button" to={closePath(next)}>
          Go on to {next}
        </Link>
      )}
      <DayPicker key={day} day={day} onDay={(picked) => select({ day: picked })} />
    </>
  );
  const content = () => {
    if (day === undefined) return <Loaded query={agenda.isSuccess ? benchmarks : agenda}>{() => null}</Loaded>;
    if (today !== undefined && day > today)
      return <Notice tone="warn">{`${day} is still to come. Today is ${today} in UTC.`}</Notice>;
    return <Day key={day} day={day} />;
  };
  return (
    <Page
      title={TITLE}
      summary="Type the values, paste them from a spreadsheet, or drop a file anywhere on the page."
      actions={actions}
    >
      {content()}
    </Page>
  );
}

export function ClosePage() {
  if (useMayIssue()('PublishLevels')) return <Closing />;
  return (
    <Page title={TITLE}>
      <Notice tone="warn">A day is closed by an operator, and not while the past is on show.</Notice>
    </Page>
  );
}
