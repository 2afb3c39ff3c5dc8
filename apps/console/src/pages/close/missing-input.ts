import { type Row } from '@rollbook/client';
import { type Selections } from '../../address/address';
import { labelOf, textOf } from '../../format/words';

/** A row of the missing-inputs view. */
export interface MissingInputRow {
  readonly id: string;
  readonly name: string;
  readonly kind: string;
  readonly date: string;
  readonly command: string;
  /** All of the command's fields but the value. */
  readonly fields: Selections;
  readonly valueField: string;
  readonly unit: string;
  readonly lastDate: string;
  readonly lastValue: string;
  readonly benchmarks: readonly string[];
  readonly isForMarks: boolean;
}

/** What has been typed, by the id of the input. */
export type TypedValues = Readonly<Record<string, string>>;

function unitOf({ valueField, input }: Row): string {
  if (valueField === 'value') return input === 'EURUSD' ? 'USD' : '%';
  if (valueField === 'upfrontPct') return '% upfront';
  return valueField === 'price' ? 'price' : (labelOf(textOf(valueField)).unit ?? '');
}

export function missingInputOf(row: Row): MissingInputRow {
  return {
    id: JSON.stringify([row.date, row.kind, row.input]),
    name: textOf(row.input),
    kind: textOf(row.kind),
    date: textOf(row.date),
    command: textOf(row.command),
    fields: JSON.parse(textOf(row.fields)) as Selections,
    valueField: textOf(row.valueField),
    unit: unitOf(row),
    lastDate: textOf(row.lastDate),
    lastValue: textOf(row.lastValue),
    benchmarks: row.benchmarks === null ? [] : textOf(row.benchmarks).split('; '),
    isForMarks: row.forMarks === true,
  };
}
