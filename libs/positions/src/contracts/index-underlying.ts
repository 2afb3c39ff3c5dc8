import { compareText, type IsoDate, ONE, sumOf, type Tenor } from '@rollbook/conventions';
import { type Facts } from '@rollbook/declarations';
import { recoveryAt, type Removal, removalsOf, requireTenor, type Series } from '@rollbook/indices';
import { labelled, lossOn, type NewReduction, type Underlying } from './underlying';

function reductionOf({ entity, exit, sources, ...removal }: Removal, maturity: IsoDate): NewReduction[] {
  if (!exit || exit.determinationDate > maturity) return [];
  const { cause, date, determinationDate, outcome } = exit;
  const weight = removal.weight;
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
  const openingFactor = ONE.minus(sumOf(neverHeld.map(({ weight }) => weight)));
  const reductions = removals
    .flatMap((removal) => (neverHeld.includes(removal) ? [] : reductionOf(removal, maturity)))
    .sort((a, b) => compareText(a.date, b.date));
  let factor = openingFactor;
  return {
    series,
    tenor,
    maturity,
    heldSince,
    openingFactor,
    reductions: labelled(
      reductions.map((reduction) => ({ ...reduction, factor: (factor = factor.minus(reduction.fall)) })),
    ),
    sources: [series.position, ...neverHeld.flatMap(({ sources }) => sources)],
  };
}
