import {
  compareText,
  counted,
  type Currency,
  Decimal,
  type DecimalString,
  type IsoDate,
  listed,
  moneyString,
  Refusal,
  sumOf,
} from '@rollbook/conventions';
import { choice, day, decimal, defineCommand, Field, Optional, text } from '@rollbook/declarations';
import { FLOW_KINDS, type FlowKind } from '../cashflows/flow';
import { currencyField, TradeFilter } from '../fields';
import { flowsSelected } from './selection';
import { CashflowSettled, type Settlement, settlementOf } from './settlement-facts';

class ConfirmSettlement extends TradeFilter {
  @Field(day(), 'Confirms each flow that settles on or before this day, which may not be in the future.')
  through!: IsoDate;

  @Optional(text({ maxLength: 500 }), 'Only this flow, as the cashflows view names it. By default, all.')
  flow?: string;

  @Optional(day(), 'The first settlement date. By default, every earlier flow that is not yet confirmed.')
  since?: IsoDate;

  @Optional(currencyField(), 'Only flows in this currency. By default, all.')
  currency?: Currency;

  @Optional(choice(FLOW_KINDS), 'Only flows of this kind. By default, all.')
  kind?: FlowKind;

  @Optional(
    decimal(),
    'The net amount that moved: received is positive, paid is negative. Refused unless the flows to be confirmed add up to it.',
  )
  amount?: DecimalString;
}

function requireNetAmount(settlements: readonly Settlement[], amount: DecimalString): void {
  const currencies = [...new Set(settlements.map(({ currency }) => currency))].sort(compareText);
  const [currency] = currencies;
  if (currencies.length > 1) {
    const message = `amount is ${amount}, but the flows selected are in ${listed(currencies)}, which are never added together. Give currency.`;
    throw new Refusal('mixed-currencies', message, { field: 'currency' });
  }
  const net = sumOf(settlements.map((each) => new Decimal(each.amount)));
  if (net.eq(amount)) return;
  const mend = net.neg().eq(amount)
    ? 'Turn the sign: received is positive, and paid is negative.'
    : 'The payments and cashflows views show what is still to be confirmed.';
  const found = currency
    ? `the ${counted(settlements.length, 'unconfirmed flow')} selected ${settlements.length === 1 ? 'is' : 'come to'} ${moneyString(net, currency)} ${currency}`
    : 'no unconfirmed flow is selected';
  throw new Refusal('amount-differs', `amount is ${amount}, but ${found}. ${mend}`, { field: 'amount' });
}

export const confirmSettlement = defineCommand({
  type: 'ConfirmSettlement',
  summary: 'Confirm that cash flows have been paid. They never change again: a later correction gives an adjustment.',
  fields: ConfirmSettlement,
  example: { book: 'main', through: '2020-06-22' },
  decide(facts, command, { today, warn }) {
    const { since, through, amount } = command;
    if (through > today) {
      const message = `through is ${through}, but today is ${today}. A flow can be confirmed only once it has settled.`;
      throw new Refusal('not-yet-settled', message, { field: 'through' });
    }
    if (since !== undefined && since > through) {
      const message = `since is ${since}, which is after through, ${through}. Give that day or an earlier one.`;
      throw new Refusal('invalid-field', message, { field: 'since' });
    }
    const settlements: Settlement[] = [];
    let isAnyDue = false;
    for (const flow of flowsSelected(facts, command, command.trade === undefined ? warn : undefined)) {
      isAnyDue = true;
      if (flow.confirmation === undefined) settlements.push(settlementOf(flow));
    }
    const when = since === undefined ? `by ${through}` : `from ${since} to ${through}`;
    if (!isAnyDue && command.flow !== undefined) {
      const message = `No flow ${command.flow} settles ${when}. The cashflows view gives each flow's name and settlement date.`;
      throw new Refusal('unknown-flow', message, { field: 'flow' });
    }
    if (amount !== undefined) requireNetAmount(settlements, amount);
    if (!isAnyDue) warn(`No flow settles ${when}, so there is nothing to confirm.`);
    return settlements.map((settlement) => CashflowSettled.of(settlement));
  },
});
