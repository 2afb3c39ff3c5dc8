import { type ExplainedFigure, type Term } from '@rollbook/client';
import { Decimal } from 'decimal.js';
import { figure, placesOf, signedFigure } from '../../format/figures';

const Exact = Decimal.clone({ precision: 40 });
const SHORT = { bp: 2, points: 4, other: 6 };
/** A level has ten places, so its moves are known to no more. */
const FULL_PLACES = 10;

/** A term as it is shown. `points` is its share of a level's move, and `value` is then in basis points. */
export interface ShownTerm extends Term {
  readonly points?: string;
}

/** Rounds the long decimals in a sentence: a spread to two places, a level or a notional to four, and a fraction to six. */
const shortened = (text: string): string =>
  text.replace(/(?<![\w.])(\d+\.\d{3,})( bp)?(?![\w.]\w)/g, (whole, digits: string, bp?: string) => {
    const places = bp ? SHORT.bp : Number(digits) >= 10 ? SHORT.points : SHORT.other;
    return placesOf(digits) > places ? new Exact(digits).toFixed(places) + (bp ?? '') : whole;
  });

export const shortFigure = (digits: string, isFull: boolean, places = SHORT.other): string =>
  figure(digits, isFull ? undefined : Math.min(placesOf(digits), places));

/** The server gives each term of a level as a fraction of the level of the day before, and last their sum, the return. */
function levelTerms({ value: level, terms }: ExplainedFigure, total: Term, isFull: boolean): ShownTerm[] {
  const before = new Exact(level).div(new Exact(total.value).plus(1));
  const inUnits = (fraction: string, unit: Decimal.Value, places: number): string =>
    signedFigure(new Exact(fraction).times(unit).toFixed(isFull ? FULL_PLACES : places));
  return terms
    .filter((term) => isFull || term.detail !== 'none')
    .map((term) => ({
      ...term,
      value: inUnits(term.value, 10_000, SHORT.bp),
      points: inUnits(term.value, before, SHORT.points),
      detail: term.detail?.replace('each a fraction of', 'as a move from'),
    }));
}

/** A level's terms come in basis points and index points. Unless `isFull`, figures are rounded and terms that did not arise are left out. */
export function shownTerms(kind: string, explained: ExplainedFigure, isFull: boolean): ShownTerm[] {
  const total = explained.terms.at(-1);
  const terms =
    kind === 'level' && total?.name === 'return'
      ? levelTerms(explained, total, isFull)
      : explained.terms.map((term) => ({ ...term, value: shortFigure(term.value, isFull) }));
  if (isFull) return terms;
  return terms.map((term) => ({
    ...term,
    part: term.part && shortened(term.part),
    detail: term.detail && shortened(term.detail),
  }));
}
