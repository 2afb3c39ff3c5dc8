import { type DecimalString, Refusal } from '@rollbook/conventions';
import { convert, parseFigure, type Unit } from '../cells/numbers';
import { type SheetRow } from '../reading/sheet';
import { type Table } from './table';

/**
 * Reads a column in one unit, converting from any other that the cell or the heading states, or that is assumed. With no unit,
 * as for a notional, a cell may state none. Finds nothing in a blank, or a column that the table lacks.
 */
export function amounts(
  table: Table,
  column: number | undefined,
  unit: Unit | undefined,
  most?: number,
  assumed?: Unit,
): (row: SheetRow) => DecimalString | undefined {
  if (column === undefined) return () => undefined;
  const figureAt = table.figures(column, most);
  const stated = table.unitOf(column) ?? assumed;
  return (row) => {
    const figure = figureAt(row);
    if (figure && unit) return convert(figure.value, figure.unit ?? stated ?? unit, unit);
    if (figure?.unit === undefined) return figure?.value;
    throw new Refusal('bad-number', `The ${table.nameOf(column)} needs a plain number, not one in ${figure.unit}.`);
  };
}

/** The largest number in a column for which neither its cell nor the heading states a unit, else 0. */
export function largestPlainAmount(table: Table, column: number, most: number): number {
  if (table.unitOf(column) !== undefined) return 0;
  const mark = table.markOf(column, most);
  let largest = 0;
  for (const cell of table.cellsOf(column)) {
    const figure = parseFigure(cell, mark);
    if (figure && figure.unit === undefined) largest = Math.max(largest, Number(figure.value));
  }
  return largest;
}

export function requiredAmounts(
  table: Table,
  column: number,
  unit: Unit | undefined,
  most?: number,
): (row: SheetRow) => DecimalString {
  const amountAt = amounts(table, column, unit, most);
  return (row) => {
    const amount = amountAt(row);
    if (amount === undefined) throw new Refusal('missing-value', `The ${table.nameOf(column)} has no value.`);
    return amount;
  };
}
