import { compareText, Decimal, type DecimalString, type IsoDate, moneyString } from '@rollbook/conventions';
import { type Cell, column, defineView, type Fact, type Facts, Optional } from '@rollbook/declarations';
import { entityName, findSeries } from '@rollbook/indices';
import { positionField } from '../fields';
import { OptionClosedOut, OptionExercised } from '../options/option-facts';
import { TradeTransferred } from '../owners/owner';
import { findDeal, requireBooking } from '../positions/look-up';
import { RestructuringTriggered } from '../restructuring/trigger-facts';
import { positionId, tradeOfId } from './ids';
import { TradeUnwound } from './trade-facts';

class DealingsKeys {
  @Optional(positionField(), 'Only this trade or option, with the positions that came out of it. By default, all.')
  trade?: string;
}

const columns = {
  date: column.date('The day of the dealing.'),
  kind: column.text('unwind, transfer, close-out, exercise or trigger.'),
  trade: column.text('The id of the position or option.'),
  notional: column.money('The face unwound, closed out or exercised. Empty for an exercise of all that was open.'),
  currency: column.text('The currency.'),
  price: column.decimal('The clean price, where an unwind was dealt at one.'),
  spreadBp: column.decimal('The spread, where an unwind was dealt at one.'),
  upfrontPct: column.decimal('The clean upfront, where an unwind was dealt at one.'),
  premiumBp: column.decimal('The premium of a close-out, in basis points.'),
  rolledInto: column.text('The new trade, where an unwind was one side of a roll.'),
  book: column.text('The book that a transfer moved it to.'),
  counterparty: column.text('The counterparty that a transfer moved it to.'),
  entity: column.text('The name that was triggered.'),
  party: column.text('Who triggered it: the buyer or the seller of protection.'),
  position: column.position('Where it stands in the log. Void and supersedes take this.'),
};

/** The fields that the five kinds of fact have between them. */
interface AnyDealing extends Partial<Record<'price' | 'spreadBp' | 'upfrontPct' | 'premiumBp', DecimalString>> {
  readonly trade: string;
  readonly part?: string;
  readonly date: IsoDate;
  readonly notional?: DecimalString;
  readonly rolledInto?: string;
  readonly book?: string;
  readonly counterparty?: string;
  readonly entity?: string;
  readonly party?: string;
}

const KINDS = new Map([
  [TradeUnwound.type, 'unwind'],
  [TradeTransferred.type, 'transfer'],
  [OptionClosedOut.type, 'close-out'],
  [OptionExercised.type, 'exercise'],
  [RestructuringTriggered.type, 'trigger'],
]);

const allDealings = (facts: Facts): Fact<AnyDealing>[] => [
  ...facts.all(TradeUnwound),
  ...facts.all(TradeTransferred),
  ...facts.all(OptionClosedOut),
  ...facts.all(OptionExercised),
  ...facts.all(RestructuringTriggered),
];

/** A transfer moves the whole trade, so it is listed for each of the trade's positions too. */
function dealingsOf(facts: Facts, id: string): Fact<AnyDealing>[] {
  const key = { trade: tradeOfId(id) };
  if (id !== key.trade || !findDeal(facts, id)) requireBooking(facts, id);
  const ofPositions: Fact<AnyDealing>[] = [
    ...facts.within(TradeUnwound, key),
    ...facts.within(OptionClosedOut, key),
    ...[facts.find(OptionExercised, key) ?? []].flat(),
    ...facts.within(RestructuringTriggered, key),
  ];
  const isAskedFor = ({ data }: Fact<AnyDealing>): boolean => `${positionId(data)}/`.startsWith(`${id}/`);
  return [...ofPositions.filter(isAskedFor), ...facts.within(TradeTransferred, key)];
}

function dealingRow(facts: Facts, dealing: Fact<AnyDealing>): Record<keyof typeof columns, Cell> {
  const { data } = dealing;
  const terms = findDeal(facts, data.trade);
  const currency = terms && findSeries(facts, terms)?.currency;
  return {
    date: data.date,
    kind: KINDS.get(dealing.type) ?? null,
    trade: positionId(data),
    notional: data.notional && currency ? moneyString(new Decimal(data.notional), currency) : (data.notional ?? null),
    currency: currency ?? null,
    price: data.price ?? null,
    spreadBp: data.spreadBp ?? null,
    upfrontPct: data.upfrontPct ?? null,
    premiumBp: data.premiumBp ?? null,
    rolledInto: data.rolledInto ?? null,
    book: data.book ?? null,
    counterparty: data.counterparty ?? null,
    entity: data.entity === undefined ? null : entityName(facts, data.entity, data.date),
    party: data.party ?? null,
    position: dealing.logPosition,
  };
}

export const dealingsView = defineView({
  name: 'dealings',
  summary: 'What was done to trades and options after they were booked, by date, up to the as-of date.',
  keys: DealingsKeys,
  example: { trade: 'T-1' },
  columns,
  rowKey: ['position'],
  rows: (facts, { trade }, { asOf }) =>
    (trade === undefined ? allDealings(facts) : dealingsOf(facts, trade))
      .filter(({ data }) => data.date <= asOf)
      .sort((a, b) => compareText(a.data.date, b.data.date) || a.logPosition - b.logPosition)
      .map((dealing) => dealingRow(facts, dealing)),
  everyKey: () => [{}],
});
