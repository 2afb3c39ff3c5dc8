import { compareText, Decimal, type IsoDate, moneyString } from '@rollbook/conventions';
import { type Cell, column, defineView, type Fact, type Facts } from '@rollbook/declarations';
import { findSeries, versionOn } from '@rollbook/indices';
import { shownFrom } from '../contracts/carried-in';
import { TradeFilter } from '../fields';
import { OptionBooked, type OptionTerms } from '../options/option-facts';
import { isOwnedBy } from '../owners/owner';
import { requireBooking, requireKnownOwner } from '../positions/look-up';
import { tradeOfId } from './ids';
import { type Deal, type Trade, TradeBooked } from './trade-facts';

const columns = {
  trade: column.text('The id of the trade or option.'),
  externalId: column.text('Its id at the counterparty or in another system.'),
  product: column.text('index, tranche or option.'),
  book: column.text('The book that it was booked in, before any transfer.'),
  counterparty: column.text('Whom it was dealt with, before any transfer.'),
  family: column.text('The index family.'),
  series: column.whole('The series.'),
  tenor: column.text('The tenor.'),
  version: column.whole('The version that it held at the start.'),
  tranche: column.text('Its quoted points, for a tranche.'),
  protection: column.text('buy or sell, for an index or a tranche.'),
  notional: column.money('The face dealt, before any unwind or close-out.'),
  currency: column.text('The currency.'),
  tradeDate: column.date('The trade date.'),
  price: column.decimal('The clean price, where it was dealt at one.'),
  spreadBp: column.decimal('The spread, where it was dealt at one.'),
  upfrontPct: column.decimal('The clean upfront, where it was dealt at one.'),
  couponBp: column.decimal('The running coupon, where the trade gave its own.'),
  accrual: column.text('exclusive, where the trade asked for it.'),
  kind: column.text('payer or receiver, for an option.'),
  side: column.text('Whether the book bought or sold the option.'),
  expiry: column.date("The option's expiry."),
  strikePrice: column.decimal("The option's strike, where it is a price."),
  strikeBp: column.decimal("The option's strike, where it is a spread."),
  premiumBp: column.decimal("The option's premium, in basis points."),
  position: column.position('Where its booking stands in the log. Void and supersedes take this.'),
};

type TradeRow = Record<keyof typeof columns, Cell>;
type Booked = Fact<Trade> | Fact<OptionTerms>;

const BLANK = Object.fromEntries(Object.keys(columns).map((name) => [name, null])) as TradeRow;

function productOf(terms: Trade | OptionTerms): string {
  if ('kind' in terms) return 'option';
  return terms.tranche === undefined ? 'index' : 'tranche';
}

/** This view reads only the terms as dealt, so it also shows a trade whose positions cannot be worked out. */
function tradeRow(facts: Facts, { data, logPosition }: Booked): TradeRow {
  const series = findSeries(facts, data);
  return {
    ...BLANK,
    ...data,
    product: productOf(data),
    version: series ? versionOn(facts, series, data.tradeDate).version : null,
    notional: series ? moneyString(new Decimal(data.notional), series.currency) : data.notional,
    currency: series?.currency ?? null,
    position: logPosition,
  };
}

function isDealtBy(facts: Facts, terms: Trade | OptionTerms, asOf: IsoDate): boolean {
  const series = findSeries(facts, terms);
  return (series ? shownFrom(series, terms.tradeDate) : terms.tradeDate) <= asOf;
}

function dealsNamed(facts: Facts, id: string | undefined): Booked[] {
  if (id === undefined) return [...facts.all(TradeBooked), ...facts.all(OptionBooked)];
  const key: Pick<Deal, 'trade'> = { trade: tradeOfId(id) };
  const booked = facts.find(TradeBooked, key) ?? facts.find(OptionBooked, key);
  if (!booked || id !== key.trade) requireBooking(facts, id);
  return booked ? [booked] : [];
}

export const tradesView = defineView({
  name: 'trades',
  summary: 'Trades and options on the terms at which they were dealt, up to the as-of date.',
  keys: TradeFilter,
  example: { book: 'main' },
  columns,
  rowKey: ['trade'],
  rows(facts, keys, { asOf }) {
    const deals = dealsNamed(facts, keys.trade).filter(
      ({ data }) => isDealtBy(facts, data, asOf) && isOwnedBy(keys, data),
    );
    if (deals.length === 0) requireKnownOwner(facts, keys);
    return deals.sort((a, b) => compareText(a.data.trade, b.data.trade)).map((deal) => tradeRow(facts, deal));
  },
  everyKey: () => [{}],
});
