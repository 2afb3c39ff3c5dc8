import { type Interpretation, type RollbookClient, RollbookError, type Schema, type TypedForm } from '@rollbook/client';
import { useQuery } from '@tanstack/react-query';
import { figure, isPlainNumber } from '../format/figures';
import { isPlainDate } from '../format/times';
import { labelOf } from '../format/words';
import { useSession } from '../session/session';
import { useAfterPause } from './after-pause';
import { fieldsInput, type FormValue } from './form-value';
import { faultOf } from './problems';

/** Whose form it is, so that the server knows each field's kind and unit. */
export interface FormOwner extends Omit<TypedForm, 'fields'> {
  /** More fields, each of which takes what known-at takes: an event, a date or a time. */
  readonly moments?: readonly string[];
}

/** For a form that has only the two times, or other moments. Every role may read this view. */
export const TIMES_FORM: FormOwner = { view: 'families' };

const TYPING_PAUSE_MS = 250;
const MOST_ECHOES = 4;

const isAlreadyPlain = (value: unknown): boolean =>
  typeof value === 'string' && (value === '' || isPlainNumber(value) || isPlainDate(value));

/** Has the server read a moment as it reads known-at, and puts the field's own name back in the answer or the refusal. */
async function interpretMoment(client: RollbookClient, field: string, knownAt: unknown): Promise<Interpretation> {
  try {
    const { fields, understood } = await client.interpret({ ...TIMES_FORM, fields: { knownAt } });
    return { fields: { [field]: fields.knownAt }, understood };
  } catch (error) {
    if (!(error instanceof RollbookError) || error.field !== 'knownAt') throw error;
    throw new RollbookError({
      status: error.status,
      code: error.code,
      field,
      detail: error.message.replace('knownAt', field),
    });
  }
}

async function interpret(client: RollbookClient, owner: FormOwner, input: object): Promise<Interpretation> {
  const { moments = [], ...form } = owner;
  const entries = Object.entries(input as Record<string, unknown>).filter(([, value]) => !isAlreadyPlain(value));
  const own = entries.filter(([name]) => !moments.includes(name));
  const parts = await Promise.all([
    ...(own.length > 0 ? [client.interpret({ ...form, fields: Object.fromEntries(own) })] : []),
    ...entries.filter(([name]) => moments.includes(name)).map(([name, value]) => interpretMoment(client, name, value)),
  ]);
  return {
    fields: parts.reduce((all, { fields }) => ({ ...all, ...fields }), { ...input }),
    understood: parts.flatMap(({ understood }) => understood),
  };
}

/** The input with 10mm, 57.5bp, 15-Apr-24 and the like written as their fields want them. A value with two meanings is refused. */
export async function understand<Input extends object>(
  client: RollbookClient,
  owner: FormOwner,
  input: Input,
): Promise<Input> {
  return (await interpret(client, owner, input)).fields as Input;
}

/** Free text and choices are taken as they stand, so the server need not be asked about them. */
const isTakenAsTyped = ({ type, format, 'x-picker': picker }: Schema, name: string): boolean =>
  type === 'boolean' || (type === 'string' && format === undefined && picker !== 'family' && name !== 'knownAt');

function echoOf(name: string, schema: Schema, understood: Interpretation['understood']): string | undefined {
  const [first] = understood;
  if (!first) return undefined;
  if (schema.type === 'array' || schema.type === 'object' || schema.oneOf) {
    const listed = understood.slice(0, MOST_ECHOES).map(({ typed, value }) => `${typed} as ${value}`);
    const more = understood.length > MOST_ECHOES ? `, and ${understood.length - MOST_ECHOES} more` : '';
    return `Read ${listed.join(', ')}${more}`;
  }
  const { unit } = labelOf(name);
  const value = schema.format === 'decimal' ? figure(first.value) : first.value;
  return `Read as ${value}${unit === 'bp' ? ' bp' : (unit ?? '')}`;
}

/** Gives `echo` if the server reads a field's value as something else, and `doubt` if the value has two meanings. */
export function useEcho(owner: FormOwner | undefined, name: string, schema: Schema, value: FormValue | undefined) {
  const { client } = useSession();
  const input = JSON.stringify(fieldsInput({ properties: { [name]: schema } }, { [name]: value }));
  const paused = useAfterPause(input, TYPING_PAUSE_MS);
  const isAsked = owner !== undefined && paused === input && !isTakenAsTyped(schema, name);
  const { data, error } = useQuery({
    queryKey: ['understood', owner, input],
    queryFn: () => interpret(client, owner ?? {}, JSON.parse(input) as object),
    enabled: isAsked,
    gcTime: 0,
    meta: { isSettled: true },
  });
  return { echo: data && echoOf(name, schema, data.understood), doubt: faultOf(error, name) };
}
