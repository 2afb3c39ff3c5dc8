import { type Schema } from '@rollbook/client';

/** What a form holds while it is filled in: text as typed, in the shape of the schema. */
export type FormValue = string | readonly FormValue[] | Fields;

export interface Fields {
  readonly [name: string]: FormValue | undefined;
}

const isList = (held: FormValue | undefined): held is readonly FormValue[] => Array.isArray(held);
export const listOf = (held: FormValue | undefined): readonly FormValue[] => (isList(held) ? held : []);
export const fieldsOf = (held: FormValue | undefined): Fields =>
  typeof held === 'object' && !isList(held) ? held : {};
export const typed = (held: FormValue | undefined): string => (typeof held === 'string' ? held : '');

/** For an object used as a table, the schema of its values. Its form value is a list of `{ key, value }`. */
export const valuesOf = ({ additionalProperties }: Schema): Schema | undefined =>
  additionalProperties === false ? undefined : additionalProperties;

/** Some fields take either plain text or a structure. This gives the schema of whichever the value is. */
export function formOf(schema: Schema, value: unknown): Schema {
  return schema.oneOf?.[typeof value === 'object' ? 1 : 0] ?? schema;
}

export function formValueOf(either: Schema, value: unknown): FormValue {
  if (typeof value !== 'object' || value === null) return String((value as string | number | boolean | null) ?? '');
  const schema = formOf(either, value);
  if (Array.isArray(value)) return value.map((item) => formValueOf(schema.items ?? {}, item));
  const values = valuesOf(schema);
  const entries = Object.entries(value);
  if (values) return entries.map(([key, each]) => ({ key, value: formValueOf(values, each) }));
  return Object.fromEntries(entries.map(([name, each]) => [name, formValueOf(schema.properties?.[name] ?? {}, each)]));
}

function tableInput(values: Schema, held: FormValue | undefined): object | undefined {
  const table = new Map<string, unknown>();
  for (const entry of listOf(held).map(fieldsOf)) {
    let key = typed(entry.key).trim();
    const value = inputOf(values, entry.value);
    if (key === '' && value === undefined) continue;
    // A repeated key gets a trailing space. Both entries then reach the server, which refuses the repeat.
    while (table.has(key)) key += ' ';
    table.set(key, value ?? '');
  }
  return table.size > 0 ? Object.fromEntries(table) : undefined;
}

function inputOf(either: Schema, held: FormValue | undefined): unknown {
  const schema = formOf(either, held);
  const values = valuesOf(schema);
  if (values) return tableInput(values, held);
  if (schema.type === 'array') {
    const items = listOf(held).map((item) => inputOf(schema.items ?? {}, item));
    return items.some((item) => item !== undefined) ? items.filter((item) => item !== undefined) : undefined;
  }
  if (schema.type === 'object') {
    const fields = fieldsInput(schema, fieldsOf(held));
    return Object.keys(fields).length > 0 ? fields : undefined;
  }
  const text = typed(held).trim();
  if (text === '') return undefined;
  return schema.type === 'boolean' ? text === 'true' : text;
}

/** Blanks are left out, and numbers stay as they were typed: the server is the one judge of what is valid. */
export function fieldsInput({ properties = {}, required = [] }: Schema, fields: Fields): Record<string, unknown> {
  return Object.fromEntries(
    Object.entries(properties).flatMap(([name, schema]) => {
      const isListNeeded = schema.type === 'array' && required.includes(name);
      const value = inputOf(schema, fields[name]) ?? (isListNeeded ? [] : undefined);
      return value === undefined ? [] : [[name, value]];
    }),
  );
}

export function withOnly(schema: Schema, isKept: (name: string) => boolean): Schema {
  const properties = Object.entries(schema.properties ?? {}).filter(([name]) => isKept(name));
  return { ...schema, properties: Object.fromEntries(properties), required: schema.required?.filter(isKept) };
}
