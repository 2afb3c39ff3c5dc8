import { type Decimal, fromModel, listed, toPlaces } from '@rollbook/conventions';
import { column, defineView, unlessRefused } from '@rollbook/declarations';
import { everyTenor } from '../quotes/of-tenor';
import { findQuote } from '../quotes/quotes';
import { type SpreadOrPrice, spreadOf } from '../valuation';
import { BasketKeys, basketOf, INTRINSIC_METHODS } from './basket';
import { intrinsicPrice } from './intrinsic-price';

const inBp = (spreadBp: Decimal | undefined): string | null => (spreadBp ? toPlaces(spreadBp, 6) : null);

export const intrinsicView = defineView({
  name: 'intrinsic',
  summary: 'The value of an index as the sum of its names, by two methods, and its skew against the traded spread.',
  keys: BasketKeys,
  example: { family: 'CDX.NA.IG', series: 42, tenor: '5Y' },
  columns: {
    date: column.date('The day valued.'),
    method: column.text(
      "simple takes each name's spread of that tenor as flat; hazard-curve bootstraps all its tenors.",
    ),
    price: column.decimal('The intrinsic clean price, in percent of par.'),
    spreadBp: column.decimal('That price as a conventional spread, in basis points.'),
    tradedSpreadBp: column.decimal("The index's own quote that day as a spread, where there is one."),
    skewBp: column.decimal('The traded spread less the intrinsic spread.'),
  },
  rowKey: ['date', 'method'],
  rows(facts, keys, { asOf, note }) {
    const basket = basketOf(facts, keys, asOf, note);
    if (!basket) return [];
    const { series, cds, coupon, names } = basket;
    const date = cds.tradeDate;
    const spreadAt = (quoted: SpreadOrPrice) => unlessRefused(note, () => fromModel(spreadOf(cds, quoted)));
    const quote = findQuote(facts, series, keys.tenor, date);
    const traded = quote && spreadAt(quote.data);
    return INTRINSIC_METHODS.flatMap((method) => {
      const lacking = names
        .filter(({ values }) => !values[method])
        .map(({ entity, tier }) => (tier === series.tier ? entity : `${entity} (${tier})`));
      if (lacking.length > 0) {
        const wanted = method === 'simple' ? `a ${keys.tenor} quote` : 'usable quotes';
        note(`The ${method} method needs ${wanted} on ${date} for ${listed(lacking)}.`);
        return [];
      }
      const price = intrinsicPrice(
        names.flatMap(({ values }) => values[method] ?? []),
        coupon,
      );
      const spread = spreadAt({ price: price.toFixed() });
      const skewBp = inBp(spread && traded?.minus(spread));
      return [
        { date, method, price: toPlaces(price, 8), spreadBp: inBp(spread), tradedSpreadBp: inBp(traded), skewBp },
      ];
    });
  },
  everyKey: everyTenor,
});
