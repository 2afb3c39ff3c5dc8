import { benchmarkPath } from '../../address/paths';
import { type ColumnDisplays } from '../../table/columns';

/** For the views that have a row for a day of a benchmark. */
export const DAY_DISPLAY: ColumnDisplays = {
  benchmark: { to: ({ benchmark, date }) => benchmarkPath(benchmark, { date }) },
};
