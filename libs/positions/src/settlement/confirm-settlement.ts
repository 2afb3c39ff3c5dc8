import { FIRST_DATE, type IsoDate, moneyString, Refusal } from '@rollbook/conventions';
import { day, defineCommand, Field, Optional, text } from '@rollbook/declarations';
import { flowsIn } from '../cashflows/cashflows';
import { type Flow } from '../cashflows/flow';
import { TradeFilter } from '../fields';
import { tradeOfId } from '../trades/ids';
import { CASH_RULES_VERSION, CashflowSettled, type Settlement } from './settlement-facts';

class ConfirmSettlement extends TradeFilter {
  @Field(day(), 'Confirms each flow that settles on or before this day, which may not be in the future.')
  through!: IsoDate;

  @Optional(text({ maxLength: 500 }), 'Only this flow, as the cashflows view names it. By default, all.')
  flow?: string;
}

function settlementOf(paid: Flow): Settlement {
  const { id, flow, kind, book, date, settlementDate, currency, centres, entity, adjusts } = paid;
  const trade = tradeOfId(id);
  return {
    trade,
    part: id === trade ? undefined : id.slice(trade.length + 1),
    flow,
    kind,
    book,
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

export const confirmSettlement = defineCommand({
  type: 'ConfirmSettlement',
  summary: 'Confirm that cash flows have been paid. They never change again: a later correction gives an adjustment.',
  fields: ConfirmSettlement,
  example: { book: 'main', through: '2020-06-22' },
  decide(facts, command, { today, warn }) {
    const { through } = command;
    if (through > today) {
      const message = `through is ${through}, but today is ${today}. A flow can be confirmed only once it has settled.`;
      throw new Refusal('not-yet-settled', message, { field: 'through' });
    }
    const settlements: Settlement[] = [];
    let isAnyDue = false;
    for (const flow of flowsIn(facts, command, { from: FIRST_DATE, through })) {
      if (flow.settlementDate > through || (command.flow ?? flow.flow) !== flow.flow) continue;
      isAnyDue = true;
      if (flow.confirmation === undefined) settlements.push(settlementOf(flow));
    }
    if (!isAnyDue && command.flow !== undefined) {
      const message = `No flow ${command.flow} settles by ${through}. The cashflows view gives each flow's name and settlement date.`;
      throw new Refusal('unknown-flow', message, { field: 'flow' });
    }
    if (!isAnyDue) warn(`No flow settles by ${through}, so there is nothing to confirm.`);
    return settlements.map((settlement) => CashflowSettled.of(settlement));
  },
});
