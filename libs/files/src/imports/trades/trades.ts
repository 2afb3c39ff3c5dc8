import { Refusal } from '@rollbook/conventions';
import { headingKey } from '../../cells/cell';
import { requiredAmounts } from '../../tables/amounts';
import { headedLayout, missingColumn, requireColumn, textAt } from '../../tables/named-columns';
import { CONTRACT_HEADINGS, contractColumns } from '../contract-columns';
import { Contracts, unknownIndex } from '../contracts';
import { type Importer } from '../importer';
import { tradeTerms } from './trade-terms';

const HEADINGS = {
  ...CONTRACT_HEADINGS,
  instrument: [...CONTRACT_HEADINGS.instrument, 'ticker'],
  trade: ['trade', 'trade id', 'trade ref', 'deal id', 'deal', 'id', 'reference'],
  book: ['book', 'portfolio', 'account'],
  protection: ['protection', 'buy/sell protection', 'side', 'direction', 'buy/sell', 'b/s'],
  notional: ['notional', 'notional amount', 'original notional', 'face', 'amount', 'quantity'],
  tradeDate: ['trade date', 'date'],
  price: ['price', 'clean price', 'trade price'],
  spreadBp: ['spread', 'traded spread'],
  upfrontPct: ['upfront', 'points upfront'],
  couponBp: ['coupon'],
  tranche: ['tranche'],
  accrual: ['accrual'],
};

function protectionIn(text: string | undefined): string | undefined {
  const key = headingKey(text ?? '').replace('protection', '');
  if (['b', 'buy', 'buyer', 'bought'].includes(key)) return 'buy';
  return ['s', 'sell', 'seller', 'sold'].includes(key) ? 'sell' : text;
}

export const trades: Importer = {
  summary: 'Index and tranche trades, one a row.',
  takes: ['family', 'series', 'tenor', 'name', 'book', 'unit', 'quotedIn'],
  layout: headedLayout(
    HEADINGS,
    'headings such as trade, book, family, series, tenor, protection, notional, trade date and price',
  ),
  read(reading) {
    const { table, options } = reading;
    const columns = contractColumns(table, HEADINGS);
    const required = (field: keyof typeof HEADINGS): number => requireColumn(table, HEADINGS, field);
    const [tradeColumn, sideColumn, dateColumn] = [required('trade'), required('protection'), required('tradeDate')];
    if (columns.book === undefined && options.book === undefined) throw missingColumn(table, ['book'], ', or --book');
    if ((columns.price ?? columns.spreadBp ?? columns.upfrontPct) === undefined)
      throw missingColumn(table, ['price', 'spreadBp', 'upfrontPct']);
    if (!headingKey(table.headings[sideColumn] ?? '').includes('protection')) {
      reading.notes.add(
        `In ${table.nameOf(sideColumn)}, buy is taken to mean buying protection, not buying the index.`,
      );
    }
    const contracts = new Contracts(reading, columns);
    const dateAt = table.dates(dateColumn);
    const notionalAt = requiredAmounts(table, required('notional'), undefined);
    const termsAt = tradeTerms(reading, columns);
    reading.eachRow((row) => {
      const stated = contracts.at(row);
      if (stated.unknownName !== undefined) throw new Refusal('unknown-family', `${unknownIndex(stated.unknownName)}.`);
      const cause = contracts.otherThanAsked(stated);
      if (cause !== undefined) return cause;
      const { family, series, tenor } = { ...contracts.given, ...stated };
      const [trade, tradeDate] = [textAt(row, tradeColumn), dateAt(row, dateColumn)];
      const fields = {
        type: 'BookTrade',
        trade,
        book: textAt(row, columns.book) ?? options.book,
        family,
        series,
        tenor,
        tradeDate,
        protection: protectionIn(textAt(row, sideColumn)),
        notional: notionalAt(row),
        tranche: textAt(row, columns.tranche)?.replace(/[%\s]/g, ''),
        accrual: textAt(row, columns.accrual),
        ...termsAt(row),
      };
      reading.add(row.line, 'Trades', tradeDate, fields, trade ?? `line ${row.line}`);
      return undefined;
    });
    return Object.values(columns);
  },
};
