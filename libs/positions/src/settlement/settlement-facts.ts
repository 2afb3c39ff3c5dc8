import { type Centre, type Currency, type DecimalString, type IsoDate, moneyString } from '@rollbook/conventions';
import { defineFact } from '@rollbook/declarations';
import { type EntityId } from '@rollbook/indices';
import { type Flow, type FlowKind } from '../cashflows/flow';
import { CASH_RULES_VERSION } from '../cashflows/rules-version';
import { type Owner } from '../owners/owner';
import { positionId, type PositionKey, tradeOfId } from '../trades/ids';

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

export function settlementOf(paid: Flow): Settlement {
  const { id, flow, kind, book, counterparty, date, settlementDate, currency, centres, entity, adjusts } = paid;
  const trade = tradeOfId(id);
  return {
    trade,
    part: id === trade ? undefined : id.slice(trade.length + 1),
    flow,
    kind,
    book,
    counterparty,
    date,
    settlementDate,
    currency,
    centres,
    amount: moneyString(paid.amount, currency),
    entity,
    adjusts,
    physical: paid.physical ? true : undefined,
    rulesVersion: CASH_RULES_VERSION,
  };
}
