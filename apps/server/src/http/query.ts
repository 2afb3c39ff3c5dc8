import { parseJson, Refusal } from '@rollbook/conventions';
import { type FieldsClass, fieldsOf, readFields, type Schema } from '@rollbook/declarations';
import { type QueryInput } from './request';

const takesObject = (schema: Schema): boolean => schema.type === 'object' || (schema.oneOf ?? []).some(takesObject);

function valueOf(field: string, schema: Schema, given: QueryInput[string]): unknown {
  if (schema.type === 'array') return [given].flat().map((item) => valueOf(field, schema.items ?? {}, item));
  if (Array.isArray(given)) throw new Refusal('invalid-field', `${field} is given more than once.`, { field });
  if (!takesObject(schema) || !given?.startsWith('{')) return given;
  const value = parseJson(given);
  if (value !== undefined) return value;
  throw new Refusal('invalid-field', `${field} starts like JSON, but is not valid JSON.`, { field });
}

/** Parameters as the input of declared fields: a list is a repeated parameter, and an object is JSON. */
export function inputOf(fields: FieldsClass, query: QueryInput): Record<string, unknown> {
  const declared = fieldsOf(fields);
  return Object.fromEntries(
    Object.entries(query).map(([name, given]) => {
      const schema = declared.get(name)?.type.schema;
      return [name, schema ? valueOf(name, schema, given) : given];
    }),
  );
}

export function readQuery<Fields extends object>(fields: FieldsClass<Fields>, query: QueryInput): Fields {
  return readFields(fields, inputOf(fields, query));
}

/** Reads a route's own parameters, and leaves the rest as input for other fields, such as a view's keys. */
export function splitQuery<Own extends object>(
  query: QueryInput,
  own: FieldsClass<Own>,
  others: FieldsClass,
): [own: Own, others: Record<string, unknown>] {
  const part = (isOwn: boolean): QueryInput =>
    Object.fromEntries(Object.entries(query).filter(([name]) => fieldsOf(own).has(name) === isOwn));
  return [readQuery(own, part(true)), inputOf(others, part(false))];
}
