import { Decimal, type DecimalString, listed, Refusal, sumOf } from '@rollbook/conventions';
import { type Candidate } from '../drafts/draft-facts';
import { type AnnexLine } from './series-rolled';

const THOUSANDTHS_IN_ALL = 100_000;

/** Equal to three decimals, with the remainder given 0.001 each to the first names. */
function equalWeightPct(index: number, count: number): DecimalString {
  const thousandths = Math.floor(THOUSANDTHS_IN_ALL / count) + (index < THOUSANDTHS_IN_ALL % count ? 1 : 0);
  return new Decimal(thousandths).div(1000).toFixed();
}

/** The annex of some candidates, which must be in the order of their names. */
export function weighted(candidates: readonly Candidate[], field: string): AnnexLine[] {
  const unweighted = candidates.filter(({ weightPct }) => weightPct === undefined).map(({ entity }) => entity);
  if (unweighted.length > 0 && unweighted.length < candidates.length) {
    const message = `Some names have a weightPct, but not ${listed(unweighted)}. List every name with its weight, or give none.`;
    throw new Refusal('weights-incomplete', message, { field });
  }
  const annex = candidates.map((name, index) => ({
    ...name,
    weightPct: name.weightPct ?? equalWeightPct(index, candidates.length),
  }));
  const total = sumOf(annex.map(({ weightPct }) => new Decimal(weightPct)));
  if (total.eq(100)) return annex;
  const message = `The weights sum to ${total.toFixed()}%, not 100%. Mend each weightPct, or leave them all out for equal weights.`;
  throw new Refusal('weights-not-100', message, { field });
}
