import { compareText, type IsoDate, type Tenor } from '@rollbook/conventions';
import { type Facts } from '@rollbook/declarations';
import { recoveryAt, type Removal, removalsOf, requireTenor, type Series } from '@rollbook/indices';
import { Fraction } from '../amounts/fraction';
import { inSequence, lossOn, type NewReduction, type Underlying } from './underlying';

function reductionOf({ entity, exit, sources, ...removal }: Removal, maturity: IsoDate): NewReduction[] {
  if (!exit || exit.determinationDate > maturity) return [];
  const { cause, date, determinationDate, outcome } = exit;
  const weight = Fraction.of(removal.weight);
  const recovery = cause === 'auction' && outcome ? recoveryAt(outcome, maturity) : undefined;
  const amounts = { weight, recovery, fall: weight, loss: lossOn(weight, cause, recovery) };
  return [{ entity, cause, date, determinationDate, ...amounts, sources: [...sources, ...exit.sources] }];
}

/**
 * An index as held by trades made on `heldSince`. They keep a name that a later poll removes until
 * it exits, and a tenor that matured before a determination date is spared.
 */
export function indexUnderlying(facts: Facts, series: Series, tenor: Tenor, heldSince: IsoDate): Underlying {
  const { maturity } = requireTenor(series, tenor);
  const removals = removalsOf(facts, series);
  const neverHeld = removals.filter(({ cause, effectiveDate }) => cause === 'poll' && effectiveDate <= heldSince);
  const openingFactor = Fraction.ONE.minus(Fraction.sum(neverHeld.map(({ weight }) => Fraction.of(weight))));
  const reductions = removals
    .flatMap((removal) => (neverHeld.includes(removal) ? [] : reductionOf(removal, maturity)))
    .sort((a, b) => compareText(a.date, b.date));
  return {
    series,
    tenor,
    maturity,
    heldSince,
    openingFactor,
    reductions: inSequence(openingFactor, reductions),
    sources: [series.position, ...neverHeld.flatMap(({ sources }) => sources)],
  };
}
