import { type DecimalString, Refusal } from '@rollbook/conventions';
import { convert, LARGEST, parseFigure, type Unit } from '../cells/numbers';
import { type SheetRow } from '../reading/sheet';
import { missingValue } from './named-columns';
import { type Table } from './table';

/**
 * Reads a column in one unit, converting from any other that the cell or the heading states, or that is assumed. With no unit,
 * as for a notional, a cell may state none. Finds nothing in a blank, or a column that the table lacks.
 */
export function amounts(
  table: Table,
  column: number | undefined,
  unit: Unit | undefined,
  assumed?: Unit,
): (row: SheetRow) => DecimalString | undefined {
  if (column === undefined) return () => undefined;
  const figureAt = table.figures(column, unit && LARGEST[unit]);
  const stated = table.unitOf(column) ?? assumed;
  return (row) => {
    const figure = figureAt(row);
    if (figure && unit) return convert(figure.value, figure.unit ?? stated ?? unit, unit);
    if (figure?.unit === undefined) return figure?.value;
    throw new Refusal('bad-number', `The ${table.nameOf(column)} needs a plain number, not one in ${figure.unit}.`);
  };
}

/** The largest number in a column for which neither its cell nor the heading states a unit, else 0. `unit` is the usual one. */
export function largestPlainAmount(table: Table, column: number, unit: Unit): number {
  if (table.unitOf(column) !== undefined) return 0;
  const mark = table.markOf(column, LARGEST[unit]);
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
): (row: SheetRow) => DecimalString {
  const amountAt = amounts(table, column, unit);
  return (row) => {
    const amount = amountAt(row);
    if (amount === undefined) throw missingValue(table, column);
    return amount;
  };
}

/** `doubt` ends the sentence "The column …", and names the flags that would settle it. */
export function ambiguousUnit(table: Table, column: number, doubt: string): Refusal {
  return new Refusal('ambiguous-unit', `The ${table.nameOf(column)} ${doubt}`, { field: 'unit' });
}
