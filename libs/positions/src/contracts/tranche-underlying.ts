import { type Tenor } from '@rollbook/conventions';
import { type Facts } from '@rollbook/declarations';
import {
  openingPool,
  poolLossesOf,
  requireTenor,
  requireTranche,
  type Series,
  trancheHit,
  trancheState,
} from '@rollbook/indices';
import { labelled, settlementOn, type Underlying } from './underlying';

/** A tranche loses a name only at its auction, so no name spins off from it and polls do not affect it. */
export function trancheUnderlying(facts: Facts, series: Series, tenor: Tenor, name: string): Underlying {
  const tranche = requireTranche(series, name);
  const reductions = poolLossesOf(facts, series, tenor).map((lost) => ({
    entity: lost.entity,
    cause: lost.outcome ? ('auction' as const) : ('repaid' as const),
    tier: lost.tier,
    date: lost.effectiveDate,
    settlementDate: settlementOn(series, lost.effectiveDate, lost.outcome),
    determinationDate: lost.determinationDate,
    weight: lost.weight,
    recovery: lost.recovery,
    ...trancheHit(tranche, lost.before, lost.after),
    factor: trancheState(tranche, lost.after).factor,
    sources: lost.sources,
  }));
  return {
    series,
    tenor,
    maturity: requireTenor(series, tenor).maturity,
    tranche,
    heldSince: series.date,
    openingFactor: trancheState(tranche, openingPool(series)).factor,
    reductions: labelled(reductions),
    sources: [series.logPosition],
  };
}
