import { type Decimal, listed, Refusal, type Tenor } from '@rollbook/conventions';
import { type Facts } from '@rollbook/declarations';
import {
  poolLossesOf,
  type PoolState,
  requireTenor,
  type Series,
  seriesName,
  type SeriesTranche,
  trancheState,
} from '@rollbook/indices';
import { Fraction } from '../amounts/fraction';
import { inSequence, type Underlying } from './underlying';

/** Past any weight times a recovery, and short of the error that a division by the width leaves. */
const EXACT_PLACES = 30;

function requireTranche(series: Series, name: string): SeriesTranche {
  const found = series.tranches.find(({ tranche }) => tranche === name);
  if (found) return found;
  const known = listed(series.tranches.map(({ tranche }) => tranche)) || 'none';
  const message = `${seriesName(series)} has no tranche ${name}. It has ${known}.`;
  throw new Refusal('unknown-tranche', message, { field: 'tranche' });
}

/** As a pool moves from one state to another: the fall in the tranche's factor, and the rise in what it has paid. */
export function trancheHit(
  tranche: SeriesTranche,
  before: PoolState,
  after: PoolState,
): { fall: Fraction; loss: Fraction } {
  const width = tranche.detach.minus(tranche.attach);
  const exact = (share: Decimal): Fraction =>
    Fraction.of(share.times(width).toDecimalPlaces(EXACT_PLACES)).over(Fraction.of(width));
  const [was, is] = [trancheState(tranche, before), trancheState(tranche, after)];
  return { fall: exact(was.factor.minus(is.factor)), loss: exact(is.paid.minus(was.paid)) };
}

/** A tranche loses a name only at its auction, so nothing spins off and polls pass it by. */
export function trancheUnderlying(facts: Facts, series: Series, tenor: Tenor, name: string): Underlying {
  const tranche = requireTranche(series, name);
  const reductions = poolLossesOf(facts, series, tenor).map((lost) => ({
    entity: lost.entity,
    cause: lost.effectiveDate === lost.determinationDate ? ('repaid' as const) : ('auction' as const),
    date: lost.effectiveDate,
    determinationDate: lost.determinationDate,
    weight: Fraction.of(lost.weight),
    recovery: lost.recovery,
    ...trancheHit(tranche, lost.before, lost.after),
    sources: lost.sources,
  }));
  return {
    series,
    tenor,
    maturity: requireTenor(series, tenor).maturity,
    tranche,
    heldSince: series.date,
    openingFactor: Fraction.ONE,
    reductions: inSequence(Fraction.ONE, reductions),
    sources: [series.position],
  };
}
