import {
  type Currency,
  type DecimalString,
  fromModel,
  type IsoDate,
  type Tenor,
  toPlaces,
} from '@rollbook/conventions';
import { defineFact, type Facts } from '@rollbook/declarations';
import { DiscountCurve, type SwapConventions } from '@rollbook/pricing';
import { lookBack } from '../look-back';
import { missingOn } from '../missing-input';
import { findFixing, type OtherNames, swapFixingName } from './fixings';

export interface RecordedCurve {
  readonly currency: Currency;
  readonly date: IsoDate;
  /** In date order, all after the curve's own date. Only these are read when pricing. */
  readonly factors: readonly { readonly date: IsoDate; readonly factor: DecimalString }[];
  /** Where the factors were built from rates: those rates, and how they were read. */
  readonly builtFrom?: SwapConventions & {
    readonly depositsPct?: Readonly<Record<Tenor, DecimalString>>;
    readonly swapsPct?: Readonly<Record<Tenor, DecimalString>>;
  };
}

export const DiscountCurveRecorded = defineFact({
  type: 'DiscountCurveRecorded',
  groupBy: ['currency'],
  keyBy: ['date'],
  describe: ({ currency, date }: RecordedCurve) => `the ${currency} discount curve of ${date}`,
});

export interface Discounting {
  /** A curve, or a flat continuously compounded rate. */
  readonly discount: number | DiscountCurve;
  /** The day of the curve or fixing, which is earlier than the day asked for where it was carried. */
  readonly date: IsoDate;
  /** Where the curve or fixing stands in the log. */
  readonly logPosition: number;
}

const curves = new WeakMap<RecordedCurve, DiscountCurve>();

export function curveOf(recorded: RecordedCurve): DiscountCurve {
  let curve = curves.get(recorded);
  if (!curve) {
    const factors = recorded.factors.map(({ date, factor }) => ({ date, factor: Number(factor) }));
    curves.set(recorded, (curve = new DiscountCurve(recorded.date, factors)));
  }
  return curve;
}

/** Continuously compounded, ACT/365. */
export const zeroRatePct = (factor: number, days: number): DecimalString =>
  toPlaces(fromModel((-Math.log(factor) * 36_500) / days), 6);

export function findDiscounting(
  facts: Facts,
  currency: Currency,
  date: IsoDate,
  otherNames?: OtherNames,
): Discounting | undefined {
  const curve = facts.find(DiscountCurveRecorded, { currency, date });
  if (curve) return { discount: curveOf(curve.data), date, logPosition: curve.logPosition };
  const swap = findFixing(facts, swapFixingName(currency), date, otherNames);
  return swap && { discount: Math.log1p(Number(swap.data.value) / 100), date, logPosition: swap.logPosition };
}

/** The day's curve, or else flat at its five-year swap rate. Refused, naming that fixing, where there is neither. */
export function discountingOn(
  facts: Facts,
  currency: Currency,
  date: IsoDate,
  carryDays = 0,
  otherNames?: OtherNames,
): Discounting {
  const discounting = lookBack(date, carryDays, (day) => findDiscounting(facts, currency, day, otherNames));
  if (discounting) return discounting;
  const name = swapFixingName(currency);
  const otherWay = `, or give that day's ${currency} curve with RecordDiscountCurve`;
  throw missingOn(date, carryDays, `fixing ${name}`, { command: 'RecordFixing', fields: { name } }, otherWay);
}
