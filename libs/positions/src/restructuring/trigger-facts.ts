import { defineFact } from '@rollbook/declarations';
import { type Notice } from '../contracts/single-name-underlying';
import { positionId, type PositionKey } from '../trades/ids';

export const PARTIES = ['buyer', 'seller'] as const;

export interface Trigger extends Required<PositionKey>, Notice {
  /** The side of the protection that gave notice. */
  readonly party: (typeof PARTIES)[number];
}

export const RestructuringTriggered = defineFact({
  type: 'RestructuringTriggered',
  groupBy: ['trade'],
  keyBy: ['part', 'entity', 'occurrence'],
  describe: (trigger: Trigger) => `the triggering of ${positionId(trigger)}`,
});
