import { Decimal, type DecimalString, parseTenor, Refusal, type Tenor } from '@rollbook/conventions';
import { echo } from '@rollbook/declarations';
import { looksLikeNumber, parseFigure } from '../cells/numbers';
import { type IndexName } from '../names/index-name';
import { type SheetRow } from '../reading/sheet';
import { type Columns, columnsHeaded, findColumns, type Headings, textAt } from '../tables/named-columns';
import { type Table } from '../tables/table';

/** The columns in which a row may say what index it is about. */
export const CONTRACT_HEADINGS = {
  family: ['family', 'index family', 'index name', 'index ticker', 'index'],
  instrument: ['instrument name', 'instrument', 'index id', 'contract', 'security', 'underlying', 'product'],
  series: ['series', 'index series'],
  version: ['version', 'index version'],
  tenor: ['tenor', 'term', 'index term', 'index tenor'],
  redCode: ['index red code', 'red code', 'red id', 'red', 'clip'],
};
export type ContractColumns = Columns<keyof typeof CONTRACT_HEADINGS>;

/** As findColumns, but a column of numbers headed Index is a level or a row number, and names nothing. */
export function contractColumns<Name extends string>(
  table: Table,
  headings: Headings<Name | 'family'>,
): Columns<Name | 'family'> {
  const holdsNumbers = (heading: string): boolean =>
    columnsHeaded(table, [heading]).some((column) => looksLikeNumber(table.sampleOf(column)[0] ?? ''));
  return findColumns(table, { ...headings, family: headings.family.filter((heading) => !holdsNumbers(heading)) });
}

/** A small number such as a tranche's point, in which a comma can only be a decimal mark. */
export function smallNumber(text: string): DecimalString | undefined {
  const value = parseFigure(text.replace(',', '.'), 'point')?.value;
  return value && new Decimal(value).toFixed();
}

function wholeNumber(text: string, field: string): number {
  const value = smallNumber(text.replace(/^(?:series|s|version|v) ?/i, '')) ?? '';
  if (/^\d{1,4}$/.test(value)) return Number(value);
  throw new Refusal('bad-number', `The ${field} must be a whole number, not ${echo(text)}.`);
}

/** A bare number counts years, up to this many. A larger one is likelier to count months, and needs its unit. */
const MOST_BARE_YEARS = 50;

export function tenorIn(text: string): Tenor {
  const isYears = /^\d+(?:[.,]0+)?$/.test(text) && parseInt(text, 10) <= MOST_BARE_YEARS;
  const years = isYears ? `${parseInt(text, 10)}Y` : text;
  const tenor = parseTenor(years.normalize('NFKC'));
  if (tenor !== undefined) return tenor;
  throw new Refusal('bad-tenor', `The tenor must be a term such as 5Y, not ${echo(text)}.`);
}

/** The series, version and tenor, where the row has them in cells of their own. */
export function termsAt(row: SheetRow, columns: ContractColumns): IndexName {
  const [series, version, tenor] = [columns.series, columns.version, columns.tenor].map((at) => textAt(row, at));
  return {
    ...(series !== undefined && { series: wholeNumber(series, 'series') }),
    ...(version !== undefined && { version: wholeNumber(version, 'version') }),
    ...(tenor !== undefined && { tenor: tenorIn(tenor) }),
  };
}
