import type { CommandFields, CommonFields } from './generated/commands';
import type { FigureKeys, ViewKeys, ViewRows } from './generated/views';
import type * as Wire from './wire';

export type * from './generated/commands';
export type * from './generated/refusal-codes';
export type * from './generated/views';

export type CommandType = keyof CommandFields;
export type ViewName = keyof ViewKeys;

/** A command in full, to use with `satisfies`: every required field is there, and every value has its type. */
export type Command<Type extends CommandType = CommandType> = Type extends CommandType
  ? { readonly type: Type } & CommandFields[Type] & CommonFields
  : never;

/**
 * Only these names, with any values. The client's methods check no more than this, because a value may come from a row
 * or a form, a field may come in a spread, and the server reads "41" as it reads 41.
 */
type Only<Fields> = [keyof Fields] extends [never]
  ? { readonly takesNoKeys?: never }
  : { readonly [Name in keyof Fields]?: unknown };

/** A command whose type is known when compiling may have only that command's fields. */
export type CommandArgument<Type, Otherwise = Wire.CommandInput> = [Type] extends [CommandType]
  ? { readonly type: Type } & Only<FieldsOfAny<Type> & CommonFields>
  : Otherwise;

type FieldsOfAny<Type extends CommandType> = {
  [Name in NamesOf<CommandFields[Type]>]: unknown;
};

type NamesOf<Fields> = Fields extends unknown ? keyof Fields : never;

export type BatchArgument<Types extends readonly unknown[]> = Omit<Wire.Submission, 'commands'> & {
  readonly commands: {
    readonly [Index in keyof Types]: { readonly input: CommandArgument<Types[Index], unknown>; readonly line?: number };
  };
};

type KeysOf<Declared, Name> = [Name] extends [keyof Declared]
  ? Only<{ [Key in NamesOf<Declared[Name]>]: unknown }>
  : Wire.KeysInput;

export type ViewArgument<View extends string, Request = Wire.ViewRequest> = Omit<Request, 'view' | 'keys'> & {
  readonly view: View;
  readonly keys?: NoInfer<KeysOf<ViewKeys, View>>;
};

export type FigureArgument<Figure extends string> = Omit<Wire.ExplainRequest, 'figure' | 'keys'> & {
  readonly figure: Figure;
  readonly keys?: NoInfer<KeysOf<FigureKeys, Figure>>;
};

/** Each of the view's columns has its type, and a row can still be indexed by any text, such as a name in `columns`. */
export type RowOf<View> = View extends ViewName ? ViewRows[View] & Wire.Row : Wire.Row;

export type TableOf<View, Table = Wire.Table> = Omit<Table, 'rows'> & { readonly rows: readonly RowOf<View>[] };
