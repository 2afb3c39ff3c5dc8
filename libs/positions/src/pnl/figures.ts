import { type Currency, toMinorUnits } from '@rollbook/conventions';
import { column } from '@rollbook/declarations';
import { type FlowKind } from '../cashflows/flow';
import { moneyCell, moneyOfUnits, plusKnown } from '../marks/minor-units';
import { type Stretch } from './stretches';

export const COLUMN_OF_FLOW = {
  upfront: 'price',
  unwind: 'price',
  premium: 'price',
  'close-out': 'price',
  exercise: 'price',
  accrued: 'carry',
  coupon: 'carry',
  'default-accrual': 'carry',
  'unwind-accrued': 'carry',
  protection: 'defaults',
  adjustment: 'adjustments',
} as const satisfies Record<FlowKind, string>;

/** In minor units. `price` and `total` are undefined where no trade has the marks for them. */
export interface Figures {
  price: bigint | undefined;
  carry: bigint;
  defaults: bigint;
  adjustments: bigint;
  total: bigint | undefined;
  missing: number;
  stale: number;
}

/** One trade's P&L over its stretches. A mark that is missing at any end leaves it with no price and no total. */
export function figuresOf(stretches: readonly Stretch[]): Figures {
  const sums = { price: 0n, carry: 0n, defaults: 0n, adjustments: 0n };
  let [isMissing, isStale] = [false, false];
  for (const { start, end, flows, accruedInExercise } of stretches) {
    if (start.clean === undefined || end.clean === undefined) isMissing = true;
    else sums.price += end.clean - start.clean - accruedInExercise;
    sums.carry += end.accrued - start.accrued + accruedInExercise;
    for (const { kind, amount, currency } of flows) sums[COLUMN_OF_FLOW[kind]] += toMinorUnits(amount, currency);
    isStale ||= (start.unit?.mark?.staleness ?? end.unit?.mark?.staleness) !== undefined;
  }
  const { price, carry, defaults, adjustments } = sums;
  return {
    price: isMissing ? undefined : price,
    carry,
    defaults,
    adjustments,
    total: isMissing ? undefined : price + carry + defaults + adjustments,
    missing: Number(isMissing),
    stale: Number(isStale),
  };
}

export const noFigures = (): Figures => ({
  price: undefined,
  carry: 0n,
  defaults: 0n,
  adjustments: 0n,
  total: undefined,
  missing: 0,
  stale: 0,
});

/** Each column is summed over the trades that have it. */
export function addFigures(sum: Figures, figures: Figures): void {
  sum.price = plusKnown(sum.price, figures.price);
  sum.carry += figures.carry;
  sum.defaults += figures.defaults;
  sum.adjustments += figures.adjustments;
  sum.total = plusKnown(sum.total, figures.total);
  sum.missing += figures.missing;
  sum.stale += figures.stale;
}

export const FIGURE_COLUMNS = {
  currency: column.text('The currency.'),
  price: column.money('The change in clean value, with upfronts, unwinds, premiums and exercises.'),
  carry: column.money('The change in accrued, with coupons and all accrued paid or received.'),
  defaults: column.money('Protection received or paid.'),
  adjustments: column.money('Corrections to cash that had settled.'),
  total: column.money('The four together.'),
  missing: column.whole('How many trades lack a mark at either end. They have no price or total, alone or in a sum.'),
  stale: column.whole('How many trades have a stale mark at either end.'),
};

export const figureCells = (figures: Figures, currency: Currency) => ({
  currency,
  price: moneyCell(figures.price, currency),
  carry: moneyOfUnits(figures.carry, currency),
  defaults: moneyOfUnits(figures.defaults, currency),
  adjustments: moneyOfUnits(figures.adjustments, currency),
  total: moneyCell(figures.total, currency),
  missing: figures.missing,
  stale: figures.stale,
});
