import { type Centre, type Currency, type DecimalString, type IsoDate } from '@rollbook/conventions';
import { defineFact } from '@rollbook/declarations';
import { type EntityId } from '@rollbook/indices';
import { type FlowKind } from '../cashflows/flow';
import { type Owner } from '../owners/owner';
import { positionId, type PositionKey } from '../trades/ids';

/** Raise it whenever a release changes how any cash flow is worked out. */
export const CASH_RULES_VERSION = 1;

/** A flow exactly as it was paid. It stands on its own, as the trade behind it may be corrected or voided. */
export interface Settlement extends PositionKey, Owner {
  readonly flow: string;
  readonly kind: FlowKind;
  readonly date: IsoDate;
  readonly settlementDate: IsoDate;
  readonly currency: Currency;
  readonly centres: readonly Centre[];
  readonly amount: DecimalString;
  readonly entity?: EntityId;
  readonly physical?: true;
  /** For an adjustment, the flow that it corrects. */
  readonly adjusts?: string;
  readonly rulesVersion: number;
}

export const CashflowSettled = defineFact({
  type: 'CashflowSettled',
  groupBy: ['trade'],
  keyBy: ['part', 'flow'],
  describe: (settlement: Settlement) => `the settlement of ${settlement.flow} of ${positionId(settlement)}`,
});
