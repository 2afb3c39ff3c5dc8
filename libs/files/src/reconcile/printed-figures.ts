import { Decimal, type DecimalString, groupBy } from '@rollbook/conventions';
import { type SheetCell } from '../cells/cell';
import { convert, LARGEST, type Unit } from '../cells/numbers';
import { cellAt, type SheetRow } from '../reading/sheet';
import { figures, filledCells, markOf } from '../tables/figures';
import { type Table } from '../tables/table';

/** A figure as the other party printed it, and half of its last place. */
export interface Printed {
  readonly value: DecimalString;
  readonly unit: Unit | undefined;
  readonly rounding: DecimalString;
}

/** A spreadsheet drops the zeros that end a figure. Where a column shows none, 99.8 among 99.8294s stands for 99.8000. */
function placesBeforeTrimming(decimals: readonly string[]): number {
  if (decimals.some((digits) => digits.endsWith('0'))) return 0;
  const groups = [...groupBy(decimals, (digits) => digits.length)];
  groups.sort(([places, cells], [otherPlaces, others]) => others.length - cells.length || otherPlaces - places);
  return groups[0]?.[0] ?? 0;
}

/** Reads weights or levels. `most` is the largest that would make sense. */
export function printedFigures(
  table: Table,
  column: number | undefined,
  most = LARGEST.bp,
): (row: SheetRow) => Printed | undefined {
  if (column === undefined) return () => undefined;
  const [figureAt, mark] = [figures(table, column, most), markOf(table, column, most)];
  const decimalsOf = (cell: SheetCell): string =>
    (typeof cell === 'number' || mark === 'point' ? /\.(\d{1,12})/ : /,(\d{1,12})/).exec(
      String(cell).normalize('NFKC'),
    )?.[1] ?? '';
  const leastPlaces = placesBeforeTrimming(filledCells(table, column).map(decimalsOf));
  return (row) => {
    const figure = figureAt(row);
    if (!figure) return undefined;
    const cell = cellAt(row, column);
    const places = Math.max(leastPlaces, decimalsOf(/\de/i.test(String(cell)) ? Number(figure.value) : cell).length);
    return {
      value: figure.value,
      unit: figure.unit ?? table.unitOf(column),
      rounding: new Decimal(10).pow(-places).div(2).toFixed(),
    };
  };
}

/** Reads factors as fractions. One that states no unit is in percent if it is above 1. */
export function printedFactors(table: Table, column: number | undefined): (row: SheetRow) => Printed | undefined {
  const printedAt = printedFigures(table, column, LARGEST.percent);
  return (row) => {
    const printed = printedAt(row);
    if (!printed) return undefined;
    const { value, rounding, unit = Number(value) > 1 ? 'percent' : 'fraction' } = printed;
    return { value: convert(value, unit, 'fraction'), unit: 'fraction', rounding: convert(rounding, unit, 'fraction') };
  };
}
