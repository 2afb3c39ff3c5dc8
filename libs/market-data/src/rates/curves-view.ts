import { CURRENCIES, type Currency, daysBetween, type IsoDate } from '@rollbook/conventions';
import { choice, column, day, defineView, Optional } from '@rollbook/declarations';
import { byDate, LOG_POSITION_COLUMN } from '../by-date';
import { DiscountCurveRecorded, zeroRatePct } from './discounting';

class CurveKeys {
  @Optional(choice(CURRENCIES), 'Only this currency. By default, all.')
  currency?: Currency;

  @Optional(day(), "Only this day's curve. By default, all.")
  date?: IsoDate;
}

export const curvesView = defineView({
  name: 'curves',
  summary: 'The recorded discount curves, one row a node.',
  keys: CurveKeys,
  example: { currency: 'USD' },
  columns: {
    currency: column.text('The currency discounted.'),
    date: column.date('The day of the curve.'),
    node: column.date('The day discounted from.'),
    factor: column.decimal('The discount factor.'),
    zeroRatePct: column.decimal('The same as a continuously compounded ACT/365 rate, in percent.'),
    builtFromRates: column.flag('False where the factors were given directly.'),
    position: LOG_POSITION_COLUMN,
  },
  rowKey: ['currency', 'date', 'node'],
  rows: (facts, keys, { asOf }) =>
    CURRENCIES.filter((currency) => keys.currency === undefined || currency === keys.currency)
      .flatMap((currency) => byDate(facts.within(DiscountCurveRecorded, { currency }), asOf))
      .filter(({ data }) => keys.date === undefined || data.date === keys.date)
      .flatMap(({ data: { currency, date, factors, builtFrom }, logPosition }) =>
        factors.map(({ date: node, factor }) => ({
          currency,
          date,
          node,
          factor,
          zeroRatePct: zeroRatePct(Number(factor), daysBetween(date, node)),
          builtFromRates: builtFrom !== undefined,
          position: logPosition,
        })),
      ),
  everyKey: () => [{}],
});
