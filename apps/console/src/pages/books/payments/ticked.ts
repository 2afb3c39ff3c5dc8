import { type CommandInput, type Row } from '@rollbook/client';
import { sumFigures } from '../../../format/figures';
import { textOf } from '../../../format/words';
import { NO_COUNTERPARTY } from '../no-counterparty';

/**
 * What is ticked, by the key of each payment: the payment itself, or some of its flows.
 * They are kept as they were seen, so that the ledger refuses any whose amount has changed since.
 */
export type Ticked = ReadonlyMap<string, { readonly payment: Row; readonly flows?: ReadonlyMap<string, Row> }>;

export const NOTHING_TICKED: Ticked = new Map();

/** The keys that select a payment's flows, and no others. */
export const keysOf = ({ settlementDate, book, counterparty, currency }: Row) => ({
  settlementDate: textOf(settlementDate),
  book: textOf(book),
  counterparty: textOf(counterparty ?? NO_COUNTERPARTY),
  currency: textOf(currency),
});

export const paymentKey = (payment: Row): string => JSON.stringify(Object.values(keysOf(payment)));
const flowKey = ({ trade, flow }: Row): string => JSON.stringify([trade, flow]);

export function isPaymentTicked(ticked: Ticked, payment: Row): boolean {
  const entry = ticked.get(paymentKey(payment));
  return entry !== undefined && entry.flows === undefined;
}

export function isFlowTicked(ticked: Ticked, payment: Row, flow: Row): boolean {
  const entry = ticked.get(paymentKey(payment));
  return entry !== undefined && (entry.flows?.has(flowKey(flow)) ?? true);
}

export function tickPayments(ticked: Ticked, payments: readonly Row[], isTicked: boolean): Ticked {
  const next = new Map(ticked);
  for (const payment of payments) {
    if (isTicked) next.set(paymentKey(payment), { payment });
    else next.delete(paymentKey(payment));
  }
  return next;
}

/** `all` is every flow of the payment. Ticking the last of them ticks the payment. */
export function tickFlows(
  ticked: Ticked,
  payment: Row,
  all: readonly Row[],
  some: readonly Row[],
  isTicked: boolean,
): Ticked {
  const changed = new Set(some.map(flowKey));
  const kept = all.filter((flow) => (changed.has(flowKey(flow)) ? isTicked : isFlowTicked(ticked, payment, flow)));
  if (kept.length === 0 || kept.length === all.length) return tickPayments(ticked, [payment], kept.length > 0);
  const flows = new Map(kept.map((flow) => [flowKey(flow), flow]));
  return new Map(ticked).set(paymentKey(payment), { payment, flows });
}

/** One for each whole payment and each single flow. Each states its amount. */
export function confirmationsOf(ticked: Ticked): CommandInput[] {
  return [...ticked.values()].flatMap(({ payment, flows }) => {
    const { settlementDate, ...owner } = keysOf(payment);
    const command = { type: 'ConfirmSettlement', ...owner, since: settlementDate, through: settlementDate };
    if (!flows) return [{ ...command, amount: payment.net }];
    return [...flows.values()].map(({ trade, flow, amount }) => ({ ...command, trade, flow, amount }));
  });
}

export interface TickedTotal {
  readonly currency: string;
  readonly net: string;
  readonly flows: number;
}

export function totalsOf(ticked: Ticked): TickedTotal[] {
  const entries = [...ticked.values()];
  const currencies = [...new Set(entries.map(({ payment }) => textOf(payment.currency)))].sort();
  return currencies.map((currency) => {
    const own = entries.filter(({ payment }) => payment.currency === currency);
    const amounts = own.flatMap(({ payment, flows }) =>
      flows ? Array.from(flows.values(), ({ amount }) => amount) : [payment.net],
    );
    const flows = own.reduce((count, { payment, flows }) => count + (flows?.size ?? Number(payment.flows)), 0);
    return { currency, net: sumFigures(amounts.map(textOf)), flows };
  });
}
