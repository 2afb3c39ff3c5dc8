import { type Decimal, type IsoDate } from '@rollbook/conventions';
import { type Facts } from '@rollbook/declarations';
import { type EntityId, isHard, poolAfterAuction, poolOn, trancheHit } from '@rollbook/indices';
import { type Contract } from '../contracts/contract';
import { eventsCovered, namesHeld, tierHeld } from '../contracts/names-held';
import { lossOn } from '../contracts/underlying';

/** What one name's default, taken alone, would do to a unit of face. */
interface DefaultPayout {
  readonly entity: EntityId;
  /** The fall in current notional. */
  readonly fall: Decimal;
  readonly loss: Decimal;
  /** True where its credit event is already determined, and it has yet to settle. */
  readonly isPending: boolean;
}

/**
 * The payout for each name that a contract holds on a date. After maturity, only names that still await settlement
 * count.
 */
export function defaultPayouts(facts: Facts, contract: Contract, date: IsoDate, recovery: Decimal): DefaultPayout[] {
  const { series, tenor, tranche, maturity } = contract;
  const pool = poolOn(facts, series, tenor, date);
  return namesHeld(facts, contract, date).flatMap(({ entity, weight }) => {
    const isPending = eventsCovered(facts, contract, entity, date).some(({ kind, outcomes }) => {
      const outcome = outcomes[tierHeld(facts, contract, entity)];
      return isHard(kind) || !outcome || outcome.date >= date;
    });
    if (date > maturity && !isPending) return [];
    if (!tranche) return { entity, isPending, fall: weight, loss: lossOn(weight, 'auction', recovery) };
    const after = poolAfterAuction(pool, weight, recovery);
    return { entity, isPending, ...trancheHit(tranche, pool, after) };
  });
}
