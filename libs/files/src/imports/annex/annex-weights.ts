import { Decimal, type DecimalString, sumOf } from '@rollbook/conventions';
import { convert } from '../../cells/numbers';
import { type Reading } from '../reading';

/** How far from the whole a sum may be through rounding each weight, as a fraction. */
const ROUNDING = 0.005;

type Weights = readonly (DecimalString | undefined)[];

const isAbout = (total: DecimalString, whole: number): boolean => Math.abs(Number(total) / whole - 1) <= ROUNDING;
export const isWhole = (total: DecimalString): boolean => isAbout(total, 1) || isAbout(total, 100);

/** In percent, or none for the default of equal weights. Their sum settles the unit, as it is 100 or 1. */
export function settleWeights({ notes }: Reading, weights: Weights): Weights {
  const given = weights.filter((weight) => weight !== undefined);
  const total = sumOf(given.map((weight) => new Decimal(weight))).toFixed();
  if (given.length < weights.length || total === '100' || !isWhole(total)) return weights;
  if (total !== '1' && new Set(given.map(Number)).size === 1) {
    notes.add(`The weights are equal, but as rounded they sum to ${total}. They are shared out to make exactly 100%.`);
    return [];
  }
  return isAbout(total, 1) ? given.map((weight) => convert(weight, 'fraction', 'percent')) : weights;
}
