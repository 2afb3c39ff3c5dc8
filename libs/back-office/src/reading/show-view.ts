import { type IsoDate } from '@rollbook/conventions';
import { type Column, type KeysInput, readFields, type Row, type ViewDeclaration } from '@rollbook/declarations';
import { Pace } from '@rollbook/files';
import { type Principal, requireMayRead } from '../access/roles';
import { catalogue } from '../catalogue';
import { type Ledger } from '../ledger/ledger';
import { factsAsKnown, type TimesInput } from './as-known';
import { pacedRows } from './paced-rows';

export interface ViewRequest extends TimesInput {
  readonly view: string;
  readonly keys?: KeysInput;
  /** Once it is aborted the work is dropped. */
  readonly signal?: AbortSignal;
}

/** Rows, with what is needed to show them and to ask for the same again. */
export interface Table {
  readonly name: string;
  readonly asOf: IsoDate;
  /** A log position. */
  readonly knownAt: number;
  readonly columns: Readonly<Record<string, Column>>;
  readonly rowKey: readonly string[];
  readonly rows: readonly Row[];
  /** What the reader should know beside the rows, such as the missing input at which they stop. */
  readonly notes: readonly string[];
}

/** The view that a request names, with its keys read, if the principal may see it. */
export function openView(principal: Principal, request: ViewRequest): { view: ViewDeclaration; keys: object } {
  const view = catalogue.view(request.view);
  requireMayRead(principal, view);
  return { view, keys: readFields(view.keys, request.keys ?? {}) };
}

export async function showView(ledger: Ledger, principal: Principal, request: ViewRequest): Promise<Table> {
  const { view, keys } = openView(principal, request);
  const known = await factsAsKnown(ledger, request);
  const { facts, asOf } = known;
  const { rows, notes: ofView } = await pacedRows(facts, { view, keys, asOf }, new Pace(request.signal));
  const notes = [...known.notes, ...ofView];
  return { name: view.name, asOf, knownAt: facts.logPosition, columns: view.columns, rowKey: view.rowKey, rows, notes };
}
