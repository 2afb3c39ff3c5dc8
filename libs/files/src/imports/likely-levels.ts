import { type Tenor, tenorMonths } from '@rollbook/conventions';
import { type Series } from '@rollbook/indices';
import { bareHeading } from '../tables/named-columns';

/** An index with a lower coupon is of investment grade, and its price stays near par. */
const HIGH_YIELD_COUPON_BP = 300;
const LEAST_PRICE = { investmentGrade: 85, highYield: 20 };
/** Negative rates can lift a price a little above par plus all its coupons. */
const MARGIN_ABOVE_COUPONS = 3;
const USUAL_HIGH_YIELD_PRICES = { least: 70, most: 125 };

/** Some sites and systems put this over every level, whether it is a price or a spread. */
export const isBarePrice = (heading: string): boolean =>
  /^(?:(?:last|close|closing|trade|mid)?price|px)$/.test(bareHeading(heading));

export const isBarePriceOrSpread = (heading: string): boolean => isBarePrice(heading) || /^spread$/i.test(heading);

const couponOf = (series: Series, tenor: Tenor): number =>
  Number(series.tenors.find((each) => each.tenor === tenor)?.couponBp ?? HIGH_YIELD_COUPON_BP);

/** Whether an index could well trade at this price. */
export function isLikelyPrice(
  price: number,
  series: Series,
  tenor: Tenor,
  couponBp = couponOf(series, tenor),
): boolean {
  const isInvestmentGrade = series.quotedIn === 'spread' && couponOf(series, tenor) < HIGH_YIELD_COUPON_BP;
  const allCoupons = (couponBp * (tenorMonths(tenor) / 12 + 1)) / 100;
  const least = isInvestmentGrade ? LEAST_PRICE.investmentGrade : LEAST_PRICE.highYield;
  return price >= least && price <= 100 + allCoupons + MARGIN_ABOVE_COUPONS;
}

/** Whether a spread is more likely the price of a high-yield index that is quoted in price. */
export function isPriceAsSpread(spreadBp: number, series: Series, tenor: Tenor): boolean {
  const isHighYield = series.quotedIn === 'price' && couponOf(series, tenor) >= HIGH_YIELD_COUPON_BP;
  return (
    isHighYield &&
    tenorMonths(tenor) >= 60 &&
    spreadBp >= USUAL_HIGH_YIELD_PRICES.least &&
    spreadBp <= USUAL_HIGH_YIELD_PRICES.most
  );
}
