import { compareText, type IsoDate, sumOf, type Tenor } from '@rollbook/conventions';
import { type Facts } from '@rollbook/declarations';
import { recoveryAt, type Removal, removalsOf, requireTenor, type Series } from '@rollbook/indices';
import { labelled, lossOn, type NewReduction, settlementOn, type Underlying } from './underlying';

function reductionOf(
  { entity, tier, weight, fromTrades, sources }: Removal,
  series: Series,
  maturity: IsoDate,
): NewReduction[] {
  if (!fromTrades || fromTrades.determinationDate > maturity) return [];
  const { cause, date, determinationDate, outcome } = fromTrades;
  const settlementDate = settlementOn(series, date, outcome);
  const recovery = cause === 'auction' && outcome ? recoveryAt(outcome, maturity) : undefined;
  const amounts = { weight, recovery, fall: weight, loss: lossOn(weight, cause, recovery) };
  return [
    {
      entity,
      tier,
      cause,
      date,
      settlementDate,
      determinationDate,
      ...amounts,
      sources: [...sources, ...fromTrades.sources],
    },
  ];
}

/**
 * An index as held by trades made on `heldSince`. They keep a name that a later poll removes until that name settles. A
 * credit event does not touch a tenor that matured before its determination date.
 */
export function indexUnderlying(facts: Facts, series: Series, tenor: Tenor, heldSince: IsoDate): Underlying {
  const { maturity } = requireTenor(series, tenor);
  const removals = removalsOf(facts, series);
  const neverHeld = removals.filter(({ cause, effectiveDate }) => cause === 'poll' && effectiveDate <= heldSince);
  const openingFactor = series.openingFactor.minus(sumOf(neverHeld.map(({ weight }) => weight)));
  const reductions = removals
    .flatMap((removal) => (neverHeld.includes(removal) ? [] : reductionOf(removal, series, maturity)))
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
    sources: [series.logPosition, ...neverHeld.flatMap(({ sources }) => sources)],
  };
}
