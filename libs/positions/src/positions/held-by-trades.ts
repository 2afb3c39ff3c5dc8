import { isLive, isSameEntity, type TradeExposure } from '@rollbook/indices';
import { type Contract } from '../contracts/contract';
import { namesHeld } from '../contracts/names-held';
import { removalsSinceTrade } from '../options/removals-since-trade';
import { optionStatusOn } from '../options/option';
import { bookingsIn } from './look-up';
import { faceOn } from './position';

/**
 * Whether a credit event, a succession or a repayment would touch a position or an open option, even though no series
 * holds the name any more.
 */
export const isHeldByTrades: TradeExposure = (facts, { entity, date, kind, tiers }) => {
  const contracts = new Set<Contract>();
  for (const { option, positions } of bookingsIn(facts)) {
    // A trade made after the determination date is settled too, so any face that was ever open from then counts.
    for (const position of positions) {
      if (position.opensOn > date || !faceOn(position, date).isZero()) contracts.add(position.contract);
    }
    if (option && optionStatusOn(option, date) === 'open') {
      for (const { contract } of removalsSinceTrade(facts, option, date)) contracts.add(contract);
    }
  }
  return [...contracts].some((contract) => {
    const { series, maturity, name } = contract;
    // Only single-name contracts matter here. The caller checks the names in a series itself.
    if (!name || !isLive(series, date) || date > maturity) return false;
    const isCovered = (kind === undefined || series.kinds.includes(kind)) && (tiers?.includes(name.tier) ?? true);
    return (
      isCovered &&
      namesHeld(facts, contract, date).some(
        (held) =>
          isSameEntity(facts, held.entity, entity) &&
          (kind !== undefined || held.triggeredOn === undefined || held.triggeredOn > date),
      )
    );
  });
};
