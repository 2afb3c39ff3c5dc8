import { toPlaces } from '@rollbook/conventions';
import { column, defineView } from '@rollbook/declarations';
import { everyTenor } from '../quotes/of-tenor';
import { BasketKeys, basketOf, INTRINSIC_METHODS } from './basket';
import { upfrontOfName } from './intrinsic-price';

export const intrinsicNamesView = defineView({
  name: 'intrinsic-names',
  summary: 'What each name adds to the intrinsic value of an index.',
  keys: BasketKeys,
  example: { family: 'CDX.NA.IG', series: 42, tenor: '5Y' },
  columns: {
    date: column.date('The day valued.'),
    entity: column.text('The reference entity.'),
    method: column.text('simple or hazard-curve.'),
    weightPct: column.decimal('Its weight in the series at launch, in percent.'),
    spreadBp: column.decimal("Its spread in basis points: as quoted, or off its curve at the index's maturity."),
    rpv01: column.decimal('The clean value of a premium of 1 a year, in years.'),
    upfrontPct: column.decimal("Its clean upfront at the index's coupon, in percent. Empty where it lacks quotes."),
  },
  rowKey: ['date', 'entity', 'method'],
  rows(facts, keys, { asOf, note }) {
    const basket = basketOf(facts, keys, asOf, note);
    if (!basket) return [];
    return basket.names.flatMap(({ entity, weight, values }) =>
      INTRINSIC_METHODS.map((method) => {
        const value = values[method];
        return {
          date: basket.cds.tradeDate,
          entity,
          method,
          weightPct: weight.times(100).toFixed(),
          spreadBp: value ? toPlaces(value.spread.times(10_000), 6) : null,
          rpv01: value ? toPlaces(value.rpv01, 8) : null,
          upfrontPct: value ? toPlaces(upfrontOfName(value, basket.coupon).times(100), 8) : null,
        };
      }),
    );
  },
  everyKey: everyTenor,
});
