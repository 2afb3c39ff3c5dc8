import { addDays, fromModel, type IsoDate, toPlaces } from '@rollbook/conventions';
import { column, day, defineView, type Note, Optional } from '@rollbook/declarations';
import { requireSeries, requireTenor, seriesName, TenorFields } from '@rollbook/indices';
import { everyTenor, latestInLife, trancheQuotesOn } from '@rollbook/market-data';
import { type TenorAsOf } from '../pricing-day';
import { type CorrelationDay, latestCorrelations, recordedOn } from './correlations';
import { ladderOn } from './ladder';
import { nameQuotesOn } from './pool';

class CorrelationKeys extends TenorFields {
  @Optional(day(), 'List every day from this one. By default, the latest day and any earlier one still in use.')
  since?: IsoDate;
}

const PLACES = 4;

function rowsOn(market: TenorAsOf, date: IsoDate, note: Note) {
  const { facts, series, tenor } = market;
  const rowsOf = ({ source, isNamed, points }: Pick<CorrelationDay, 'source' | 'isNamed' | 'points'>) =>
    points.map(({ detach, correlation }) => ({
      date,
      detachPct: fromModel(detach).times(100).toFixed(),
      correlationPct: toPlaces(fromModel(correlation).times(100), PLACES),
      source,
      pool: isNamed ? 'named' : 'homogeneous',
    }));
  const recorded = recordedOn(market, date);
  const rows = recorded ? rowsOf(recorded) : [];
  if (trancheQuotesOn(facts, series, tenor, date).length === 0) return rows;
  const isNamed = nameQuotesOn(market, date) !== undefined;
  const { points, fault } = ladderOn(market, date, isNamed);
  if (fault !== undefined) note(fault);
  return [...rowsOf({ source: 'bootstrapped', isNamed, points }), ...rows];
}

/** Latest first, the days that have a ladder or a recorded correlation. */
function* daysWithAny(market: TenorAsOf): Generator<IsoDate> {
  const { facts, series, tenor } = market;
  const ifAny = (date: IsoDate) =>
    trancheQuotesOn(facts, series, tenor, date).length > 0 || recordedOn(market, date) ? date : undefined;
  let date = latestInLife(series, tenor, market.asOf, ifAny);
  while (date !== undefined) {
    yield date;
    date = latestInLife(series, tenor, addDays(date, -1), ifAny);
  }
}

function daysShown(market: TenorAsOf, since: IsoDate | undefined): IsoDate[] {
  if (since !== undefined) return [...daysWithAny(market)].filter((date) => date >= since).reverse();
  const [latest] = daysWithAny(market);
  if (latest === undefined) return [];
  const inUse = market.series.tranches.flatMap((each) => latestCorrelations(market, each, latest).found?.date ?? []);
  return [...new Set([latest, ...inUse])].sort();
}

export const baseCorrelationsView = defineView({
  name: 'base-correlations',
  summary: "The base correlations of a series and tenor, bootstrapped from a day's tranche quotes or recorded.",
  keys: CorrelationKeys,
  example: { family: 'CDX.NA.HY', series: 43, tenor: '5Y' },
  columns: {
    date: column.date('The day of the quotes, or for which it was recorded.'),
    detachPct: column.decimal('The quoted point, in percent of the pool at launch.'),
    correlationPct: column.decimal('The base correlation, in percent.'),
    source: column.text('bootstrapped or recorded.'),
    pool: column.text('named where it was bootstrapped on a quote of every name, else homogeneous.'),
  },
  rowKey: ['date', 'source', 'detachPct'],
  rows(facts, keys, { asOf, note }) {
    const series = requireSeries(facts, keys);
    const market = { facts, series, tenor: requireTenor(series, keys.tenor).tenor, asOf };
    const days = daysShown(market, keys.since);
    if (days.length === 0) {
      const ways = 'Enter a ladder with RecordTrancheQuote, or correlations with RecordBaseCorrelation.';
      note(`${seriesName(series)} ${market.tenor} has no base correlations by ${asOf}. ${ways}`);
    }
    return days.flatMap((date) => rowsOn(market, date, note));
  },
  everyKey: everyTenor,
});
