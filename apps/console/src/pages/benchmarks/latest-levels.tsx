import { type Row } from '@rollbook/client';
import { useGo } from '../../address/link';
import { benchmarkPath } from '../../address/paths';
import { useReading } from '../../data/readings';
import { textOf } from '../../format/words';
import { type ColumnDisplays } from '../../table/columns';
import { ViewPanel } from '../../table/view-panel';
import { Change } from './change';
import { WaitingChip } from './waiting-chip';

const DAYS_DRAWN = 63;

/** Read again only when the benchmark's latest level moves. */
function useRecentDays({ benchmark, date, level }: Row): readonly Row[] {
  const query = useReading(
    ['recent', benchmark, date, level],
    async (client, times) => {
      const request = { view: 'levels', keys: { benchmark }, ...times };
      const { total, knownAt, asOf } = await client.page(request, { limit: 1 });
      return (await client.page({ ...request, knownAt, asOf }, { offset: Math.max(total - DAYS_DRAWN, 0) })).rows;
    },
    { isSettled: true },
  );
  return query.data ?? [];
}

function Trend({ row }: { row: Row }) {
  const days = useRecentDays(row);
  const levels = days.map(({ level }) => Number(level));
  const [low, high] = [Math.min(...levels), Math.max(...levels)];
  const points = levels.map((level, index) => `${index},${(17 - (16 * (level - low)) / (high - low || 1)).toFixed(1)}`);
  return (
    <span className="trend">
      <svg viewBox={`0 0 ${DAYS_DRAWN} 18`} aria-hidden>
        <polyline points={points.join(' ')} />
      </svg>
      <span>
        <Change from={days.at(-2)} to={days.at(-1)} />
      </span>
    </span>
  );
}

const DISPLAY: ColumnDisplays = {
  benchmark: { to: (row) => benchmarkPath(row.benchmark) },
  method: { isMinor: true },
  tenor: { isMinor: true },
  publishedDate: { label: 'Published through' },
  stoppedBy: {
    label: 'Waits for',
    cell: ({ benchmark, stoppedBy }, tabIndex) =>
      stoppedBy !== null && (
        <WaitingChip benchmark={textOf(benchmark)} reason={textOf(stoppedBy)} tabIndex={tabIndex} />
      ),
  },
};
const TREND = {
  trend: {
    label: 'Last day',
    description: 'The last three months, and the change on the last day.',
    cell: (row: Row) => <Trend row={row} />,
  },
};

export function LatestLevels({ title, show }: { title: string; show: readonly string[] }) {
  const go = useGo();
  return (
    <ViewPanel
      title={title}
      view="benchmarks"
      show={show}
      display={DISPLAY}
      extras={TREND}
      onOpen={(row) => go(benchmarkPath(row.benchmark))}
      empty="No benchmark has been defined."
    />
  );
}
