import { counted, groupBy, type IsoDate, moneyString, sumOf } from '@rollbook/conventions';
import { type AgendaItem, type Facts, type Note } from '@rollbook/declarations';
import { NO_COUNTERPARTY, ownerName } from '../owners/owner';
import { netOf, type Payment, paymentsOf } from './payments';

/**
 * The agenda item for some payments of one owner and currency, given in date order. Its command confirms their flows
 * and no others.
 */
function itemOf(payments: readonly Payment[], asOf: IsoDate): AgendaItem[] {
  const [first, last] = [payments[0], payments.at(-1)];
  if (!first || !last) return [];
  const { settlementDate: due, book, counterparty = NO_COUNTERPARTY, currency } = first;
  const net = sumOf(payments.map(netOf));
  const flows = payments.reduce((count, payment) => count + payment.flows, 0);
  const kind = due >= asOf && first.coupons === flows ? 'coupon' : 'payment';
  const sum = `${moneyString(net.abs(), currency)} ${currency} net to ${net.lt(0) ? 'pay' : 'receive'}`;
  const state = due < asOf ? ' not yet confirmed as settled' : '';
  const detail = `${sum}, in ${counted(flows, kind === 'coupon' ? kind : 'flow')}${state}.`;
  const amount = moneyString(net, currency);
  const fields = { book, counterparty, currency, since: due, through: last.settlementDate, amount };
  const subject = `${ownerName(first)} ${currency}`;
  return [{ due, kind, subject, detail, command: 'ConfirmSettlement', fields }];
}

/** One item for each payment. All that an owner has overdue in a currency is one item, due when the oldest was. */
export function cashItems(facts: Facts, asOf: IsoDate, through: IsoDate, note: Note): AgendaItem[] {
  const groups = groupBy(paymentsOf(facts, { through }, note), ({ settlementDate, book, counterparty, currency }) =>
    [settlementDate < asOf ? '' : settlementDate, book, counterparty, currency].join('\0'),
  );
  return [...groups.values()].flatMap((payments) => itemOf(payments, asOf));
}
