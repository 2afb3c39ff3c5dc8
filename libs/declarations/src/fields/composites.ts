import { Refusal } from '@rollbook/conventions';
import { ArrayMaxSize, ArrayMinSize, IsArray, IsObject } from 'class-validator';
import { type Constraint, mustBe, Passes } from './constraints';
import { type FieldsClass, schemaOf } from './field';
import { type FieldType, isRecord, readValue, Unreadable } from './field-type';
import { readFields } from './read-fields';

/** A composite reads its parts as it converts. If one is at fault, the whole becomes an Unreadable that says which. */
const HAS_VALID_PARTS: Constraint = {
  decorator: Passes('hasValidParts', (value) => !(value instanceof Unreadable)),
  problem: (_, value) => (value as Unreadable).problem,
};

const IS_OBJECT = mustBe('an object', IsObject);

export function list(item: FieldType, { min = 1, max = 2000 }: { min?: number; max?: number } = {}): FieldType {
  const problem = (input: unknown): string => ` must hold ${min} to ${max} items, not ${(input as unknown[]).length}.`;
  return {
    schema: { type: 'array', items: item.schema, maxItems: max },
    convert(input) {
      if (!Array.isArray(input) || input.length < min || input.length > max) return input;
      const values = input.map((each) => readValue(item, each));
      const at = values.findIndex((value) => value instanceof Unreadable);
      return at < 0 ? values : new Unreadable(`, item ${at + 1}${(values[at] as Unreadable).problem}`);
    },
    constraints: [
      HAS_VALID_PARTS,
      ...mustBe('a list', IsArray),
      { decorator: (options) => ArrayMinSize(min, options), problem },
      { decorator: (options) => ArrayMaxSize(max, options), problem },
    ],
  };
}

/** An object whose contents are checked elsewhere. */
export const anyObject = (): FieldType => ({
  schema: { type: 'object' },
  convert: (input) => input,
  constraints: IS_OBJECT,
});

/** An object whose fields another class declares. */
export function nested(fields: FieldsClass): FieldType {
  return {
    schema: schemaOf(fields),
    convert(input) {
      if (!isRecord(input)) return null;
      try {
        return { ...readFields(fields, input) };
      } catch (error) {
        if (error instanceof Refusal) return new Unreadable(`: ${error.message}`);
        throw error;
      }
    },
    constraints: [HAS_VALID_PARTS, ...IS_OBJECT],
  };
}

/** An object used as a table, such as coupons by tenor. */
export function keyed(key: FieldType, value: FieldType, { max = 200 }: { max?: number } = {}): FieldType {
  return {
    schema: { type: 'object', additionalProperties: value.schema },
    convert(input) {
      if (!isRecord(input)) return null;
      const given = Object.entries(input);
      if (given.length < 1 || given.length > max) return new Unreadable(` must hold 1 to ${max} entries.`);
      const entries = new Map<string, unknown>();
      for (const [rawKey, rawValue] of given) {
        const [name, read] = [readValue(key, rawKey), readValue(value, rawValue)];
        if (name instanceof Unreadable) return new Unreadable(`: each key${name.problem}`);
        if (read instanceof Unreadable) return new Unreadable(`.${String(name)}${read.problem}`);
        if (entries.has(String(name))) return new Unreadable(` gives ${String(name)} twice.`);
        entries.set(String(name), read);
      }
      return Object.fromEntries(entries);
    },
    constraints: [HAS_VALID_PARTS, ...IS_OBJECT],
  };
}

/** A plain value, or an object or list that says more. */
export function either(plain: FieldType, structured: FieldType): FieldType {
  return {
    schema: { oneOf: [plain.schema, structured.schema] },
    convert: (input) => readValue(typeof input === 'object' && input !== null ? structured : plain, input),
    constraints: [HAS_VALID_PARTS],
  };
}
