import { type Currency, Decimal, type DecimalString, groupBy, MINOR_UNIT_PLACES } from '@rollbook/conventions';
import { type Row } from '@rollbook/declarations';
import { type SheetCell } from '../cells/cell';
import { LARGEST, type Unit } from '../cells/numbers';
import { cellAt, type SheetRow } from '../reading/sheet';
import { figures, filledCells, markOf } from '../tables/figures';
import { type Table } from '../tables/table';
import { type ReconcileOptions } from './reconcile-options';

/** A figure as the other party printed it, and half of its last place. */
export interface Printed {
  readonly value: DecimalString;
  readonly unit: Unit | undefined;
  readonly rounding: DecimalString;
}

export function moneyTolerance({ tolerance }: ReconcileOptions, currency: Row[string] | undefined): DecimalString {
  return tolerance ?? new Decimal(10).pow(-MINOR_UNIT_PLACES[currency as Currency]).toFixed();
}

export function markTolerance({ markToleranceBp = '1' }: ReconcileOptions, notional: Decimal | string): Decimal {
  return new Decimal(notional).abs().times(markToleranceBp).div(10_000);
}

/** A spreadsheet drops the zeros that end a figure. Where a column shows none, 99.8 among 99.8294s stands for 99.8000. */
function placesBeforeTrimming(decimals: readonly string[]): number {
  if (decimals.some((digits) => digits.endsWith('0'))) return 0;
  const groups = [...groupBy(decimals, (digits) => digits.length)];
  groups.sort(([places, cells], [otherPlaces, others]) => others.length - cells.length || otherPlaces - places);
  return groups[0]?.[0] ?? 0;
}

/** Reads factors, weights or levels. `most` is the largest that would make sense. */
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
