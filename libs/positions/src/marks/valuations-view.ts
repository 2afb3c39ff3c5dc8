import { counted, type IsoDate } from '@rollbook/conventions';
import { type Cell, column, defineView, type Facts, onceEach, type ViewContext } from '@rollbook/declarations';
import { TradeFilter } from '../fields';
import { protectionOnExercise } from '../options/option';
import { ownerOn } from '../owners/owner';
import { idOf, isOption, openMarkables } from './markable';
import { Marks } from './marks';
import { moneyCell, moneyOfUnits } from './minor-units';
import { type Valued, valuerOf } from './valuer';

const columns = {
  trade: column.text('The id of the position or option.'),
  book: column.text('The book that holds it.'),
  protection: column.text('buy or sell. For an option, what exercise would do.'),
  currentNotional: column.money('Face × factor, unsigned. An option keeps the factor of its trade date.'),
  currency: column.text('The currency.'),
  quoteDate: column.date('The day of the quote that it is marked from.'),
  price: column.decimal('The clean price. An option has a premium instead.'),
  spreadBp: column.decimal("The conventional spread. For a tranche or an option, it is the index's."),
  cleanValue: column.money('The upfront or premium that closing it would bring in. Paid is negative.'),
  accrued: column.money('The coupon accrued through the as-of date. A buyer owes it, so it is negative.'),
  markToMarket: column.money('Clean value plus accrued.'),
  dv01: column.money('The gain from a spread one basis point wider.'),
  source: column.text('quote, also where that is at another coupon, or model.'),
  stale: column.flag('Whether an old spread was carried to the as-of date.'),
  delta: column.decimal('The index notional with the same DV01 as a unit of this. It is negated for a sold option.'),
  vega: column.money("An option's gain from one more point of volatility."),
  premiumBp: column.decimal("An option's premium, in basis points."),
  volatilityPct: column.decimal("An option's volatility: implied by its quote, or read from those recorded."),
  volatilityOf: column.text('spread or price.'),
  instrument: column.text('index, tranche, single-name or option.'),
  counterparty: column.text('The dealer or clearing house.'),
  note: column.text('The input that it waits for, why it is stale, or what else to know of the mark.'),
};

export function valuationRow(valued: Valued, asOf: IsoDate): Record<keyof typeof columns, Cell> {
  const { item, face, shared, currency, clean, accrued } = valued;
  const { book, counterparty = null } = ownerOn(item, asOf);
  const { mark } = shared.unit;
  return {
    trade: idOf(item),
    book,
    protection: isOption(item) ? protectionOnExercise(item.terms) : item.protection,
    currentNotional: moneyOfUnits(valued.notional, currency),
    currency,
    quoteDate: shared.quoteDate,
    price: shared.price,
    spreadBp: shared.spreadBp,
    cleanValue: moneyCell(clean, currency),
    accrued: moneyOfUnits(accrued, currency),
    markToMarket: clean === undefined ? null : moneyOfUnits(clean + accrued, currency),
    dv01: moneyCell(valued.dv01, currency),
    source: mark?.source ?? null,
    stale: mark?.staleness !== undefined,
    delta: face.isNegative() ? shared.deltaIfSold : shared.delta,
    vega: moneyCell(valued.vega, currency),
    premiumBp: shared.premiumBp,
    volatilityPct: shared.volatilityPct,
    volatilityOf: shared.volatilityOf,
    instrument: shared.instrument,
    counterparty,
    note: shared.note,
  };
}

/** Values all that a filter names, and ends with a note of how many marks are missing or stale. */
export function* valuedIn(facts: Facts, filter: TradeFilter, { asOf, note }: ViewContext): Generator<Valued> {
  const value = valuerOf(new Marks(facts, asOf), onceEach(note));
  let [missing, stale] = [0, 0];
  for (const open of openMarkables(facts, filter, asOf, note)) {
    const valued = value(open);
    const { mark } = valued.shared.unit;
    if (!mark) missing++;
    if (mark?.staleness) stale++;
    yield valued;
  }
  if (missing > 0) note(`There is no mark for ${counted(missing, 'position')}.`);
  if (stale > 0) note(`The mark is stale for ${counted(stale, 'position')}. The agenda lists the quotes to enter.`);
}

export const valuationsView = defineView({
  name: 'valuations',
  summary: 'Mark to market, accrued and risk of open positions and options, with where each mark came from.',
  keys: TradeFilter,
  example: { book: 'main' },
  columns,
  rowKey: ['trade'],
  rows: (facts, keys, context) =>
    Array.from(valuedIn(facts, keys, context), (each) => valuationRow(each, context.asOf)),
  everyKey: () => [{}],
});
