import { parseTenor, Refusal } from '@rollbook/conventions';
import { echo } from '@rollbook/declarations';
import { rateNamed } from '@rollbook/market-data';
import { wordsIn } from '../../cells/cell';
import { historiesOf, type HistoryColumn, holdsNumbers } from '../../tables/histories';
import { bareHeading } from '../../tables/named-columns';
import { columnsNamed, headingsOf } from '../chosen-columns';
import { type Reading } from '../reading';

const VALUE_HEADINGS = [
  'obsvalue',
  'value',
  'rate',
  'fixing',
  'pxlast',
  'lastprice',
  'last',
  'close',
  'pxmid',
  'mid',
  'pctrate',
];
const DERIVED =
  /(?:day|month|\d[dm]) ?(?:avg|average)|compound|\bterm\b|^(?:sofr|estr|e str) index$|\bchange\b|\bchg|\bvolume\b|^usd ?eur/;

export interface FixingColumn extends HistoryColumn {
  /** The fixing that the file says it holds. */
  readonly name: string | undefined;
}

export const canonicalName = (name: string): string => rateNamed(name) ?? name;

export const swapTenorOf = (name: string): string | undefined => /\.SWAP\.(\d+Y)$/i.exec(name)?.[1]?.toUpperCase();

const isValueHeading = ({ heading }: HistoryColumn): boolean => VALUE_HEADINGS.includes(bareHeading(heading));

/** A label's fixing: the one that the user mapped it to, else a known one. */
export function fixingLabelled(reading: Reading, label: string): string | undefined {
  const mapped = reading.mapped(label);
  return rateNamed(mapped) ?? (mapped === label ? undefined : mapped);
}

function namedColumns(reading: Reading, dateColumns: readonly number[]): FixingColumn[] {
  const histories = historiesOf(reading.table, dateColumns, ['value']);
  const numeric = histories.filter((history) => holdsNumbers(reading.table, history));
  const headings = histories.map(({ heading }) => heading.toUpperCase());
  // The ECB's table of reference rates heads each column with a currency, and gives its units for one euro.
  const isPerEuro = headings.includes('JPY') && !headings.includes('EUR');
  return histories.map((history) => {
    if (isPerEuro && history.heading.toUpperCase() === 'USD') return { ...history, name: 'EURUSD' };
    const isTitled =
      history.heading === '' || isValueHeading(history) || (numeric.length === 1 && numeric[0] === history);
    const labels = [history.heading, ...(isTitled ? history.titles : [])];
    return { ...history, name: labels.map((label) => fixingLabelled(reading, label)).find(Boolean) };
  });
}

/** The one column that holds the values, for a file that names its fixings elsewhere or not at all. */
function soleColumn(reading: Reading, columns: readonly FixingColumn[]): FixingColumn {
  const numeric = columns.filter((column) => holdsNumbers(reading.table, column));
  const [sole] = [columns.filter(isValueHeading), numeric, columns].find(({ length }) => length === 1) ?? [];
  if (sole) return sole;
  const message = `Say with --column which column holds the values, and with --name what to record them as. The file has ${headingsOf(columns)}.`;
  throw new Refusal('ambiguous-column', message, { field: 'column' });
}

/** Where the tenors stand across the top, a swap rate's is the one meant. */
function ofTenor(columns: readonly FixingColumn[], name: string | undefined): readonly FixingColumn[] {
  const tenor = name && swapTenorOf(name);
  const tenors = columns.map(({ heading }) => parseTenor(heading));
  if (!tenor || !tenors.some(Boolean)) return columns;
  if (tenors.includes(tenor)) return columns.filter((_, at) => tenors[at] === tenor);
  const message = `${name} needs a column for ${tenor}, and the file has ${headingsOf(columns)}. Name one with --column, or give the file to import curves.`;
  throw new Refusal('ambiguous-column', message, { field: 'column' });
}

/** Whether a heading speaks of another tenor than the fixing's, or of something that is only derived from a fixing. */
function contradicts(heading: string, name: string): boolean {
  const words = wordsIn(heading);
  const [, count, unit] =
    /(?:^|\D)(\d\d?) ?(y|m)(?:rs?|ears?|o|onths?)?\b/.exec(words) ?? /^[a-z]{2}s[a-z]*(\d\d?)\b/.exec(words) ?? [];
  const tenor = count && `${count}${unit ?? 'y'}`.toUpperCase();
  const isKnownRate = swapTenorOf(name) !== undefined || rateNamed(name) !== undefined;
  return isKnownRate && (DERIVED.test(words) || (tenor !== undefined && tenor !== swapTenorOf(name)));
}

export function fixingColumns(reading: Reading, dateColumns: readonly number[]): FixingColumn[] {
  const { column, name } = reading.options;
  const named = reading.table.assigned.get('value');
  if (reading.table.isIncomplete) return [];
  if (named !== undefined) reading.refuseOptions(['column'], 'a file whose values --columns names');
  const all = namedColumns(reading, dateColumns).filter((each) => each.column === (named ?? each.column));
  const chosen = named !== undefined ? all : column === undefined ? ofTenor(all, name) : columnsNamed(all, column);
  const known = chosen.filter(
    (each) => each.name !== undefined && (name === undefined || each.name === canonicalName(name)),
  );
  if (known.some((each) => each.name === 'EURUSD' && each.heading.toUpperCase() === 'USD')) {
    reading.notes.add('The column USD is taken to be dollars per euro, as in the reference rates of the ECB.');
  }
  if (known.length > 0) return known;
  const sole = soleColumn(reading, chosen);
  if (name !== undefined && (named ?? column) === undefined && contradicts(sole.heading, name)) {
    const message = `The ${reading.table.nameOf(sole.column)} seems to hold something other than ${name}. If it is right, name it with --column.`;
    reading.findings.doubt(new Refusal('ambiguous-column', message, { field: 'column' }));
  }
  if (name !== undefined && sole.name !== undefined) {
    reading.notes.add(`The file calls these values ${sole.name}. They are recorded as ${echo(name)}.`);
  }
  return [sole];
}
