import { type FieldsClass, type KeysInput, schemaOf } from '@rollbook/declarations';
import { PROBLEM_TYPE } from '../http/problems';
import { type JsonSchema, ref, type SCHEMAS } from './schemas';

/** An OpenAPI operation, with the method and path under which it is filed. */
export interface Operation {
  readonly method: 'get' | 'post';
  readonly path: string;
  readonly operationId: string;
  readonly tags: readonly string[];
  readonly summary: string;
  readonly description?: string;
  readonly parameters?: readonly object[];
  readonly requestBody?: object;
  readonly responses: object;
  readonly security?: [];
}

export const WHO = {
  anyRole: 'For every role.',
  readers: 'For auditors, operators and admins.',
  writers: 'For operators and admins.',
  admins: 'For admins.',
};

export const json = (schema: JsonSchema, example?: unknown): object => ({ 'application/json': { schema, example } });
export const asText = (mediaType: string): object => ({ [mediaType]: { schema: { type: 'string' } } });

export function answers(content: object, headers?: object): object {
  return {
    200: { description: 'Done.', content, headers },
    default: { description: 'Refused.', content: { [PROBLEM_TYPE]: { schema: ref('Problem') } } },
  };
}

export const answersWith = (schema: keyof typeof SCHEMAS): object => answers(json(ref(schema)));

export function outcomes(schema: 'Outcome' | 'ImportReport'): object {
  return {
    ...answersWith(schema),
    202: { description: 'Proposed: it awaits a second person.', content: json(ref(schema)) },
  };
}

export function inQuery(fields: FieldsClass, example: KeysInput = {}): (object & { name: string })[] {
  const { properties = {}, required = [] } = schemaOf(fields);
  return Object.entries(properties).map(([name, { description, ...schema }]) => ({
    name,
    in: 'query',
    description,
    required: required.includes(name),
    ...(schema.type === 'object' ? { content: json(schema) } : { schema, example: example[name] }),
  }));
}

export function inHeader(name: string, description: string): object {
  return { name, in: 'header', description, schema: { type: 'string' } };
}

export function inPath(name: string, description: string): object {
  return { name, in: 'path', description, required: true, schema: { type: 'integer', minimum: 1 } };
}
