import { Decimal, type DecimalString, sumOf } from '@rollbook/conventions';
import { convert } from '../../cells/numbers';
import { type Reading } from '../reading';

/** How far from the whole a sum may be through rounding each weight, as a fraction. */
const ROUNDING = 0.005;

const isAbout = (total: Decimal, whole: number): boolean => total.div(whole).minus(1).abs().lte(ROUNDING);

/** In percent. The sum settles the unit, since weights add up to 100 or to 1. Nothing stands for the default weight. */
export function settleWeights(
  { notes }: Reading,
  weights: readonly (DecimalString | undefined)[],
): readonly (DecimalString | undefined)[] {
  const given = weights.filter((weight) => weight !== undefined).map((weight) => new Decimal(weight));
  const total = sumOf(given);
  const isFraction = isAbout(total, 1);
  if (given.length < weights.length || total.eq(100) || !(isFraction || isAbout(total, 100))) return weights;
  if (!total.eq(1) && given.every((weight) => weight.eq(given[0] ?? 0))) {
    notes.add(
      `The weights are equal, but as rounded they sum to ${total.toFixed()}. They are shared out to make exactly 100%.`,
    );
    return [];
  }
  return isFraction ? given.map((weight) => convert(weight.toFixed(), 'fraction', 'percent')) : weights;
}
