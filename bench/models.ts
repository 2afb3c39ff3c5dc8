import { addDays } from '@rollbook/conventions';
import { TrancheModel, upfrontFromSpread, valueOption } from '@rollbook/pricing';
import { conversionsOf } from './pricing';
import { type Conversion } from './quantlib';
import { type Measurement, figure, millisecondsOf, type Result, sideBySide } from './result';

const ROUNDS = 11;
const NAMES = 125;
const POINTS = [0, 0.03, 0.07, 0.15, 1];
const CORRELATIONS = [undefined, 0.35, 0.5, 0.65, undefined];

/** Values something on the index of a conversion. `place` varies its terms. */
type Valuer = (conversion: Conversion, place: number) => number;

/** The four tranches take turns, each on a model of its own, so that no base tranche is shared. */
const tranche =
  (isNamed: boolean): Valuer =>
  ({ cds, spreadBp }, place) => {
    // From a quarter of the index's spread to two and a half times it.
    const spreadOfName = (_: unknown, name: number): number => (spreadBp / 4) * 10 ** (name / NAMES);
    const nameSpreadsBp = isNamed ? Array.from({ length: NAMES }, spreadOfName) : undefined;
    const [attach = 0, detach = 1] = POINTS.slice(place % 4);
    const [below, above] = CORRELATIONS.slice(place % 4);
    const model = new TrancheModel(cds, spreadBp, { names: NAMES, nameSpreadsBp });
    return model.value({ attach, detach, couponBp: 100 }, { attach: below, detach: above }).cleanUpfront;
  };

/** On spread volatility, which is much the slower kind. */
const option: Valuer = ({ cds, spreadBp }, place) => {
  const kind = place % 2 === 0 ? 'payer' : 'receiver';
  const [expiry, strikeBp] = [addDays(cds.tradeDate, 30 * (1 + (place % 9))), spreadBp * (0.8 + (place % 7) / 10)];
  return valueOption(cds, spreadBp, { kind, expiry, strikeBp }, { of: 'spread', volatility: 0.5 }).premium;
};

const microsecondsEach = (conversions: readonly Conversion[], value: Valuer) => async (): Promise<number> =>
  (1000 * (await millisecondsOf(() => conversions.map(value)))) / conversions.length;

async function measure(work: string, value: Valuer, count: number, most: number): Promise<Result> {
  const conversions = conversionsOf(5);
  const [each, conversion] = await sideBySide(
    ROUNDS,
    microsecondsEach(conversions.slice(0, count), value),
    microsecondsEach(conversions, ({ cds, spreadBp }) => upfrontFromSpread(cds, spreadBp)),
  );
  return {
    work,
    measured: `${figure(each / 1000)} ms`,
    baseline: `one 5Y conversion: ${figure(conversion)} µs`,
    comparison: `${figure(each / conversion)} conversions`,
    target: `within ${figure(most)}`,
    met: each / conversion <= most,
  };
}

export const homogeneousTranche: Measurement = async () => [
  await measure('A tranche on a homogeneous pool', tranche(false), 128, 400),
];
export const namedTranche: Measurement = async () => [
  await measure('A tranche on a named pool', tranche(true), 32, 4000),
];
export const indexOption: Measurement = async () => [await measure('An index option', option, 512, 100)];
