import { daysBetween, fromModel, type IsoDate, Refusal, type Tenor } from '@rollbook/conventions';
import { type Facts, type Remedy } from '@rollbook/declarations';
import { type Series } from '@rollbook/indices';
import { cdsOn } from '@rollbook/market-data';
import { type Cds } from '@rollbook/pricing';
import { term, type Workings } from '../amounts/workings';
import { orRefusal, type Staleness } from './mark';

/** One tenor of a series, as of a date. */
export interface TenorAsOf {
  readonly facts: Facts;
  readonly series: Series;
  readonly tenor: Tenor;
  readonly asOf: IsoDate;
}

/** The series' terms and a rate, on the day for which a mark is worked out. */
export interface PricingDay extends Workings {
  readonly cds: Cds;
}

const FRESH_BUSINESS_DAYS = 5;
/** The search for the latest rate goes back to this many days before the series' roll. */
const RATE_DAYS_BEFORE_ROLL = 366;

/** The first day on which a quote is too old. */
export const staleFrom = ({ calendar }: Series, quoteDate: IsoDate): IsoDate =>
  calendar.after(quoteDate, FRESH_BUSINESS_DAYS + 1);

export function stalenessByAge({ series, asOf }: TenorAsOf, quoteDate: IsoDate, remedy: Remedy): Staleness | undefined {
  const since = staleFrom(series, quoteDate);
  const reason = `the quote of ${quoteDate} is over ${FRESH_BUSINESS_DAYS} business days old`;
  return since <= asOf ? { reason, since, remedy } : undefined;
}

function pricingDayOf({ sources, ...cds }: ReturnType<typeof cdsOn>, detail: string): PricingDay {
  const { tradeDate, discount, recovery } = cds;
  const rate =
    typeof discount === 'number'
      ? term('rate', fromModel(discount), `ln(1 + the five-year swap rate), ${detail} ${tradeDate}`)
      : term('discount to maturity', fromModel(discount.factorOn(cds.maturity)), `on the curve of ${discount.date}`);
  return { cds, terms: [rate, term('recovery', recovery, "the series' assumption")], sources };
}

/** Prices on a quote's own day, with that day's rate. */
export const quoteDay = ({ facts, series, tenor }: TenorAsOf, date: IsoDate): PricingDay =>
  pricingDayOf(cdsOn(facts, series, tenor, date), 'of');

/** Prices on the as-of date with the latest rate, which is how a stale spread is priced. */
export function carriedDay(market: TenorAsOf): PricingDay {
  const { facts, series, tenor, asOf } = market;
  const days = daysBetween(series.date, asOf) + RATE_DAYS_BEFORE_ROLL;
  const contract = orRefusal(() => cdsOn(facts, series, tenor, asOf, days));
  // With no rate at all, the refusal asks for that of the as-of date.
  return contract instanceof Refusal ? quoteDay(market, asOf) : pricingDayOf(contract, 'the latest by');
}
