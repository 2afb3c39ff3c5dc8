import { compareText } from '@rollbook/conventions';
import { column, defineView } from '@rollbook/declarations';
import { isBeforeOpening, requireSeries, TenorFields, versionOn } from '@rollbook/indices';
import { LOG_POSITION_COLUMN } from '../by-date';
import { everyTenor, requireTenorKey } from './of-tenor';
import { findQuote, QuoteRecorded } from './quotes';

export const quotesView = defineView({
  name: 'quotes',
  summary: 'The recorded spreads and prices of one tenor of a series.',
  keys: TenorFields,
  example: { family: 'CDX.NA.IG', series: 42, tenor: '5Y' },
  columns: {
    date: column.date('The day of the quote.'),
    version: column.whole('The version quoted.'),
    spreadBp: column.decimal('The conventional spread in basis points, where it was quoted so.'),
    price: column.decimal('The clean price in percent of par, where it was quoted so.'),
    versionNamed: column.flag('False where the quote follows whichever version is in force that day.'),
    position: LOG_POSITION_COLUMN,
  },
  rowKey: ['date', 'version'],
  rows(facts, keys, { asOf, note }) {
    const key = requireTenorKey(facts, keys);
    if (isBeforeOpening(requireSeries(facts, key), asOf, note)) return [];
    const rows = [];
    for (const quote of facts.within(QuoteRecorded, key)) {
      const { date, spreadBp = null, price = null, version = versionOn(facts, key, date).version } = quote.data;
      if (date > asOf) continue;
      const { logPosition } = quote;
      if (findQuote(facts, key, key.tenor, date, version) === quote) {
        rows.push({
          date,
          version,
          spreadBp,
          price,
          versionNamed: quote.data.version !== undefined,
          position: logPosition,
        });
      } else note(`The quote at position ${logPosition} is left out: another for ${date} names version ${version}.`);
    }
    return rows.sort((a, b) => compareText(a.date, b.date) || a.version - b.version);
  },
  everyKey: everyTenor,
});
