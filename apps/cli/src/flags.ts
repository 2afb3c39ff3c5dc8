import { parseJson, Refusal, startsLikeJson } from '@rollbook/conventions';
import { type FieldsClass, type Schema, schemaOf } from '@rollbook/declarations';
import { type Command, Option } from 'commander';
import { readList } from './input-file';
import { kebabCase } from './kebab-case';
import { tell } from './output/streams';
import { typedValuesOf } from './typed-values';

const isStructured = (schema: Schema): boolean =>
  schema.type === 'object' || schema.type === 'array' || (schema.oneOf ?? []).some(isStructured);

function placeholderOf(schema: Schema): string {
  if (schema.type === 'boolean') return '[true|false]';
  if (schema.type === 'array') return '<items...>';
  if (schema.type === 'object') return '<json>';
  if (schema.type === 'integer' || schema.format === 'decimal') return '<number>';
  if (schema.format === 'date-time') return '<time>';
  return `<${schema.format ?? (schema.type === 'string' && !schema.enum ? 'text' : 'value')}>`;
}

function helpOf(schema: Schema, required: boolean): string {
  const choices = schema.enum ? ` One of: ${schema.enum.join(', ')}.` : '';
  const ways = schema.type === 'array' ? ' Give several values, a JSON list, or @FILE with one a line.' : '';
  return `${required ? 'Required. ' : ''}${schema.description ?? ''}${choices}${ways}`;
}

function textOrJson(flag: string, text: string): unknown {
  const value = startsLikeJson(text) ? parseJson(text) : text;
  if (value !== undefined) return value;
  throw new Refusal('invalid-field', `--${kebabCase(flag)} starts like JSON, but is not valid JSON.`, { field: flag });
}

/** Given alone, 0,100 is a list of two numbers. In a file or beside other values, its comma may be a decimal comma. */
function warnOfDecimalCommas(name: string, values: readonly unknown[]): void {
  const doubtful = values.find((value): value is string => typeof value === 'string' && /^\d+,\d+$/.test(value));
  if (doubtful === undefined) return;
  tell(`Warning: --${kebabCase(name)} has ${doubtful}, which is read as two numbers. If it is one, write a point.`);
}

function itemsOf(name: string, { items = {} }: Schema, given: readonly string[]): unknown[] {
  // Names may hold commas; numbers, tenors and choices cannot.
  const splitsAtCommas = !isStructured(items) && items.maxLength === undefined;
  const namesFile = (word: string): boolean => word.startsWith('@');
  const values = given.flatMap((word) =>
    namesFile(word) ? readList(word.slice(1), name, splitsAtCommas) : textOrJson(name, word),
  );
  if (items.format === 'decimal' && (values.length > 1 || given.some(namesFile))) warnOfDecimalCommas(name, values);
  return values.flatMap((value) => (splitsAtCommas && typeof value === 'string' ? value.split(',') : [value]));
}

function valueOf(name: string, schema: Schema, given: unknown): unknown {
  if (schema.type === 'array') return itemsOf(name, schema, given as string[]);
  return isStructured(schema) && typeof given === 'string' ? textOrJson(name, given) : given;
}

/** Adds a flag for each declared field, unless the command has one of that name. Returns the way to read those given, as raw input. */
export function addFieldFlags(command: Command, ...classes: FieldsClass[]): () => Record<string, unknown> {
  const declared = schemaOf(...classes);
  const { properties = {}, required = [] } = declared;
  const isFree = (name: string): boolean => !command.options.some(({ long }) => long === `--${kebabCase(name)}`);
  const fields = Object.entries(properties)
    .filter(([name]) => isFree(name))
    .map(([name, schema]) => {
      const option = new Option(
        `--${kebabCase(name)} ${placeholderOf(schema)}`,
        helpOf(schema, required.includes(name)),
      );
      command.addOption(option.makeOptionMandatory(required.includes(name)));
      return { name, schema, option };
    });
  const familyFlags = fields.filter(({ schema }) => schema['x-picker'] === 'family').map(({ option }) => option);
  const interpret = typedValuesOf(command, familyFlags);
  return () => {
    const input: Record<string, unknown> = {};
    for (const { name, schema, option } of fields) {
      const given: unknown = command.getOptionValue(option.attributeName());
      if (given !== undefined) input[name] = valueOf(name, schema, given);
    }
    return interpret(declared, input);
  };
}
