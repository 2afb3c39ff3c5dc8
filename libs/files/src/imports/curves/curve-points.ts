import { type DecimalString, type IsoDate, parseTenor, type Tenor, tenorMonths } from '@rollbook/conventions';
import { echo } from '@rollbook/declarations';
import { wordsIn } from '../../cells/cell';
import { currencyIn, currencyMeantBy, currencyStatedBy } from '../../cells/money';
import { convert, unitStatedBy } from '../../cells/numbers';
import { type SheetRow } from '../../reading/sheet';
import { ambiguousUnit, rateFigures } from '../../tables/amounts';
import { findByTopic } from '../../tables/column-topics';
import { sizesOf } from '../../tables/figures';
import { historiesOf, type HistoryColumn, holdsNumbers } from '../../tables/histories';
import { findColumns, missingColumn, missingValue, unreadable } from '../../tables/named-columns';
import { accountForOtherColumns } from '../../tables/other-columns';
import { columnsNamed } from '../chosen-columns';
import { tenorIn } from '../contract-columns';
import { dateOfValues, datingOf, rowUnits } from '../dated-values';
import { HIGHEST_RATE_PCT, LOW_RATE_PCT } from '../rate-columns';
import { missingOption, type Reading } from '../reading';
import { withdrawnRows } from '../row-words';

export const CURVE_HEADINGS = {
  tenor: ['tenor', 'term', 'maturity'],
  currency: ['currency', 'ccy', 'curve convention', 'curve name', 'curve'],
  instrument: ['instrument type', 'instrument', 'rate type', 'type'],
  rate: ['rate', 'par rate', 'swap rate', 'ois rate', 'mid', 'mid rate', 'value', 'px last', 'last', 'close', 'quote'],
};
const UNDER_A_MONTH = /^(?:o\/?n|t\/?n|s\/?n|overnight|\d+ ?(?:d|days?|w|wks?|weeks?))$/i;
const NOT_PAR_RATES = /\b(?:zero|forward|fwd|discount|df|factor|spread|basis|change|chg)\b/;

/** One rate of one day's curve. */
export interface CurvePoint {
  readonly line: number;
  readonly date: IsoDate;
  readonly currency: string;
  readonly tenor: Tenor;
  readonly isDeposit: boolean;
  readonly ratePct: DecimalString;
}

/** One column beside that of the tenors, or else one under each tenor. */
function rateColumns(
  { table, options }: Reading,
  dateColumns: readonly number[],
): (HistoryColumn & { term?: string })[] {
  const all = historiesOf(table, dateColumns, ['rate']);
  if (!table.assigned.has('tenor')) {
    const across = all.flatMap((each) =>
      (parseTenor(each.heading) ?? UNDER_A_MONTH.test(each.heading)) ? { ...each, term: each.heading } : [],
    );
    if (across.length === 0) missingColumn(table, 'tenor', ['tenor'], ', or one for each tenor');
    return across;
  }
  if (options.column !== undefined) return columnsNamed(all, options.column).slice(0, 1);
  const { rate } = findColumns(table, { rate: CURVE_HEADINGS.rate });
  const isRates = (each: HistoryColumn): boolean =>
    holdsNumbers(table, each) && !NOT_PAR_RATES.test(wordsIn(each.heading));
  const found = all.filter((each) => (rate === undefined ? isRates(each) : each.column === rate));
  if (found.length !== 1) missingColumn(table, 'rate', ['rate'], ', of deposit and par swap rates');
  return found;
}

function isDepositAt({ table }: Reading, column: number | undefined, text: string | undefined, tenor: Tenor): boolean {
  if (column === undefined || text === undefined || /^(?:s|swaps?|ois|irs)$/i.test(text))
    return tenorMonths(tenor) < 12;
  if (/^(?:m|mm|d|money ?market|depo(?:sits?)?|cash|\w*ibor)$/i.test(text)) return true;
  throw unreadable(table, column, 'unsettled-column', 'deposit or swap, or a word that --map makes one of them', text);
}

/** A column may hold the names of curves in place of currencies. A name such as OIS then states none. */
function currencyAt(reading: Reading, row: SheetRow, column: number | undefined): string | undefined {
  const text = reading.wordAt(row, column);
  if (text === undefined) return undefined;
  const isCurveName =
    text === 'OIS' || (/curve/i.test(reading.table.headings[column ?? -1] ?? '') && !/^[A-Z]{3}$/.test(text));
  return isCurveName ? currencyMeantBy(text) : currencyIn(text);
}

function doubtUnit({ table, findings }: Reading, column: number, plain: readonly number[]): void {
  const sizes = sizesOf(plain);
  if (!sizes || (sizes.largest >= LOW_RATE_PCT && sizes.largest <= HIGHEST_RATE_PCT)) return;
  const unit = sizes.largest < LOW_RATE_PCT ? 'fraction' : 'bp';
  const doubt = `states no unit, and ${echo(sizes.largest)} is unlikely as a curve's highest rate in percent. Give --unit ${unit}, or --unit percent if it is right.`;
  findings.doubt(ambiguousUnit(table, column, doubt));
}

export async function curvePoints(reading: Reading): Promise<CurvePoint[]> {
  const { table, options, fileName } = reading;
  const { rate: _, ...terms } = CURVE_HEADINGS;
  const { instrument } = findColumns(table, terms);
  const [tenorColumn, currencyColumn] = [findByTopic(table, 'tenor'), findByTopic(table, 'currency')];
  const dating = await datingOf(reading);
  const columns = rateColumns(reading, dating.columns).map((history) => {
    table.use(history.column, 'read', 'rate');
    const unit = table.unitOf(history.column) ?? (options.unit ? undefined : unitStatedBy(history.titles.join(' ')));
    return { history, unit, figureAt: rateFigures(table, history.column, 'percent') };
  });
  const label = [
    ...columns.flatMap(({ history }) => [history.heading, ...history.titles]),
    table.sheet.name ?? '',
    fileName,
  ].find(currencyStatedBy);
  const named =
    currencyColumn === undefined && label !== undefined ? currencyStatedBy(label)?.replace('$', 'USD') : undefined;
  if (named && named !== options.currency)
    reading.notes.add(`${echo(label)} says ${named}${options.currency ? `, but ${options.currency} is used` : ''}.`);
  const [withdrawnAt, unitAt] = [withdrawnRows(reading), rowUnits(reading)];
  await accountForOtherColumns(table, { unknown: true, topics: tenorColumn === undefined ? [] : ['maturity'] });
  const points: CurvePoint[] = [];
  const plain: number[] = [];
  await table.eachRow((row: SheetRow) => {
    const currency = currencyAt(reading, row, currencyColumn) ?? options.currency ?? named;
    if (currency !== (options.currency ?? currency)) return `Not in ${options.currency ?? ''}`;
    for (const { history, unit: ofColumn, figureAt } of columns) {
      const date = dateOfValues(reading, dating, row, [history]);
      const [figure, term] = [figureAt(row), history.term ?? reading.wordAt(row, tenorColumn)];
      if (date === undefined || !figure) continue;
      if (term === undefined) throw missingValue(table, tenorColumn ?? 0);
      const cause =
        withdrawnAt(row) ??
        (UNDER_A_MONTH.test(term) ? 'A term under a month, which the standard curve does not use' : undefined);
      if (cause !== undefined) reading.skip(row.line, cause);
      if (cause !== undefined) continue;
      const [tenor, unit] = [tenorIn(term), reading.unitFor(figure.unit ?? unitAt(row) ?? ofColumn)];
      if (unit === undefined) plain.push(Number(figure.value));
      if (currency === undefined)
        throw missingOption('currency', 'The file does not say which currency this is. Give --currency.');
      const isDeposit = isDepositAt(reading, instrument, reading.wordAt(row, instrument), tenor);
      points.push({
        line: row.line,
        date,
        currency,
        tenor,
        isDeposit,
        ratePct: convert(figure.value, unit ?? 'percent', 'percent'),
      });
    }
    return undefined;
  });
  doubtUnit(reading, columns[0]?.history.column ?? 0, plain);
  return points;
}
