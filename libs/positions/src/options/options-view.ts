import { moneyString } from '@rollbook/conventions';
import {
  type Cell,
  column,
  defineView,
  type Facts,
  onceEach,
  unlessRefused,
  type ViewContext,
} from '@rollbook/declarations';
import { versionOn } from '@rollbook/indices';
import { latestQuote } from '@rollbook/market-data';
import { factorString, priceString, trusted } from '../amounts/digits';
import { TradeFilter } from '../fields';
import { isOwnedBy, ownerOn } from '../owners/owner';
import { bookingsIn } from '../positions/look-up';
import { priceOf, upfrontAt } from '../trades/quotation';
import { exercisedFaceOf, openFaceOf, type Option, optionStatusOn, strikeOf } from './option';
import { adjustedStrike, optionFactor, strikeValueOn } from './strike-value';

const columns = {
  trade: column.text('The id of the option.'),
  book: column.text('The book that holds it.'),
  family: column.text('The index family.'),
  series: column.whole('The series.'),
  tenor: column.text('The tenor.'),
  version: column.whole('The version that it stays on.'),
  kind: column.text('payer or receiver.'),
  side: column.text('Whether the book bought or sold it.'),
  notional: column.money('The face not closed out.'),
  factor: column.decimal('The factor of its version.'),
  currency: column.text('The currency.'),
  tradeDate: column.date('The trade date.'),
  expiry: column.date('The expiry. It can be exercised then, or on the next business day.'),
  strikePrice: column.decimal('The strike, where it is a price.'),
  strikeBp: column.decimal('The strike, where it is a spread.'),
  premiumBp: column.decimal('The premium, in basis points.'),
  status: column.text('open, closed-out, exercised or lapsed.'),
  adjustedStrike: column.decimal('The price of the current version at which exercise breaks even, after defaults.'),
  quoteDate: column.date('The day of the latest quote of the current version, while the option is open.'),
  indexPrice: column.decimal('That quote, as a clean price.'),
  moneyness: column.text("in, at or out of the money, for the option's buyer."),
  counterparty: column.text('The dealer or clearing house that is paid.'),
  externalId: column.text('Its id at the counterparty or in another system.'),
  exercised: column.money('The face exercised, once it is. The rest has lapsed.'),
};

/** A spread strike is priced on the day of exercise, or until then on the day of the latest quote. */
function againstMarket(facts: Facts, option: Option, { asOf, note }: ViewContext) {
  const { terms, contract } = option;
  const status = optionStatusOn(option, asOf);
  const date = status === 'exercised' ? (option.exercise?.data.date ?? asOf) : asOf;
  if (status !== 'open' && status !== 'exercised') return {};
  const { version } = versionOn(facts, contract.series, date);
  const quote = status === 'open' ? latestQuote(facts, contract.series, terms.tenor, date, version)?.data : undefined;
  const pricedOn = quote?.date ?? date;
  const strike = unlessRefused(note, () =>
    adjustedStrike(strikeValueOn(facts, option, date, upfrontAt(facts, contract, pricedOn, strikeOf(terms)))),
  );
  const upfront = quote && unlessRefused(note, () => upfrontAt(facts, contract, pricedOn, quote).rate);
  const price = upfront && priceOf(upfront);
  // A payer gains as the price falls.
  const gain = strike && price && trusted(terms.kind === 'payer' ? strike.minus(price) : price.minus(strike));
  const moneyness = gain && (gain.isZero() ? 'at' : gain.lt(0) ? 'out' : 'in');
  return { strike, quoteDate: quote?.date, price, moneyness };
}

export function optionRow(facts: Facts, option: Option, context: ViewContext): Record<keyof typeof columns, Cell> {
  const { strikePrice = null, strikeBp = null, ...terms } = option.terms;
  const { book, counterparty = null } = ownerOn(option, context.asOf);
  const { trade, family, series, tenor, kind, side, tradeDate, expiry, premiumBp = null } = terms;
  const { currency } = option.contract.series;
  const status = optionStatusOn(option, context.asOf);
  const market = againstMarket(facts, option, context);
  return {
    trade,
    book,
    family,
    series,
    tenor,
    version: versionOn(facts, terms, tradeDate).version,
    kind,
    side,
    notional: moneyString(openFaceOf(option, context.asOf), currency),
    factor: factorString(optionFactor(option)),
    currency,
    tradeDate,
    expiry,
    strikePrice,
    strikeBp,
    premiumBp,
    status,
    adjustedStrike: market.strike ? priceString(market.strike) : null,
    quoteDate: market.quoteDate ?? null,
    indexPrice: market.price ? priceString(market.price) : null,
    moneyness: market.moneyness ?? null,
    counterparty,
    externalId: terms.externalId ?? null,
    exercised: status === 'exercised' ? moneyString(exercisedFaceOf(option), currency) : null,
  };
}

export const optionsView = defineView({
  name: 'options',
  summary: 'Index options, with their state, adjusted strike and moneyness against the latest quote.',
  keys: TradeFilter,
  example: { book: 'main' },
  columns,
  rowKey: ['trade'],
  rows(facts, keys, { asOf, note }) {
    const context = { asOf, note: onceEach(note) };
    const rows = [];
    for (const { option } of bookingsIn(facts, keys, note)) {
      if (!option || option.opensOn > asOf || !isOwnedBy(keys, ownerOn(option, asOf))) continue;
      rows.push(optionRow(facts, option, context));
    }
    return rows;
  },
  everyKey: () => [{}],
});
