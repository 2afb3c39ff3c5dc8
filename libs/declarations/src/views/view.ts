import { type IsoDate } from '@rollbook/conventions';
import { type Facts } from '../facts/facts';
import { type FieldsClass } from '../fields/field';
import { type Cell, type Column, type Row } from './columns';
import { type Note, unlessRefused } from './notes';

export type KeysInput = Readonly<Record<string, unknown>>;

export interface ViewContext {
  /** The business date. */
  readonly asOf: IsoDate;
  /** Tells the reader something beside the rows, such as the input at which they stop. */
  readonly note: Note;
}

export interface ViewDeclaration<Keys extends object = object, Name extends string = string> {
  readonly name: string;
  readonly summary: string;
  readonly keys: FieldsClass<Keys>;
  /** Valid keys, shown in help and the reference. */
  readonly example: KeysInput;
  readonly columns: Readonly<Record<Name, Column>>;
  /** The columns that tell one row from every other. Feeds and comparisons match rows by them. */
  readonly rowKey: readonly NoInfer<Name>[];
  /** Set for index data and published levels, which consumers may read. */
  readonly openToConsumers?: boolean;
  /** In a fixed order. Keys that name nothing known are refused. */
  rows(facts: Facts, keys: Keys, context: ViewContext): readonly Readonly<Record<NoInfer<Name>, Cell>>[];
  /** Does slow work for `rows` ahead of it, yielding after each short step, so that a server can answer others meanwhile. */
  prepare?(facts: Facts, keys: Keys, asOf: IsoDate): Iterable<void>;
  /** Keys that between them cover every row, for the digest of all views. */
  everyKey(facts: Facts): readonly NoInfer<Keys>[];
}

export function defineView<Keys extends object, Name extends string>(
  declaration: ViewDeclaration<Keys, Name>,
): ViewDeclaration<Keys, Name> {
  return declaration;
}

/** A view's rows, or none where its keys name nothing at that point of the log. */
export function rowsOrNone<Keys extends object>(
  view: ViewDeclaration<Keys>,
  facts: Facts,
  keys: Keys,
  { asOf, note = () => undefined }: Pick<ViewContext, 'asOf'> & Partial<ViewContext>,
): readonly Row[] {
  return unlessRefused(note, () => view.rows(facts, keys, { asOf, note })) ?? [];
}

/** For a view that takes no keys. */
// eslint-disable-next-line @typescript-eslint/no-extraneous-class
export class NoKeys {}

/** A row's identity within its view. */
export function keyOfRow(rowKey: readonly string[], row: Row): string {
  return JSON.stringify(rowKey.map((name) => row[name] ?? null));
}
