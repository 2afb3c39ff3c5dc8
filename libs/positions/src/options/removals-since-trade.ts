import { type Decimal, earlierOf, type IsoDate, sumOf } from '@rollbook/conventions';
import { type Facts } from '@rollbook/declarations';
import { removalsOf } from '@rollbook/indices';
import { type Contract, contractSpunOff } from '../contracts/contract';
import { eventsCovered } from '../contracts/names-held';
import { type SingleNameTerms } from '../contracts/single-name-underlying';
import { factorOn, sourcesThrough } from '../contracts/underlying';
import { type Option } from './option';

/** A name that the index has lost since an option was dealt, and that the option still covers. */
export interface RemovalSinceTrade {
  readonly name: Omit<SingleNameTerms, 'notices'>;
  readonly weight: Decimal;
  readonly contract: Contract;
  /** Weight × (1 − recovery), where its auction is effective by the day. */
  readonly loss: Decimal;
  /** False where exercise would hand it over as a single name. */
  readonly isSettled: boolean;
  readonly sources: readonly number[];
}

/** An option stays on the version of its trade date, so it keeps every name that has left the index since. */
export function removalsSinceTrade(facts: Facts, option: Option, date: IsoDate): RemovalSinceTrade[] {
  return removalsOf(facts, option.contract.series)
    .filter(({ effectiveDate }) => option.terms.tradeDate < effectiveDate && effectiveDate <= date)
    .map((removal) => {
      const { entity, tier, effectiveDate, fromTrades } = removal;
      const eventDate = (fromTrades ?? eventsCovered(facts, option.contract, entity, effectiveDate)[0])
        ?.determinationDate;
      const name = { entity, tier, since: earlierOf(eventDate ?? effectiveDate, effectiveDate), exercisedOn: date };
      const contract = contractSpunOff(facts, option.contract, { ...name, notices: [] });
      const weight = removal.weight;
      const losses = contract.reductions.filter((reduction) => reduction.date <= date).map(({ loss }) => loss);
      return {
        name,
        weight,
        contract,
        loss: weight.times(sumOf(losses)),
        isSettled: factorOn(contract, date).isZero(),
        sources: [...removal.sources, ...sourcesThrough(contract, date)],
      };
    });
}
