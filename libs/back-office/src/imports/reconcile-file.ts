import { choice, Field, type KeysInput, readFields } from '@rollbook/declarations';
import {
  type Break,
  BREAK_COLUMNS,
  compareFile,
  type FileSummary,
  type ImportFile,
  type ReconcileKind,
  ReconcileOptions,
  RECONCILERS,
} from '@rollbook/files';
import { catalogue } from '../catalogue';
import { type Ledger } from '../ledger/ledger';
import { factsAsKnown, type TimesInput } from '../reading/as-known';
import { type Table } from '../reading/show-view';

class KindOfStatement {
  @Field(choice(Object.keys(RECONCILERS)), 'What the file holds.')
  kind!: ReconcileKind;
}

export interface ReconcileRequest extends ImportFile, TimesInput {
  /** annex, positions, cashflows or levels. */
  readonly kind: string;
  /** The fields of ReconcileOptions, as they arrived. */
  readonly options?: Readonly<Record<string, unknown>>;
}

/** The breaks as a table, with what was read and skipped. */
export interface Reconciliation extends Table {
  readonly rows: readonly Break[];
  /** How many things both sides have, whether or not they agree on them. */
  readonly matched: number;
  readonly file: FileSummary;
}

/** Holds another party's file against the ledger, and writes nothing. */
export async function reconcileFile(ledger: Ledger, request: ReconcileRequest): Promise<Reconciliation> {
  const { kind } = readFields(KindOfStatement, { kind: request.kind });
  const options = readFields(ReconcileOptions, request.options ?? {});
  const { facts, asOf, notes: ofKnowledge } = await factsAsKnown(ledger, request);
  const notes = new Set(ofKnowledge);
  const ours = (name: string, keys: KeysInput = {}) => {
    const view = catalogue.view(name);
    return view.rows(facts, readFields(view.keys, keys), { asOf, note: (note) => notes.add(note) });
  };
  const { breaks, matched, file } = await compareFile(kind, request, options, { facts, asOf, ours });
  const table = { name: `${kind}-breaks`, asOf, knownAt: facts.logPosition, columns: BREAK_COLUMNS };
  return { ...table, rowKey: ['break', 'key', 'field', 'line'], rows: breaks, notes: [...notes], matched, file };
}
