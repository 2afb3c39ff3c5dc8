import { parseTenor, Refusal } from '@rollbook/conventions';
import { echo } from '@rollbook/declarations';
import { looksLikeNumber, parseFigure } from '../cells/numbers';
import { type IndexName } from '../names/index-names';
import { type SheetRow } from '../reading/sheet';
import { type Columns, findColumns, type Headings, textAt } from '../tables/named-columns';
import { type Table } from '../tables/table';

/** The columns in which a row may say what index it is about. */
export const CONTRACT_HEADINGS = {
  index: ['family', 'index family', 'index name', 'index ticker', 'index'],
  instrument: ['instrument name', 'instrument', 'index id', 'contract', 'security', 'product'],
  series: ['series', 'index series'],
  version: ['version', 'index version'],
  tenor: ['tenor', 'term', 'index term'],
};
export type ContractColumns = Columns<keyof typeof CONTRACT_HEADINGS>;

/** As findColumns, but a column of numbers headed Index is a level or a row number, and names nothing. */
export function contractColumns<Name extends string>(
  table: Table,
  headings: Headings<Name | 'index'>,
): Columns<Name | 'index'> {
  const columns = findColumns(table, headings);
  const first = textAt(table.rows[0], columns.index);
  return first !== undefined && looksLikeNumber(first) ? { ...columns, index: undefined } : columns;
}

function wholeNumber(text: string, field: string): number {
  const digits = text.replace(/^(?:series|s|version|v) ?|,0+$/gi, '');
  const value = parseFigure(digits, 'point')?.value ?? '';
  if (/^\d{1,4}$/.test(value)) return Number(value);
  throw new Refusal('bad-number', `The ${field} must be a whole number, not ${echo(text)}.`);
}

function tenorIn(text: string): string {
  const tenor = parseTenor(/^\d+$/.test(text) ? `${text}Y` : text.normalize('NFKC'));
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
