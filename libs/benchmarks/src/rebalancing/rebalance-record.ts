import { isDeepStrictEqual } from 'node:util';
import { ZERO } from '@rollbook/conventions';
import { type Day, type Leg } from '../calculation/day';
import { exactLevel } from '../levels/places';
import { RULES_VERSION } from '../publication/publications';
import { type Rebalance, type RebalancedLeg } from './rebalance-facts';

const contractKey = ({ closing }: Leg): string =>
  `${closing.family} ${closing.series} ${closing.version} ${closing.tenor}`;

/** Each contract held before or after the day's trades. */
export function tradesOf({ earnings, legs }: Day): RebalancedLeg[] {
  const before = new Map(earnings.map(({ after }) => [contractKey(after), after]));
  const after = new Map(legs.map((leg) => [contractKey(leg), leg]));
  return Array.from(new Map([...before, ...after]), ([key, { closing, protection }]) => {
    const { family, series, version, tenor } = closing;
    const notional = after.get(key)?.notional ?? ZERO;
    const trade = notional.minus(before.get(key)?.notional ?? ZERO);
    return { family, series, version, tenor, protection, notional: exactLevel(notional), trade: exactLevel(trade) };
  });
}

/** Undefined for a day with no rebalance. */
export function rebalanceOf(benchmark: string, day: Day): Rebalance | undefined {
  const { date, rebalance: kind } = day;
  return kind && { benchmark, date, kind, legs: tradesOf(day), rulesVersion: RULES_VERSION };
}

/** Whether a recorded rebalance is what the day now gives. */
export function stillHolds(recorded: Rebalance, day: Day | undefined): boolean {
  return (
    day?.date === recorded.date && day.rebalance === recorded.kind && isDeepStrictEqual(tradesOf(day), recorded.legs)
  );
}

/** Total and excess return rebalance every day, which is recorded only on request. */
export const isNotable = ({ rebalance }: Day): boolean => rebalance !== undefined && rebalance !== 'daily';
