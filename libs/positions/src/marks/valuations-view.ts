import { counted, type Decimal, type IsoDate, moneyString, roundMoney, TupleMap } from '@rollbook/conventions';
import { column, defineView, type Facts, type Note, onceEach } from '@rollbook/declarations';
import { priceString } from '../amounts/digits';
import { couponBetween, stepIn } from '../contracts/accrual';
import { type Contract } from '../contracts/contract';
import { TradeFilter } from '../fields';
import { positionsIn } from '../positions/look-up';
import { currentNotionalOn, forSide, statusOn } from '../positions/position';
import { priceOf } from '../trades/level';
import { markOf } from './mark';

/** What the buyer owes for the period so far. On the day of maturity the last coupon covers it. */
function accruedOn(contract: Contract, asOf: IsoDate): Decimal {
  const to = stepIn(contract, asOf);
  const from = asOf < contract.maturity ? contract.schedule.accrualStart(to) : to;
  return couponBetween(contract, from, to).neg();
}

/** What the positions in one contract have in common. */
function marketOf(facts: Facts, contract: Contract, asOf: IsoDate, note: Note) {
  const isQuoted = !contract.tranche && !contract.name;
  const mark = isQuoted ? markOf(facts, contract, asOf, note) : undefined;
  const price = mark?.upfront ? priceString(priceOf(mark.upfront)) : null;
  const spreadBp = mark?.spreadBp ? priceString(mark.spreadBp) : null;
  return { isQuoted, mark, price, spreadBp, accrual: accruedOn(contract, asOf) };
}

export const valuationsView = defineView({
  name: 'valuations',
  summary: 'Mark to market, accrued and DV01 of open positions: what an unwind at the latest quote would bring in.',
  keys: TradeFilter,
  example: { book: 'main' },
  columns: {
    trade: column.text('The id of the position.'),
    book: column.text('The book that holds it.'),
    protection: column.text('buy or sell.'),
    currentNotional: column.money('Face × factor, unsigned.'),
    currency: column.text('The currency.'),
    quoteDate: column.date('The day of the latest quote of the version held.'),
    price: column.decimal('The clean price at that quote.'),
    spreadBp: column.decimal('The conventional spread at that quote.'),
    cleanValue: column.money('The upfront that an unwind would bring in. Paid is negative.'),
    accrued: column.money('The coupon accrued through the as-of date. A buyer owes it, so it is negative.'),
    markToMarket: column.money('Clean value plus accrued.'),
    dv01: column.money('The gain from a spread one basis point wider.'),
  },
  rowKey: ['trade'],
  rows(facts, keys, { asOf, note }) {
    const noteOnce = onceEach(note);
    const markets = new TupleMap((contract: Contract) => marketOf(facts, contract, asOf, noteOnce));
    let unquoted = 0;
    const rows = [];
    for (const position of positionsIn(facts, keys, asOf)) {
      if (statusOn(position, asOf) !== 'open') continue;
      const { id: trade, book, protection, contract } = position;
      const { currency } = contract.series;
      const { isQuoted, mark, price, spreadBp, accrual } = markets.of(contract);
      if (!isQuoted) unquoted++;
      const notional = currentNotionalOn(position, asOf);
      const signed = forSide(protection, notional);
      const clean = mark?.upfront && roundMoney(signed.times(mark.upfront), currency);
      const accrued = roundMoney(signed.times(accrual), currency);
      rows.push({
        trade,
        book,
        protection,
        currentNotional: moneyString(notional, currency),
        currency,
        quoteDate: mark?.quoteDate ?? null,
        price,
        spreadBp,
        cleanValue: clean === undefined ? null : moneyString(clean, currency),
        accrued: moneyString(accrued, currency),
        markToMarket: clean === undefined ? null : moneyString(clean.plus(accrued), currency),
        dv01: mark?.dv01 ? moneyString(signed.times(mark.dv01), currency) : null,
      });
    }
    if (unquoted > 0)
      note(`Tranches and single names are not marked, so only accrued is shown for ${counted(unquoted, 'position')}.`);
    return rows;
  },
  everyKey: () => [{}],
});
