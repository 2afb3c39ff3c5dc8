import { column, defineView, NoKeys } from '@rollbook/declarations';
import { historyThrough } from '../calculation/history';
import { exactLevel } from '../levels/places';
import { parameterOn } from '../parameters/parameters';
import { lastPublished } from '../publication/publications';
import { benchmarkNames, isReturnMethod } from './benchmark';

export const benchmarksView = defineView({
  name: 'benchmarks',
  summary: 'Every benchmark, with its terms, its latest level and the last one published.',
  keys: NoKeys,
  example: {},
  columns: {
    benchmark: column.text('Its name.'),
    method: column.text('How its levels are calculated.'),
    family: column.text('The family or families tracked.'),
    tenor: column.text('The tenor or tenors held.'),
    protection: column.text('The side held in each tenor.'),
    leverage: column.decimal('For total and excess return: notional per point of level.'),
    currency: column.text('The currency of its levels.'),
    baseDate: column.date('Its first day.'),
    baseLevel: column.decimal('Its level on that day.'),
    carryDays: column.whole('How many calendar days old a value may be to stand in for a missing one.'),
    date: column.date('The last day that can be calculated.'),
    level: column.decimal('Its level that day.'),
    publishedDate: column.date('The last day published.'),
    published: column.decimal('The level published for that day.'),
    stoppedBy: column.text('What the next level waits for, where it is due.'),
    position: column.position('Where its definition stands in the log.'),
  },
  rowKey: ['benchmark'],
  rows: (facts, _keys, { asOf }) =>
    benchmarkNames(facts).map((benchmark) => {
      const { basis, days, stop } = historyThrough(facts, benchmark, asOf);
      const { method, families, exposures, currency, baseDate, baseLevel, carryDays } = basis.terms;
      const [latest, published] = [days.at(-1), lastPublished(facts, basis.terms, asOf)];
      return {
        benchmark,
        method,
        family: families.join(', '),
        tenor: exposures.map(({ tenor }) => tenor).join(', '),
        protection: exposures.map(({ protection }) => protection).join(', '),
        leverage: isReturnMethod(method) ? parameterOn(basis.parameters, 'leverage', asOf).value : null,
        currency,
        baseDate,
        baseLevel,
        carryDays,
        date: latest?.date ?? null,
        level: latest ? exactLevel(latest.level) : null,
        publishedDate: published?.date ?? null,
        published: published?.level ?? null,
        stoppedBy: stop?.refusal.message ?? null,
        position: basis.logPosition,
      };
    }),
  everyKey: () => [{}],
});
