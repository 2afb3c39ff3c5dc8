import { defineFact, type Fact, type Facts } from '@rollbook/declarations';
import { type CreditEvent } from '@rollbook/indices';
import { positionId, type PositionKey } from '../trades/ids';
import { isNoticeOf, type CreditEventNotice } from './credit-event-notice';

export const PARTIES = ['buyer', 'seller'] as const;

export interface Trigger extends Required<PositionKey>, CreditEventNotice {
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
export function noticesGiven(facts: Facts, { trade, part }: PositionKey, event: CreditEvent): Fact<Trigger>[] {
  return facts
    .within(RestructuringTriggered, { trade })
    .filter(({ data }) => data.part === part && isNoticeOf(data, event));
}
