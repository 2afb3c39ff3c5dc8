import { type Currency, type IsoDate } from '@rollbook/conventions';
import { column, defineView } from '@rollbook/declarations';
import { Totals } from '../books/totals';
import { OwnerFilter } from '../fields';
import { ownerOn } from '../owners/owner';
import { moneyCell, moneyOfUnits, plusKnown } from './minor-units';
import { valuedIn } from './valuations-view';
import { type Valued } from './valuer';

class Tally {
  positions = 0;
  missing = 0;
  stale = 0;
  accrued = 0n;
  clean: bigint | undefined;
  markToMarket: bigint | undefined;
  dv01: bigint | undefined;
  vega: bigint | undefined;
}

/** Sums of valuations by book and currency. */
export class ValuationTotals {
  readonly #totals = new Totals<[book: string, Currency], Tally>(() => new Tally());

  constructor(private readonly asOf: IsoDate) {}

  add({ item, shared, currency, clean, accrued, dv01, vega }: Valued): void {
    const tally = this.#totals.of(ownerOn(item, this.asOf).book, currency);
    tally.positions++;
    if (clean === undefined) tally.missing++;
    if (shared.unit.mark?.staleness) tally.stale++;
    tally.accrued += accrued;
    tally.clean = plusKnown(tally.clean, clean);
    tally.markToMarket = plusKnown(tally.markToMarket, clean === undefined ? undefined : clean + accrued);
    tally.dv01 = plusKnown(tally.dv01, dv01);
    tally.vega = plusKnown(tally.vega, vega);
  }

  get rows() {
    return this.#totals.sorted().map(([[book, currency], tally]) => ({
      book,
      currency,
      positions: tally.positions,
      cleanValue: moneyCell(tally.clean, currency),
      accrued: moneyOfUnits(tally.accrued, currency),
      markToMarket: moneyCell(tally.markToMarket, currency),
      dv01: moneyCell(tally.dv01, currency),
      vega: moneyCell(tally.vega, currency),
      missing: tally.missing,
      stale: tally.stale,
    }));
  }
}

export const valuationTotalsView = defineView({
  name: 'valuation-totals',
  summary: "Each book's mark to market and risk by currency, with how many marks are missing or stale.",
  keys: OwnerFilter,
  example: { book: 'main' },
  columns: {
    book: column.text('The book.'),
    currency: column.text('The currency.'),
    positions: column.whole('How many positions and options are open.'),
    cleanValue: column.money('The clean value of those that have a mark.'),
    accrued: column.money('The coupon accrued on all of them.'),
    markToMarket: column.money('Clean value plus accrued, of those that have a mark.'),
    dv01: column.money('The gain from every spread one basis point wider, of those that have a DV01.'),
    vega: column.money("The options' gain from one more point of volatility, of either kind."),
    missing: column.whole('How many have no mark, and are left out of the values.'),
    stale: column.whole('How many have a stale mark.'),
  },
  rowKey: ['book', 'currency'],
  rows(facts, keys, context) {
    const totals = new ValuationTotals(context.asOf);
    for (const valued of valuedIn(facts, keys, context)) totals.add(valued);
    return totals.rows;
  },
  everyKey: () => [{}],
});
