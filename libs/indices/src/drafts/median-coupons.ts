import { Decimal, type DecimalString, groupBy, sumOf, type Tenor } from '@rollbook/conventions';
import { type Facts } from '@rollbook/declarations';
import { type SeriesKey } from '../series/series-rolled';
import { CouponSubmitted } from './draft-facts';

function median(values: readonly DecimalString[]): DecimalString {
  const sorted = values.map((value) => new Decimal(value)).sort((a, b) => a.comparedTo(b));
  const middle = sorted.slice(Math.floor((sorted.length - 1) / 2), Math.floor(sorted.length / 2) + 1);
  return sumOf(middle).div(middle.length).toFixed();
}

/** The median of the dealers' submissions, for each tenor that has any. */
export function medianCoupons(facts: Facts, key: SeriesKey): Record<Tenor, DecimalString> {
  const byTenor = groupBy(facts.within(CouponSubmitted, key), ({ data }) => data.tenor);
  return Object.fromEntries(
    Array.from(byTenor, ([tenor, submissions]) => [tenor, median(submissions.map(({ data }) => data.couponBp))]),
  );
}
