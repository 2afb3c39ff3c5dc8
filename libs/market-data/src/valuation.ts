import {
  type Decimal,
  type DecimalString,
  fromModel,
  fromPct,
  type IsoDate,
  ONE,
  type Tenor,
} from '@rollbook/conventions';
import { type Facts } from '@rollbook/declarations';
import { requireTenor, type Series } from '@rollbook/indices';
import { type Cds, spreadFromUpfront, upfrontFromSpread } from '@rollbook/pricing';
import { lookBack } from './look-back';
import { type Discounting, discountingOn, findDiscounting } from './rates/discounting';

/** A quote's figure: exactly one of a conventional spread and a clean price. */
export interface SpreadOrPrice {
  readonly spreadBp?: DecimalString;
  readonly price?: DecimalString;
}

/** One tenor of a series on one day, as the standard model prices it. */
export interface SourcedCds extends Cds {
  /** The log positions of the roll, and of the curve or fixing that discounts it. */
  readonly sources: readonly number[];
}

export function cdsOf(series: Series, tenor: Tenor, date: IsoDate, { discount, logPosition }: Discounting): SourcedCds {
  const { maturity, couponBp } = requireTenor(series, tenor);
  return {
    tradeDate: date,
    maturity,
    couponBp: Number(couponBp),
    recovery: Number(series.recoveryPct) / 100,
    discount,
    sources: [series.logPosition, logPosition],
  };
}

/** Discounts on that day's curve or swap fixing. If there is neither, the refusal names the fixing. */
export function cdsOn(facts: Facts, series: Series, tenor: Tenor, date: IsoDate, carryDays = 0): SourcedCds {
  return cdsOf(series, tenor, date, discountingOn(facts, series.currency, date, carryDays));
}

const DAYS_A_RATE_SERVES = 7;

/**
 * For warnings only, which must not wait for a rate. It discounts on the latest rate of the past week, or else not
 * at all.
 */
export function approximateCdsOn(facts: Facts, series: Series, tenor: Tenor, date: IsoDate): SourcedCds {
  const discounting = lookBack(date, DAYS_A_RATE_SERVES, (day) => findDiscounting(facts, series.currency, day));
  return cdsOf(series, tenor, date, discounting ?? { discount: 0, date, logPosition: 0 });
}

/** In basis points. */
export function spreadOf(cds: Cds, { spreadBp, price }: SpreadOrPrice): number {
  return spreadBp === undefined ? spreadFromUpfront(cds, 1 - Number(price) / 100) : Number(spreadBp);
}

/** The clean upfront that the protection buyer pays, as a fraction of current notional. A price gives it exactly. */
export function upfrontOf(cds: Cds, { spreadBp, price }: SpreadOrPrice): Decimal {
  if (price !== undefined) return ONE.minus(fromPct(price));
  return fromModel(upfrontFromSpread(cds, Number(spreadBp)));
}
