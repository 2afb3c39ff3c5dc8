import { type Decimal, ONE, sumOf } from '@rollbook/conventions';
import { type NameValue } from './name-value';

export const upfrontOfName = ({ spread, rpv01 }: NameValue, coupon: Decimal): Decimal =>
  rpv01.times(spread.minus(coupon));

/** The price of the index as the sum of its names. Their weights add up to its factor. */
export function intrinsicPrice(names: readonly NameValue[], coupon: Decimal): Decimal {
  const upfront = sumOf(names.map((name) => name.weight.times(upfrontOfName(name, coupon))));
  return ONE.minus(upfront.div(sumOf(names.map(({ weight }) => weight)))).times(100);
}
