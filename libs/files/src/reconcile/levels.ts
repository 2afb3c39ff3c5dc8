import { getOrCreate, type IsoDate, listed, nameKey } from '@rollbook/conventions';
import { echo, type Row } from '@rollbook/declarations';
import { type SheetRow } from '../reading/sheet';
import { dates } from '../tables/date-columns';
import { headedLayout } from '../tables/headed-layout';
import { findColumns, missingColumn, missingValue, requireColumn } from '../tables/named-columns';
import { printedFigures } from './printed-figures';
import { StatementPeriod } from './statement-period';
import { type Comparison, type Reconciler } from './reconciler';

const HEADINGS = {
  benchmark: ['benchmark', 'benchmark name', 'index name', 'index', 'name', 'ticker'],
  date: ['date', 'as of', 'as of date', 'business date', 'valuation date', 'level date', 'day'],
  level: [
    'level',
    'index level',
    'closing level',
    'index value',
    'total return',
    'value',
    'close',
    'px last',
    'last price',
  ],
  published: ['published', 'published level'],
};

/** Gives a reader of the benchmark that a row is about, spelt as the ledger spells it if it is known. */
function benchmarks({ reading, options, ours }: Comparison, column: number | undefined): (row: SheetRow) => string {
  const { table } = reading;
  const known = ours('benchmarks').map(({ benchmark }) => String(benchmark));
  const spelt = (name: string): string => known.find((each) => nameKey(each) === nameKey(name)) ?? name;
  if (column !== undefined) {
    const [only, another] = table.sampleOf(column).map((cell) => spelt(reading.mapped(String(cell))));
    if (options.benchmark === undefined || another !== undefined || known.includes(only ?? '')) {
      return (row) => {
        const name = reading.wordAt(row, column);
        if (name === undefined) throw missingValue(table, column);
        return spelt(name);
      };
    }
    reading.notes.add(`${echo(only)} is taken to be ${options.benchmark}.`);
  }
  const meant = options.benchmark ?? (known.length === 1 ? known[0] : undefined);
  const choices = known.length > 0 ? ` (${listed(known, 'or')})` : '';
  if (meant === undefined) missingColumn(table, 'benchmark', ['benchmark'], `, or --benchmark${choices}`);
  return () => spelt(meant ?? '');
}

export const levels: Reconciler = {
  summary: "A publisher's daily levels of a benchmark, against those calculated here.",
  takes: ['benchmark', 'since'],
  layout: headedLayout(HEADINGS, 'columns headed date and level'),
  async compare(comparison) {
    const { reading, options, ours, breaks } = comparison;
    const { table } = reading;
    const columns = findColumns(table, HEADINGS);
    const dateColumn = requireColumn(table, HEADINGS, 'date');
    if (columns.published === undefined) requireColumn(table, HEADINGS, 'level');
    const [dateAt, benchmarkAt] = [await dates(table, columns.date), benchmarks(comparison, columns.benchmark)];
    const [levelAt, publishedAt] = [printedFigures(table, columns.level), printedFigures(table, columns.published)];
    const known = new Set(ours('benchmarks').map(({ benchmark }) => benchmark));
    const byDate = (benchmark: string) =>
      new Map(ours('levels', { benchmark }).map((row) => [row.date as IsoDate, row]));
    const unmatched = new Map<string, Map<IsoDate, Row>>();
    const period = new StatementPeriod(comparison);
    // An unknown benchmark in the options is refused here, with those that exist.
    if (options.benchmark !== undefined) byDate(options.benchmark);

    await table.eachRow((row) => {
      const [benchmark, date] = [benchmarkAt(row), dateAt(row, dateColumn)];
      const [level, published] = [levelAt(row), publishedAt(row)];
      if (nameKey(benchmark) !== nameKey(options.benchmark ?? benchmark)) return `Not of ${options.benchmark ?? ''}`;
      if (!level && !published) return 'No level';
      const cause = period.admit(date);
      if (cause !== undefined) return cause;
      const days = getOrCreate(unmatched, benchmark, () =>
        known.has(benchmark) ? byDate(benchmark) : new Map<IsoDate, Row>(),
      );
      const [key, day] = [`${benchmark} ${date}`, days.get(date)];
      if (!day) {
        breaks.onlyTheirs(key, (level ?? published)?.value, row.line);
        return;
      }
      days.delete(date);
      const match = breaks.match(key, row.line);
      if (level) match.figure('level', day.level ?? day.published, level.value, options.tolerance ?? level.rounding);
      if (published) match.figure('published', day.published, published.value, options.tolerance ?? published.rounding);
      return undefined;
    });
    for (const [benchmark, days] of unmatched) {
      for (const [date, day] of days) {
        if (!period.has(date)) continue;
        breaks.onlyOurs(`${benchmark} ${date}`, day.level ?? day.published);
        period.noteMissing(date);
      }
    }
  },
};
