import { constrain, type Constraint, faultsOf } from './constraints';

/** The known names that a form can offer for a field. */
export type Picker =
  'family' | 'series' | 'tenor' | 'entity' | 'benchmark' | 'book' | 'counterparty' | 'trade' | 'fixing';

/** The part of JSON Schema that fields use. The CLI's flags, OpenAPI and the console's forms follow from it. */
export interface Schema {
  readonly type?: 'string' | 'integer' | 'boolean' | 'array' | 'object';
  readonly format?: 'date' | 'date-time' | 'decimal' | 'tenor';
  readonly description?: string;
  readonly enum?: readonly string[];
  readonly minimum?: number;
  readonly maximum?: number;
  readonly maxLength?: number;
  readonly maxItems?: number;
  readonly items?: Schema;
  readonly properties?: Readonly<Record<string, Schema>>;
  readonly required?: readonly string[];
  readonly additionalProperties?: Schema | false;
  readonly oneOf?: readonly Schema[];
  readonly 'x-picker'?: Picker;
}

/** Stands in for a value that could not be read. `problem` continues a sentence that starts with the field's name. */
export class Unreadable {
  constructor(readonly problem: string) {}
}

/** A kind of value. Input is first converted, and class-validator then checks the result. */
export interface FieldType {
  readonly schema: Schema;
  /** Gives the value's one canonical form. It refuses nothing, and gives null for input that has no such form. */
  convert(input: unknown): unknown;
  /** They are checked in order, up to the first that fails. */
  readonly constraints: readonly Constraint[];
}

/** The same type, with more constraints. */
export function narrowed(type: FieldType, constraints: readonly Constraint[]): FieldType {
  return { ...type, constraints: [...type.constraints, ...constraints] };
}

const holders = new WeakMap<FieldType, new () => { value?: unknown }>();

/**
 * Reads a value that is not a field of a class, such as an item of a list. Gives it in its canonical form, or an Unreadable.
 * class-validator keeps a class for each type read in this way, so make the type once, and not for each value.
 */
export function readValue(type: FieldType, input: unknown): unknown {
  const value = type.convert(input);
  if (type.constraints.length === 0) return value;
  let Holder = holders.get(type);
  if (!Holder) {
    Holder = class {
      value?: unknown;
    };
    constrain(Holder, 'value', type.constraints);
    holders.set(type, Holder);
  }
  const holder = new Holder();
  holder.value = value ?? null;
  const [fault] = faultsOf(holder);
  return fault ? new Unreadable(fault.problem(input, value)) : value;
}

export function isRecord(input: unknown): input is Record<string, unknown> {
  return typeof input === 'object' && input !== null && !Array.isArray(input);
}
