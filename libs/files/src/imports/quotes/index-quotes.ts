import { parseTenor, Refusal } from '@rollbook/conventions';
import { echo } from '@rollbook/declarations';
import { wordsIn } from '../../cells/cell';
import { currencyNamed, isCurrency } from '../../cells/money';
import { partTranche } from '../../names/tranche-names';
import { findByTopic } from '../../tables/column-topics';
import { columnsHeaded, findColumns } from '../../tables/named-columns';
import { accountForOtherColumns } from '../../tables/other-columns';
import { dateOfValues, datingOf } from '../dated-values';
import { measured, SPREADS } from '../rate-columns';
import { type Reading } from '../reading';
import { doubtUnnamedPoints, trancheColumns } from '../tranche-columns';
import { addIndexQuote, addTrancheQuote } from './quote-commands';
import { quoteColumns, type QuoteSet } from './quote-columns';
import { valueTerms } from './quote-rows';
import { doubtQuoteUnits } from './quote-units';
import { QuoteValues } from './quote-values';
import { QuotedContracts } from './quoted-contracts';

export const COUPON_HEADINGS = {
  couponBp: ['coupon', 'running coupon', 'index coupon', 'fixed rate', 'running spread', 'running'],
};
const OTHER_PRODUCT =
  /\b(?:tranche|equity|mezz\w*|senior tranche|payer|receiver|swaptions?|options?|vol|volatility|correlation)\b/;

/** Values that name no index take it from the options, which must not make an index of a tranche or an option. */
function doubtOtherProducts({ table, findings, fileName, options }: Reading, sets: readonly QuoteSet[]): void {
  if (options.quotedIn !== undefined || ['tranche', 'attachPct'].some((field) => table.assigned.has(field))) return;
  for (const { heading, titles, name, isNamed } of sets.flat()) {
    if (name.family !== undefined || name.tranche !== undefined || isNamed || table.assigned.has('family')) continue;
    const isOther = (label: string): boolean =>
      OTHER_PRODUCT.test(wordsIn(label)) || (/%/.test(label) && partTranche(label).tranche !== undefined);
    const label = [heading, ...titles, ...(/tranche/i.test(fileName) ? [fileName] : [])].find(isOther);
    if (label === undefined) continue;
    const message = `${echo(label)} speaks of something other than an index's own quote. Name its contract with --map, as in "CDX.NA.IG 42 5Y 3-7", or give --quoted-in if these are the index's quotes.`;
    findings.doubt(new Refusal('ambiguous-column', message, { field: 'map' }));
  }
}

/** Bloomberg's export of one security states its currency above the table. */
function currencyAbove({ table }: Reading): string | undefined {
  const setting = table.titles.find(({ cells }) => wordsIn(cells[0] ?? '') === 'currency');
  return currencyNamed(String(setting?.cells[1] ?? ''));
}

export async function readIndexQuotes(reading: Reading): Promise<void> {
  const { table } = reading;
  reading.refuseOptions(['currency', 'clause'], 'quotes of indices');
  const holdsTenors = (column: number): boolean => table.sampleOf(column).every((cell) => parseTenor(String(cell)));
  const tenorHeadings = [
    'tenor',
    'term',
    'index term',
    ...(columnsHeaded(table, ['maturity']).some(holdsTenors) ? ['maturity'] : []),
  ];
  findColumns(table, { tenor: tenorHeadings, maturity: ['maturity', 'maturity date'] });
  findByTopic(table, 'tenor');
  const quoted = new QuotedContracts(reading);
  const { names } = quoted.contracts;
  const dating = await datingOf(reading, quoted.checks.columns.maturity);
  const trancheAt = trancheColumns(reading);
  const couponColumn = findColumns(table, COUPON_HEADINGS).couponBp;
  const termsAt = valueTerms(reading, names);
  const sets = quoteColumns(reading, names, dating.columns);
  const couponAt = measured(reading, couponColumn, {
    ...SPREADS,
    least:
      couponColumn === undefined || sets.flat().every(({ name }) => name.quotedIn === 'spread') ? 0 : SPREADS.least,
  });
  const readers: { columns: QuoteSet; values: QuoteValues }[] = [];
  await table.pace.each(sets, (columns) => readers.push({ columns, values: new QuoteValues(reading, columns) }));
  doubtOtherProducts(reading, sets);
  doubtUnnamedPoints(reading);
  await accountForOtherColumns(table, { unknown: true, topics: ['weight'] });
  const currency = sets.length === 1 ? currencyAbove(reading) : undefined;

  await table.eachRow((row) => {
    const terms = termsAt(row);
    if (typeof terms === 'string') return terms;
    for (const { columns, values } of readers) {
      const date = dateOfValues(reading, dating, row, columns);
      const contract = date && quoted.at(row, date, columns[0].name, dating.dateAt);
      if (typeof contract === 'string') reading.skip(row.line, contract);
      if (!date || typeof contract !== 'object') continue;
      const { series, tenor, version } = contract;
      if (currency !== undefined && !isCurrency(currency, series.currency)) {
        reading.notes.add(
          `The file is headed ${currency}, but ${series.family} is in ${series.currency}. Check that its values were not converted.`,
        );
      }
      const tranche = trancheAt(row, series, contract.tranche);
      quoted.checks.require(
        row,
        series,
        tenor,
        dating.dateAt,
        tranche === undefined && version === undefined ? date : undefined,
      );
      const one = { row, terms, date, series, tenor, version, couponBp: couponAt(row) };
      const cause =
        tranche === undefined ? addIndexQuote(reading, values, one) : addTrancheQuote(reading, values, one, tranche);
      if (cause !== undefined) reading.skip(row.line, cause);
    }
    return undefined;
  });
  quoted.requireSomeKnown();
  await doubtQuoteUnits(
    reading,
    readers.flatMap(({ values }) => values.sources),
  );
}
