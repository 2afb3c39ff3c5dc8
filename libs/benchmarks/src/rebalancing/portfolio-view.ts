import { fromModel, toPlaces } from '@rollbook/conventions';
import { column, defineView } from '@rollbook/declarations';
import { trackedOf } from '../calculation/basis';
import { notedHistory } from '../calculation/history';
import { BenchmarkFields, everyBenchmark } from '../definition/benchmark';
import { exactLevel } from '../levels/places';

export const portfolioView = defineView({
  name: 'portfolio',
  summary: 'The legs that a benchmark holds from its latest close.',
  keys: BenchmarkFields,
  example: { benchmark: 'ig-5y-total-return' },
  columns: {
    date: column.date('The day of that close.'),
    family: column.text('The index family.'),
    series: column.whole('The series held.'),
    version: column.whole('The version held.'),
    tenor: column.text('The tenor held.'),
    protection: column.text('buy or sell.'),
    notional: column.decimal("The original face, in the series' currency, for a holding worth the level."),
    currentNotional: column.decimal('The face times the factor.'),
    currency: column.text("The series' currency."),
    spreadBp: column.decimal('Its spread at that close, in basis points.'),
  },
  rowKey: ['family', 'series', 'tenor'],
  rows(facts, { benchmark }, context) {
    const { basis, days } = notedHistory(facts, benchmark, context);
    return (days.at(-1)?.legs ?? []).map(({ closing, protection, notional }) => ({
      date: closing.date,
      family: closing.family,
      series: closing.series,
      version: closing.version,
      tenor: closing.tenor,
      protection,
      notional: exactLevel(notional),
      currentNotional: exactLevel(notional.times(closing.factor)),
      currency: trackedOf(basis, closing).series.currency,
      spreadBp: toPlaces(fromModel(closing.spreadBp), 4),
    }));
  },
  everyKey: everyBenchmark,
});
