import { Refusal } from '@rollbook/conventions';
import { type FieldsClass, schemaOf } from './field';
import { type FieldType, isRecord, mustBe, Unreadable } from './field-type';
import { readFields } from './read-fields';

export function list(item: FieldType, { min = 1, max = 2000 }: { min?: number; max?: number } = {}): FieldType {
  return {
    schema: { type: 'array', items: item.schema, maxItems: max },
    read(input) {
      if (!Array.isArray(input)) return mustBe('a list', input);
      if (input.length < min || input.length > max) {
        return new Unreadable(` must hold ${min} to ${max} items, not ${input.length}.`);
      }
      const values = input.map((each) => item.read(each));
      const at = values.findIndex((value) => value instanceof Unreadable);
      return at < 0 ? values : new Unreadable(`, item ${at + 1}${(values[at] as Unreadable).problem}`);
    },
  };
}

/** An object whose fields another class declares. */
export function nested(fields: FieldsClass): FieldType {
  return {
    schema: schemaOf(fields),
    read(input) {
      if (!isRecord(input)) return mustBe('an object', input);
      try {
        return { ...readFields(fields, input) };
      } catch (error) {
        if (error instanceof Refusal) return new Unreadable(`: ${error.message}`);
        throw error;
      }
    },
  };
}

/** An object used as a table, such as coupons by tenor. */
export function keyed(key: FieldType, value: FieldType, { max = 200 }: { max?: number } = {}): FieldType {
  return {
    schema: { type: 'object', additionalProperties: value.schema },
    read(input) {
      if (!isRecord(input)) return mustBe('an object', input);
      const given = Object.entries(input);
      if (given.length < 1 || given.length > max) return new Unreadable(` must hold 1 to ${max} entries.`);
      const entries = new Map<string, unknown>();
      for (const [rawKey, rawValue] of given) {
        const [name, read] = [key.read(rawKey), value.read(rawValue)];
        if (name instanceof Unreadable) return new Unreadable(`: each key${name.problem}`);
        if (read instanceof Unreadable) return new Unreadable(`.${String(name)}${read.problem}`);
        if (entries.has(String(name))) return new Unreadable(` gives ${String(name)} twice.`);
        entries.set(String(name), read);
      }
      return Object.fromEntries(entries);
    },
  };
}

/** A plain value, or an object or list that says more. */
export function either(plain: FieldType, structured: FieldType): FieldType {
  return {
    schema: { oneOf: [plain.schema, structured.schema] },
    read: (input) => (typeof input === 'object' && input !== null ? structured : plain).read(input),
  };
}
