import { type Currency, type Decimal, type IsoDate, ZERO } from '@rollbook/conventions';
import { type Facts, type Note } from '@rollbook/declarations';
import { type Flow } from '../cashflows/flow';
import { type Owner } from '../owners/owner';
import { flowsSelected, type Selection } from '../settlement/selection';
import { Totals } from './totals';

/** The unconfirmed flows of one settlement date, book, counterparty and currency. */
export interface Payment extends Owner {
  readonly settlementDate: IsoDate;
  readonly currency: Currency;
  flows: number;
  coupons: number;
  receive: Decimal;
  pay: Decimal;
}

export const netOf = ({ receive, pay }: Payment): Decimal => receive.minus(pay);

function add(payment: Payment, { amount, kind }: Flow): void {
  payment.flows++;
  if (kind === 'coupon') payment.coupons++;
  if (amount.isPositive()) payment.receive = payment.receive.plus(amount);
  else payment.pay = payment.pay.minus(amount);
}

/** By settlement date, then book, counterparty and currency. */
export function paymentsOf(facts: Facts, selection: Selection, note?: Note): Payment[] {
  const payments = new Totals<[IsoDate, string, string, Currency], Payment>(
    (settlementDate, book, counterparty, currency) => {
      const nothing = { flows: 0, coupons: 0, receive: ZERO, pay: ZERO };
      return { settlementDate, book, counterparty: counterparty || undefined, currency, ...nothing };
    },
  );
  for (const flow of flowsSelected(facts, selection, note)) {
    if (flow.confirmation !== undefined) continue;
    add(payments.of(flow.settlementDate, flow.book, flow.counterparty ?? '', flow.currency), flow);
  }
  return payments.sorted().map(([, payment]) => payment);
}
