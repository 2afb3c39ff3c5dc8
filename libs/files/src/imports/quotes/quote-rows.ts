import { getOrCreate } from '@rollbook/conventions';
import { echo } from '@rollbook/declarations';
import { type Unit } from '../../cells/numbers';
import { type IndexName, type QuoteKind } from '../../names/index-name';
import { type IndexNames } from '../../names/index-names';
import { type SheetRow } from '../../reading/sheet';
import { findByTopic } from '../../tables/column-topics';
import { rowUnits } from '../dated-values';
import { type Reading } from '../reading';
import { withdrawnRows } from '../row-words';

/** What a row says of its own value, in a table that has a column for the field or the unit. */
export interface ValueTerms {
  readonly kind: QuoteKind | undefined;
  readonly unit: Unit | undefined;
}

/** Takes the columns of status, field and unit. Their reader gives the cause where a row holds no quote. */
export function valueTerms(reading: Reading, names: IndexNames): (row: SheetRow) => ValueTerms | string {
  const [withdrawnAt, unitAt] = [withdrawnRows(reading), rowUnits(reading)];
  const column = findByTopic(reading.table, 'field');
  const fields = new Map<string, IndexName | null>();
  return (row) => {
    const field = reading.wordAt(row, column);
    const named = field === undefined ? {} : getOrCreate(fields, field, () => names.read(field) ?? null);
    if (named === null) return `The field ${echo(field)} is no closing quote. To take it, name it mid with --map`;
    return withdrawnAt(row) ?? { kind: named.quotedIn, unit: unitAt(row) };
  };
}
