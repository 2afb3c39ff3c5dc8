import { type DecimalString, Refusal } from '@rollbook/conventions';
import {
  choice,
  decimal,
  type DecisionContext,
  defineCommand,
  type Facts,
  Field,
  type NewFact,
  Optional,
} from '@rollbook/declarations';
import { requireSeries, trancheField } from '@rollbook/indices';
import { type Accrual, ACCRUALS } from '../contracts/accrual';
import { factorOn, underlyingName } from '../contracts/underlying';
import { DealFields, priceField, spreadField, upfrontField } from '../fields';
import { OptionBooked } from '../options/option-facts';
import { warnOfNewNames, warnOfSharedExternalId } from '../owners/names-in-use';
import { quotationOf } from './quotation';
import { warnIfOffMarket } from './off-market';
import { type Side, SIDES, type Trade, TradeBooked } from './trade-facts';
import { requireSoundTrade, requireVersionHeld, requireWholeMinorUnits, warnOfOddDate } from './trade-rules';

class BookTrade extends DealFields {
  @Field(choice(SIDES), 'Whether the book buys or sells protection.')
  protection!: Side;

  @Optional(
    priceField(),
    'The clean price, in percent of par. Give this, spreadBp or upfrontPct, unless the trade is carried in.',
  )
  price?: DecimalString;

  @Optional(spreadField(), "The conventional spread in basis points. It needs that day's curve or swap rate.")
  spreadBp?: DecimalString;

  @Optional(upfrontField(), 'The clean upfront that the protection buyer pays, in percent of current notional.')
  upfrontPct?: DecimalString;

  @Optional(trancheField(), 'A tranche by its quoted points, such as 0-15. By default, the whole index.')
  tranche?: string;

  @Optional(
    decimal({ min: 0, max: 10_000 }),
    'The running coupon in basis points; 0 for upfront only. By default that of the tranche or series.',
  )
  couponBp?: DecimalString;

  @Optional(
    choice(ACCRUALS),
    "Whether the trade date and a determination date accrue. By default inclusive, as in the market; Markit's primers are exclusive.",
  )
  accrual?: Accrual;
}

/** Checks a trade whose family is canonical. `fields` are the command's own names for what may be at fault. */
export function decideTrade(
  facts: Facts,
  trade: Trade,
  context: DecisionContext,
  fields = { trade: 'trade', date: 'tradeDate', notional: 'notional' },
): NewFact {
  const option = facts.find(OptionBooked, trade);
  if (option) {
    const message = `${trade.trade} is already the id of an option (position ${option.logPosition}). Choose another.`;
    throw new Refusal('id-taken', message, { field: fields.trade });
  }
  const contract = requireSoundTrade(facts, trade, fields.date);
  requireWholeMinorUnits(trade.notional, contract.series.currency, fields.notional);
  warnOfOddDate(contract, trade.tradeDate, fields.date, context);
  warnIfOffMarket(facts, contract, trade.tradeDate, trade, context.warn);
  warnOfNewNames(facts, trade, context.warn);
  warnOfSharedExternalId(facts, trade, context.warn);
  if (factorOn(contract, trade.tradeDate).isZero()) {
    context.warn(`${underlyingName(contract)} is wiped out by ${trade.tradeDate}, so this trade has no cash flows.`);
  }
  return TradeBooked.of(trade);
}

export const bookTrade = defineCommand({
  type: 'BookTrade',
  summary: 'Book a trade in an index or one of its tranches.',
  fields: BookTrade,
  example: {
    trade: 'T-1',
    book: 'main',
    family: 'CDX.NA.HY',
    series: 34,
    tenor: '5Y',
    protection: 'buy',
    notional: '10000000',
    tradeDate: '2020-03-30',
    price: '94',
  },
  decide(facts, command, context) {
    const { trade, book, counterparty, externalId, tenor, tranche, protection, notional, tradeDate, couponBp } =
      command;
    const quotation = quotationOf(command);
    const held = requireSeries(facts, command);
    const { family, series } = held;
    const accrual = command.accrual === 'exclusive' ? command.accrual : undefined;
    const terms = { family, series, tenor, tranche, couponBp, accrual };
    const deal = { trade, book, counterparty, externalId, protection, notional, tradeDate };
    const booked = decideTrade(facts, { ...deal, ...terms, ...quotation }, context);
    requireVersionHeld(facts, held, tradeDate, command.version);
    return [booked];
  },
});
