import { type CanActivate, type ExecutionContext, type PipeTransform, UseGuards } from '@nestjs/common';
import { parseJson, Refusal } from '@rollbook/conventions';
import { type FieldsClass, fieldsOf, NoKeys, readFields, type Schema } from '@rollbook/declarations';
import { type QueryInput, requestOf } from './request';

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

/** Reads a query as an instance of a class of fields, and refuses any other parameter. */
export class FieldsPipe<Fields extends object> implements PipeTransform<QueryInput, Fields> {
  constructor(private readonly fields: FieldsClass<Fields>) {}

  transform(query: QueryInput): Fields {
    return readFields(this.fields, inputOf(this.fields, query));
  }
}

export interface SplitQuery<Own> {
  readonly own: Own;
  /** Not yet checked, as what they may be depends on the view, figure or kind of file. */
  readonly others: QueryInput;
}

/** Reads a route's own parameters, and leaves the others, such as a view's keys. */
export class SplitPipe<Own extends object> implements PipeTransform<QueryInput, SplitQuery<Own>> {
  constructor(private readonly fields: FieldsClass<Own>) {}

  transform(query: QueryInput): SplitQuery<Own> {
    const part = (isOwn: boolean): QueryInput =>
      Object.fromEntries(Object.entries(query).filter(([name]) => fieldsOf(this.fields).has(name) === isOwn));
    return { own: new FieldsPipe(this.fields).transform(part(true)), others: part(false) };
  }
}

class NoParametersGuard implements CanActivate {
  canActivate(context: ExecutionContext): boolean {
    readFields(NoKeys, requestOf(context).query);
    return true;
  }
}

/** For a route that takes no parameters, so that a mistaken one is refused there too. */
export const NoParameters = (): MethodDecorator & ClassDecorator => UseGuards(NoParametersGuard);
