import { type DecimalString, type IsoDate } from '@rollbook/conventions';

const FRACTION = { min: 0, max: 1 };
const PERCENT = { min: 0, max: 100 };

/** The figures of a method that its committee may change. */
export const PARAMETERS = {
  leverage: { meaning: 'Current notional per point of level.', range: { above: 0, max: 100 } },
  rollCostPct: { meaning: 'The cost of each side of a roll, in percent of that coupon.', range: PERCENT },
  pollCostFloorPct: { meaning: 'The least bid-offer of an early roll, in percent of the coupon.', range: PERCENT },
  pollCostCapPct: { meaning: 'The greatest bid-offer of an early roll, in percent of the coupon.', range: PERCENT },
  weight10Y: { meaning: "Each family's 10Y notional per point of level.", range: { above: 0, max: 100 } },
  bidOffer5Y: { meaning: 'The 5Y bid-offer, as a fraction of the spread.', range: FRACTION },
  bidOffer10Y: { meaning: 'The 10Y bid-offer, as a fraction of the spread.', range: FRACTION },
  rollDiscount5Y: { meaning: 'The fraction of the 5Y bid-offer that a roll pays.', range: FRACTION },
  rollDiscount10Y: { meaning: 'The fraction of the 10Y bid-offer that a roll pays.', range: FRACTION },
  cashSpreadPct: { meaning: 'Taken off the overnight rate, in percent a year.', range: { min: -10, max: 10 } },
  singleNameBidOffer: { meaning: "A restructured name's bid-offer, as a fraction of its spread.", range: FRACTION },
} as const;

export type Parameter = keyof typeof PARAMETERS;

export interface ParameterValue {
  readonly parameter: Parameter;
  readonly value: DecimalString;
  /** The first day on which it applies. Left out where it does from the start. */
  readonly from?: IsoDate;
}

/** A value with the log position of the definition or notice that set it. */
export interface SetParameter extends ParameterValue {
  readonly logPosition: number;
}

export const RETURN_PARAMETERS: readonly ParameterValue[] = [
  { parameter: 'rollCostPct', value: '1' },
  { parameter: 'pollCostFloorPct', value: '4' },
  { parameter: 'pollCostCapPct', value: '10' },
  { parameter: 'singleNameBidOffer', value: '0.1' },
];

export const STEEPENER_PARAMETERS: readonly ParameterValue[] = [
  { parameter: 'weight10Y', value: '1.5' },
  { parameter: 'bidOffer5Y', value: '0.007' },
  { parameter: 'bidOffer10Y', value: '0.008' },
  { parameter: 'rollDiscount5Y', value: '0.25' },
  { parameter: 'rollDiscount10Y', value: '0.33' },
  { parameter: 'cashSpreadPct', value: '0' },
  { parameter: 'cashSpreadPct', value: '0.15', from: '2021-04-01' },
  { parameter: 'cashSpreadPct', value: '0.07', from: '2021-06-15' },
  { parameter: 'singleNameBidOffer', value: '0.1' },
];

/** The values must be in the order in which they take effect. */
export function parameterOn(values: readonly SetParameter[], parameter: Parameter, date: IsoDate): SetParameter {
  const found = values.findLast((each) => each.parameter === parameter && (each.from ?? date) <= date);
  if (!found) throw new Error(`The method has no parameter ${parameter}`);
  return found;
}
