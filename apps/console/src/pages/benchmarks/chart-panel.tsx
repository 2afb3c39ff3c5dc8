import { type Table } from '@rollbook/client';
import { type UseQueryResult } from '@tanstack/react-query';
import { useMemo } from 'react';
import { useSelections } from '../../address/address';
import { addDays } from '../../format/times';
import { textOf } from '../../format/words';
import { useMayRead } from '../../session/session';
import { Empty, Loaded } from '../../ui/loaded';
import { Notes } from '../../ui/notice';
import { Panel } from '../../ui/panel';
import { Segments } from '../../ui/tabs';
import { LevelChart } from './level-chart';

const RANGE_DAYS: Readonly<Record<string, number>> = { '1M': 31, '6M': 183, '1Y': 366, '3Y': 1096 };
const RANGES = [...Object.keys(RANGE_DAYS), 'All'];

interface ChartPanelProps {
  readonly levels: UseQueryResult<Table>;
  readonly date: string;
  /** Why the levels end, which the page tells elsewhere. */
  readonly stoppedBy: string;
}

export function ChartPanel({ levels, date, stoppedBy }: ChartPanelProps) {
  const [{ range = 'All' }, select] = useSelections();
  const all = levels.data?.rows;
  const days = useMemo(() => {
    const [latest, span] = [all?.at(-1)?.date, RANGE_DAYS[range]];
    const first = latest && span ? addDays(textOf(latest), -span) : '';
    return (all ?? []).filter((day) => day.level !== null && textOf(day.date) >= first);
  }, [all, range]);
  return (
    <Panel
      title="Level"
      aside={useMayRead()('levels') && 'Click a day for its explanation'}
      actions={<Segments label="Range" options={RANGES} value={range} onChange={(next) => select({ range: next })} />}
    >
      <Loaded query={levels}>
        {({ notes }) => (
          <>
            <Notes notes={notes.filter((note) => stoppedBy === '' || !note.endsWith(stoppedBy))} />
            {days.length === 0 ? (
              <Empty>It has no level by this date.</Empty>
            ) : (
              <LevelChart days={days} date={date} onDate={(next) => select({ date: next, tab: null })} />
            )}
          </>
        )}
      </Loaded>
    </Panel>
  );
}
