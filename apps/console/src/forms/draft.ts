import { type Schema } from '@rollbook/client';

/** What a form holds while it is filled in: text as typed, in the shape of the schema. */
export type Draft = string | readonly Draft[] | Fields;

export interface Fields {
  readonly [name: string]: Draft | undefined;
}

const isList = (draft: Draft | undefined): draft is readonly Draft[] => Array.isArray(draft);
export const listOf = (draft: Draft | undefined): readonly Draft[] => (isList(draft) ? draft : []);
export const fieldsOf = (draft: Draft | undefined): Fields =>
  typeof draft === 'object' && !isList(draft) ? draft : {};
export const typed = (draft: Draft | undefined): string => (typeof draft === 'string' ? draft : '');

/** For an object used as a table, the schema of its values. Its draft is a list of `{ key, value }`. */
export const valuesOf = ({ additionalProperties }: Schema): Schema | undefined =>
  additionalProperties === false ? undefined : additionalProperties;

/** Of an either-or field, the plain form goes with text and the other with anything more. */
export function formOf(schema: Schema, value: unknown): Schema {
  return schema.oneOf?.[typeof value === 'object' ? 1 : 0] ?? schema;
}

export function draftOf(either: Schema, value: unknown): Draft {
  if (typeof value !== 'object' || value === null) return String((value as string | number | boolean | null) ?? '');
  const schema = formOf(either, value);
  if (Array.isArray(value)) return value.map((item) => draftOf(schema.items ?? {}, item));
  const values = valuesOf(schema);
  const entries = Object.entries(value);
  if (values) return entries.map(([key, each]) => ({ key, value: draftOf(values, each) }));
  return Object.fromEntries(entries.map(([name, each]) => [name, draftOf(schema.properties?.[name] ?? {}, each)]));
}

function tableInput(values: Schema, draft: Draft | undefined): object | undefined {
  const table = new Map<string, unknown>();
  for (const entry of listOf(draft).map(fieldsOf)) {
    let key = typed(entry.key).trim();
    const value = inputOf(values, entry.value);
    if (key === '' && value === undefined) continue;
    // A key given twice is kept apart by a space, so that the server refuses it and neither value is dropped.
    while (table.has(key)) key += ' ';
    table.set(key, value ?? '');
  }
  return table.size > 0 ? Object.fromEntries(table) : undefined;
}

function inputOf(either: Schema, draft: Draft | undefined): unknown {
  const schema = formOf(either, draft);
  const values = valuesOf(schema);
  if (values) return tableInput(values, draft);
  if (schema.type === 'array') {
    const items = listOf(draft).map((item) => inputOf(schema.items ?? {}, item));
    return items.some((item) => item !== undefined) ? items.filter((item) => item !== undefined) : undefined;
  }
  if (schema.type === 'object') {
    const fields = fieldsInput(schema, fieldsOf(draft));
    return Object.keys(fields).length > 0 ? fields : undefined;
  }
  const text = typed(draft).trim();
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
