import { defineFact, type Fact, type Facts } from '@rollbook/declarations';
import { type Notice } from '../contracts/single-name-underlying';
import { positionId, type PositionKey } from '../trades/ids';

export const PARTIES = ['buyer', 'seller'] as const;

export interface Trigger extends Required<PositionKey>, Notice {
  /** Set on the other party's notice, where both gave one. */
  readonly second?: true;
}

export const RestructuringTriggered = defineFact({
  type: 'RestructuringTriggered',
  groupBy: ['trade'],
  keyBy: ['part', 'entity', 'occurrence', 'second'],
  describe: (trigger: Trigger) => `the triggering of ${positionId(trigger)}`,
});

/** The notices of one position for one restructuring: at most one from each party. */
export function noticesGiven(facts: Facts, key: Omit<Trigger, 'date' | 'party'>): Fact<Trigger>[] {
  return [undefined, true as const].flatMap((second) => facts.find(RestructuringTriggered, { ...key, second }) ?? []);
}
