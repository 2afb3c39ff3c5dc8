import { type DecimalString, Refusal } from '@rollbook/conventions';
import { type Series, seriesName } from '@rollbook/indices';
import { wordsIn } from '../../cells/cell';
import { isCurrency } from '../../cells/money';
import { type Figure } from '../../cells/numbers';
import { type SheetRow } from '../../reading/sheet';
import { ambiguousUnit, amounts, plainSizes, requiredAmounts } from '../../tables/amounts';
import { figures, sampleFigures } from '../../tables/figures';
import { type Table } from '../../tables/table';
import { type Reading } from '../reading';

/** No index is dealt in less, so a column of smaller notionals is likelier to be in millions. */
const LEAST_NOTIONAL = 1000;
/** A figure this large under a heading in millions is likelier to be written out in full. */
const MOST_MILLIONS = 100_000;

function doubtScale(table: Table, column: number): string | undefined {
  const flag = (scale: string): string => `--units '${JSON.stringify({ [table.labelOf(column)]: scale })}'`;
  const largest = plainSizes(table, column, undefined)?.largest;
  const titled = table.titles
    .map(
      ({ cells }) =>
        /\b(million|thousand|mm|000)s?\b/.exec(
          wordsIn(cells.filter((cell) => !/\d[.,]000/.test(String(cell))).join(' ')),
        )?.[1],
    )
    .find(Boolean);
  if (largest !== undefined && (largest < LEAST_NOTIONAL || (titled && largest < 1e6))) {
    const scale = titled === 'thousand' || titled === '000' ? 'thousands' : 'millions';
    return `has ${largest}, which may be in ${scale}. Give ${flag(scale)}, or ${flag('ones')} if it is right.`;
  }
  if (table.scaleOf(column) !== 'millions' || table.options.units) return undefined;
  const huge = sampleFigures(table, column).find(({ value, scale }) => !scale && Number(value) >= MOST_MILLIONS);
  return huge && `is in millions, but has ${huge.value}. Give ${flag('ones')}, or ${flag('millions')} if it is right.`;
}

/** Refuses a sum of money whose cell or heading states another currency than the series'. */
export function requireCurrency(table: Table, column: number, figure: Figure | undefined, series: Series): void {
  const stated = figure?.currency ?? table.currencyOf(column);
  if (stated === undefined || isCurrency(stated, series.currency)) return;
  const message = `The ${table.nameOf(column)} is in ${stated}, but ${seriesName(series)} is in ${series.currency}. Give the amount in ${series.currency}.`;
  throw new Refusal('conflicting-cells', message);
}

/** Reads notionals as desks write them: 10mm, USD 5,000,000, or 10 under a heading in millions. */
export class Notionals {
  readonly at: (row: SheetRow) => DecimalString | undefined;
  readonly requiredAt: (row: SheetRow) => DecimalString;
  readonly #figureAt;

  constructor(
    private readonly reading: Reading,
    private readonly column: number | undefined,
  ) {
    const { table } = reading;
    this.at = amounts(table, column, undefined);
    this.requiredAt = requiredAmounts(table, column ?? -1, undefined);
    this.#figureAt = figures(table, column ?? -1);
    const doubt = column === undefined ? undefined : doubtScale(table, column);
    if (column !== undefined && doubt !== undefined) table.findings.doubt(ambiguousUnit(table, column, doubt, 'units'));
  }

  requireCurrency(row: SheetRow, series: Series): void {
    if (this.column !== undefined) requireCurrency(this.reading.table, this.column, this.#figureAt(row), series);
  }
}
