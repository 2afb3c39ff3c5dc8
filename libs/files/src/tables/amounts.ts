import { Decimal, type DecimalString, Refusal } from '@rollbook/conventions';
import { SCALES } from '../cells/money';
import { convert, type Figure, isMoney, LARGEST, type Unit } from '../cells/numbers';
import { cellAt, type SheetRow } from '../reading/sheet';
import { figures, sampleFigures, sizesOf } from './figures';
import { missingValue, unreadable } from './named-columns';
import { type Table } from './table';

const HIGHEST_PRICE = 200;

export type AmountReader = (row: SheetRow) => DecimalString | undefined;

/** As `figures`, for rates, spreads and prices. A sum of money is refused, but a price may be written $104.50. */
export function rateFigures(table: Table, column: number, unit: Unit): (row: SheetRow) => Figure | undefined {
  const figureAt = figures(table, column, LARGEST[unit]);
  return (row) => {
    const figure = figureAt(row);
    if (!figure || !isMoney(figure) || (!figure.scale && Number(figure.value) <= HIGHEST_PRICE)) return figure;
    throw unreadable(table, column, 'bad-number', 'a rate, spread or price, and not money', cellAt(row, column));
  };
}

/** Reads sums of money at full size, by the scale that the cell or else the heading states. */
function sums(table: Table, column: number): AmountReader {
  const [figureAt, stated] = [figures(table, column), table.scaleOf(column)];
  return (row) => {
    const figure = figureAt(row);
    if (figure?.unit !== undefined) {
      throw new Refusal('bad-number', `The ${table.nameOf(column)} needs a plain number, not one in ${figure.unit}.`);
    }
    const scale = figure?.scale ?? stated;
    return figure && scale ? new Decimal(figure.value).times(SCALES[scale]).toFixed() : figure?.value;
  };
}

/**
 * Reads a column in one unit, converting from any other that the cell or the heading states, or that is assumed. With no
 * unit it reads money, such as 10mm or USD 5,000,000. Finds nothing in a blank, or a column that the table lacks.
 */
export function amounts(
  table: Table,
  column: number | undefined,
  unit: Unit | undefined,
  assumed?: Unit,
): AmountReader {
  if (column === undefined) return () => undefined;
  if (unit === undefined) return sums(table, column);
  const [figureAt, stated] = [rateFigures(table, column, unit), table.unitOf(column) ?? assumed];
  return (row) => {
    const figure = figureAt(row);
    return figure && convert(figure.value, figure.unit ?? stated ?? unit, unit);
  };
}

/** The sizes of the numbers for which neither the cell nor the heading states a unit. `unit` is the usual one. */
export function plainSizes(table: Table, column: number, unit: Unit | undefined): ReturnType<typeof sizesOf> {
  if ((unit ? table.unitOf(column) : table.scaleOf(column)) !== undefined) return undefined;
  const plain = sampleFigures(table, column, unit && LARGEST[unit]).filter((each) => !each.unit && !each.scale);
  return sizesOf(plain.map(({ value }) => Number(value)));
}

export function requiredAmounts(
  table: Table,
  column: number,
  unit: Unit | undefined,
): (row: SheetRow) => DecimalString {
  const amountAt = amounts(table, column, unit);
  return (row) => {
    const amount = amountAt(row);
    if (amount === undefined) throw missingValue(table, column);
    return amount;
  };
}

/** `doubt` ends the sentence "The column …", and names the flags that would settle it. */
export function ambiguousUnit(table: Table, column: number, doubt: string, field = 'unit'): Refusal {
  return new Refusal('ambiguous-unit', `The ${table.nameOf(column)} ${doubt}`, { field });
}
