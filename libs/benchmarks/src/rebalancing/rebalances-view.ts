import { column, defineView } from '@rollbook/declarations';
import { notedHistory } from '../calculation/history';
import { BenchmarkFields, everyBenchmark } from '../definition/benchmark';
import { PortfolioRebalanced } from './rebalance-facts';
import { isNotable, stillHolds, tradesOf } from './rebalance-record';

export const rebalancesView = defineView({
  name: 'rebalances',
  summary: "A benchmark's rebalances and rolls as calculated, one row a leg. Daily ones show only where recorded.",
  keys: BenchmarkFields,
  example: { benchmark: 'ig-5y-total-return' },
  columns: {
    date: column.date('The benchmark day.'),
    kind: column.text('opening, roll, early-roll, monthly, extra or daily.'),
    family: column.text('The index family.'),
    series: column.whole('The series.'),
    version: column.whole('The version.'),
    tenor: column.text('The tenor.'),
    protection: column.text('buy or sell.'),
    notional: column.decimal('The face held afterwards, for a holding worth the level.'),
    trade: column.decimal('The face added, or if negative, closed.'),
    position: column.position('Where it is recorded. Empty until RebalancePortfolio or PublishLevels records it.'),
    differs: column.flag('Whether the record differs from what is now calculated.'),
  },
  rowKey: ['date', 'family', 'series', 'version', 'tenor'],
  rows: (facts, { benchmark }, context) =>
    notedHistory(facts, benchmark, context).days.flatMap((day) => {
      const { date, rebalance: kind } = day;
      const recorded = facts.find(PortfolioRebalanced, { benchmark, date });
      if (kind === undefined || (!recorded && !isNotable(day))) return [];
      const differs = recorded !== undefined && !stillHolds(recorded.data, day);
      return tradesOf(day).map((leg) => ({ date, kind, ...leg, position: recorded?.logPosition ?? null, differs }));
    }),
  everyKey: everyBenchmark,
});
