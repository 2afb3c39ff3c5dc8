import { Decimal, type DecimalString, Refusal, sumOf } from '@rollbook/conventions';
import { echo } from '@rollbook/declarations';
import { convert } from '../../cells/numbers';
import { sampleFigures } from '../../tables/figures';
import { doubtColumns } from '../../tables/other-columns';
import { missingOption, type Reading } from '../reading';
import { type AnnexRow } from './annex-rows';

/** How far from the whole a sum may be through rounding each weight, as a fraction. */
const ROUNDING = 0.005;
/** Headings over figures that are no weights, whatever they add up to. */
const NO_WEIGHTS = /recovery|spread|coupon|price|^\d+ ?(?:y|yr|m|mo)$/i;

type Weights = readonly (DecimalString | undefined)[];

const isAbout = (total: DecimalString | number, whole: number): boolean =>
  Math.abs(Number(total) / whole - 1) <= ROUNDING;
const isWhole = (total: DecimalString | number): boolean => isAbout(total, 1) || isAbout(total, 100);
const totalOf = (weights: Weights): DecimalString => sumOf(weights.map((weight) => new Decimal(weight ?? 0))).toFixed();
const inPercent = (weights: Weights): Weights =>
  weights.map((weight) => weight && convert(weight, 'fraction', 'percent'));

/** In a file with no weights, unequal figures that make up a whole are in doubt, as are unequal notionals. */
export function doubtUnnamedWeights({ table }: Reading): void {
  for (const column of table.assigned.has('weightPct') ? [] : table.freeColumns) {
    const heading = table.headings[column] ?? '';
    if (NO_WEIGHTS.test(heading) || table.sampleOf(column).length < 2) continue;
    const values = sampleFigures(table, column, 100).map(({ value }) => Number(value));
    const isShares = values.length === table.rows.length && isWhole(values.reduce((sum, value) => sum + value, 0));
    if (!isShares && !(/notional/i.test(heading) && new Set(values).size > 1)) continue;
    const remedy = `Read it with --columns '${JSON.stringify({ weightPct: table.labelOf(column) })}'`;
    doubtColumns(table, [column], 'may hold the weights, which would otherwise be equal', remedy);
  }
}

/** Names the line of a weight that is missing or negative, or is zero where no name can be gone yet. */
export function checkWeights({ findings }: Reading, entries: readonly AnnexRow[], isLoaded: boolean): void {
  if (entries.every(({ weight }) => weight === undefined)) return;
  for (const { row, name, weight } of entries) {
    if (Number(weight) > 0 || (isLoaded && Number(weight) === 0)) continue;
    const hint = Number(weight) === 0 ? ' If the name has left, load the series with --opening-date.' : '';
    const message = `${echo(name.entity)} has ${weight === undefined ? 'no weight' : `a weight of ${weight}`}, where it needs one above 0.${hint}`;
    findings.badRows.add(new Refusal('bad-number', message), row.line);
  }
}

/** In percent, or none for the default of equal weights. Their sum settles the unit, as it is 100 or 1. */
export function weightsAtLaunch({ notes }: Reading, weights: Weights): Weights {
  const total = totalOf(weights);
  if (weights.includes(undefined) || total === '100' || !isWhole(total)) return weights;
  if (total !== '1' && new Set(weights.map(Number)).size === 1) {
    notes.add(`The weights are equal, but as rounded they sum to ${total}. They are shared out to make exactly 100%.`);
    return [];
  }
  return isAbout(total, 1) ? inPercent(weights) : weights;
}

/** The weights of a series under way sum to its factor. Some vendors scale them up to 100%, which would hide the names gone. */
export function weightsUnderWay(
  reading: Reading,
  given: Weights,
  version: number,
  factor: DecimalString | undefined,
): { weights: Weights; factor?: DecimalString } {
  if (given.every((weight) => weight === undefined)) return { weights: [], factor };
  const weights = Number(totalOf(given)) <= 1 + ROUNDING ? inPercent(given) : given;
  const total = totalOf(weights);
  const survivors = weights.filter((weight) => Number(weight) > 0);
  if (factor === undefined) {
    if (version === 1 || !isAbout(total, 100) || Math.abs(Number(total) - 100) > 0.2) return { weights };
    throw missingOption(
      'factor',
      `The weights of version ${version} sum to ${total}%, as if no name had left. Give its factor with --factor, even if it is 1.`,
    );
  }
  if (new Decimal(total).eq(convert(factor, 'fraction', 'percent'))) return { weights };
  if (new Set(survivors.map(Number)).size === 1 && (isAbout(total, 100) || isAbout(total, Number(factor) * 100))) {
    reading.notes.add(
      `The weights are equal, and sum to ${total}%. The factor of ${factor} is shared out among the names.`,
    );
    return { weights: weights.map((weight) => (Number(weight) > 0 ? undefined : weight)), factor };
  }
  if (total === '100')
    return { weights: weights.map((weight) => weight && new Decimal(weight).times(factor).toFixed()) };
  if (Math.abs(Number(total) / 100 - Number(factor)) < 0.0005) return { weights };
  throw new Refusal(
    'conflicting-cells',
    `The weights sum to ${total}%, but the factor is ${factor}. Mend one of them.`,
    { field: 'factor' },
  );
}
