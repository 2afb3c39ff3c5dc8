import { Refusal } from '@rollbook/conventions';
import { diffRows, type RowChange, rowsOrNone } from '@rollbook/declarations';
import { Pace } from '@rollbook/files';
import { type Principal } from '../access/roles';
import { type Ledger } from '../ledger/ledger';
import { openView, type Table, type ViewRequest } from './show-view';
import { factsAsKnown } from './as-known';
import { pacedRows } from './paced-rows';

export interface DiffRequest extends Omit<ViewRequest, 'knownAt'> {
  /** Two points of knowledge, each a log position or a time. `to` defaults to now. */
  readonly from: string | number;
  readonly to?: string | number;
}

export interface ViewDiff extends Omit<Table, 'rows' | 'knownAt'> {
  /** Log positions. */
  readonly from: number;
  readonly to: number;
  readonly changes: readonly RowChange[];
}

/** Both sides are read as of one business date, so that only a change of knowledge shows. */
export async function diffView(ledger: Ledger, principal: Principal, request: DiffRequest): Promise<ViewDiff> {
  const { view, keys } = openView(principal, request);
  const knownAt = (field: 'from' | 'to') =>
    factsAsKnown(ledger, { asOf: request.asOf, knownAt: request[field] }).catch((error: unknown) => {
      if (!(error instanceof Refusal) || error.place.field !== 'knownAt') throw error;
      throw new Refusal(error.code, error.message.replace('knownAt', field), { field });
    });
  const [from, to] = [await knownAt('from'), await knownAt('to')];
  const [{ facts: earlier }, { facts: later, asOf }] = [from, to];
  const [reading, pace] = [{ view, keys, asOf }, new Pace(request.signal)];
  const before = await pacedRows(earlier, reading, pace, rowsOrNone);
  // Keys that name nothing at either point are a mistake, and not an empty difference.
  const after = await pacedRows(later, reading, pace, before.rows.length > 0 ? rowsOrNone : undefined);
  const { name, columns, rowKey } = view;
  return {
    name,
    asOf,
    from: earlier.logPosition,
    to: later.logPosition,
    columns,
    rowKey,
    changes: diffRows(rowKey, before.rows, after.rows),
    notes: [...from.notes, ...to.notes, ...after.notes],
  };
}
