import { Decimal, type DecimalString, listed, Refusal, sumOf } from '@rollbook/conventions';
import { type Warn } from '@rollbook/declarations';
import { type Candidate } from '../drafts/draft-facts';
import { type Family } from '../families/family';
import { type AnnexLine } from './series-rolled';

const THOUSANDTH = new Decimal('0.001');

/** Equal to three decimals, with the remainder given 0.001 at a time to the first names. */
function equalWeightPct(index: number, count: number, totalPct: Decimal): DecimalString {
  const share = totalPct.div(count).toDecimalPlaces(3, Decimal.ROUND_DOWN);
  const left = totalPct.minus(share.times(count)).minus(THOUSANDTH.times(index));
  return share.plus(left.clamp(0, THOUSANDTH)).toFixed();
}

export const totalWeightPct = (annex: readonly AnnexLine[]): Decimal =>
  sumOf(annex.map(({ weightPct }) => new Decimal(weightPct)));

/** Some candidates in the order of the annex, with their own weights or else equal shares of a total. */
export function withWeights(candidates: readonly Candidate[], totalPct: Decimal): AnnexLine[] {
  const unweighted = candidates.filter(({ weightPct }) => weightPct === undefined).map(({ entity }) => entity);
  if (unweighted.length > 0 && unweighted.length < candidates.length) {
    const message = `Some names have a weightPct, but not ${listed(unweighted)}. List every name with its weight, or give none.`;
    throw new Refusal('weights-incomplete', message, { field: 'constituents' });
  }
  return candidates.map((name, index) => ({
    ...name,
    weightPct: name.weightPct ?? equalWeightPct(index, candidates.length, totalPct),
  }));
}

/** Refuses weights that do not sum to 100%. */
export function annexAtLaunch(candidates: readonly Candidate[]): AnnexLine[] {
  const annex = withWeights(candidates, new Decimal(100));
  const total = totalWeightPct(annex);
  if (total.eq(100)) return annex;
  const hint = total.lt(100) ? ' A series that has already lost names is entered with LoadSeries.' : '';
  const message = `The weights sum to ${total.toFixed()}%, not 100%. Mend each weightPct, or leave them all out for equal weights.${hint}`;
  throw new Refusal('weights-not-100', message, { field: 'constituents' });
}

export function warnOfEqualWeights(family: Family, names: readonly Candidate[], warn: Warn): void {
  if (!family.ownWeights || names.some(({ weightPct }) => weightPct !== undefined)) return;
  warn(`${family.family} has its own weights, but no weightPct is given, so the names weigh the same.`);
}
