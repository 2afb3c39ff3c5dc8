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
  monitors: 'For monitors, auditors, operators and admins.',
  consumers: 'For every role but monitor.',
  readers: 'For auditors, operators and admins.',
  writers: 'For operators and admins.',
  admins: 'For admins.',
};

export const json = (schema: JsonSchema, example?: unknown): object => ({ 'application/json': { schema, example } });
export const asText = (mediaType: string): object => ({ [mediaType]: { schema: { type: 'string' } } });

export const FILE_BODY = {
  required: true,
  content: { 'application/octet-stream': { schema: { type: 'string', format: 'binary' } } },
};

export const header = (description: string): object => ({ description, schema: { type: 'string' } });

export const HEAD_HEADERS = {
  'Rollbook-Known-At': header('The end of the log as it was read.'),
  'Rollbook-Head-Hash': header('The hash of the event there.'),
};

export function answers(content: object, headers?: object, description = 'Done.'): object {
  return {
    200: { description, content, headers },
    default: { description: 'Refused.', content: { [PROBLEM_TYPE]: { schema: ref('Problem') } } },
  };
}

export const answersWith = (schema: keyof typeof SCHEMAS): object => answers(json(ref(schema)));

/** Only the default form is given a schema, so that a generated client has one type for the answer. */
export function answersOrFile(schema: JsonSchema, headers: object = {}, others = ''): object {
  const all = { 'Rollbook-As-Of': header('The business date.'), ...HEAD_HEADERS, ...headers };
  return answers(json(schema), all, `Done. With format=csv or format=xlsx the answer is a file instead.${others}`);
}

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

export const IDEMPOTENCY_KEY = inHeader(
  'Idempotency-Key',
  'Makes a retry safe: the same key and input give the first answer.',
);

export function inPath(name: string, description: string): object {
  return { name, in: 'path', description, required: true, schema: { type: 'integer', minimum: 1 } };
}
