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

export interface FieldType {
  readonly schema: Schema;
  /** The value in its one canonical form, or an Unreadable. */
  read(input: unknown): unknown;
}

const LONGEST_ECHO = 60;

export function mustBe(expected: string, input: unknown): Unreadable {
  return new Unreadable(` must be ${expected}, not ${echo(input)}.`);
}

export function echo(input: unknown): string {
  if (typeof input === 'object' && input !== null) return Array.isArray(input) ? 'a list' : 'an object';
  const text = typeof input === 'string' ? JSON.stringify(input) : String(input);
  return text.length > LONGEST_ECHO ? `${text.slice(0, LONGEST_ECHO)}…` : text;
}

export function isRecord(input: unknown): input is Record<string, unknown> {
  return typeof input === 'object' && input !== null && !Array.isArray(input);
}
