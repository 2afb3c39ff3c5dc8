import { type IsoDate, listed, type Problem, Refusal } from '@rollbook/conventions';
import { echo, isRecord, type Schema } from '@rollbook/declarations';
import { headingKey } from '../cells/cell';
import { VENDOR_NAMES } from '../names/vendor-names';
import { readingsOf } from './readings';

const LONGEST_TYPED = 60;

/** A value that a person wrote in their own way. */
export interface Understood {
  readonly field: string;
  readonly typed: string;
  readonly value: string;
}

export interface Interpretation {
  /** The input, with each value as its field wants it. */
  readonly fields: Record<string, unknown>;
  readonly understood: readonly Understood[];
}

export interface Surroundings {
  readonly today: IsoDate;
  /** The ledger's families. One that is really called "main" comes before the nickname. */
  readonly families: readonly string[];
}

export const isFamilyNickname = (typed: string): boolean => VENDOR_NAMES.has(headingKey(typed));

function familyReadings(typed: string, families: readonly string[]): string[] {
  const key = headingKey(typed);
  const family = VENDOR_NAMES.get(key);
  return family === undefined || families.some((name) => headingKey(name) === key) ? [] : [family];
}

/** The form of a field that can be given in several, by what was given. */
function formOf(schema: Schema, given: unknown): Schema {
  const isStructured = ({ type }: Schema): boolean => type === 'object' || type === 'array';
  return schema.oneOf?.find((form) => isStructured(form) === (typeof given === 'object')) ?? schema;
}

class Interpreter {
  readonly understood: Understood[] = [];
  readonly problems: Problem[] = [];

  constructor(private readonly surroundings: Surroundings) {}

  /** `field` is the outermost field, and `name` the innermost, which says what unit the value has. */
  valueOf(given: unknown, declared: Schema, field: string, name: string): unknown {
    const schema = formOf(declared, given);
    const { items, properties, additionalProperties } = schema;
    if (typeof given === 'string') return this.#textOf(given, schema, field, name);
    if (Array.isArray(given)) return items ? given.map((item) => this.valueOf(item, items, field, name)) : given;
    if (!isRecord(given)) return given;
    return Object.fromEntries(
      Object.entries(given).map(([key, value]) => {
        const own = properties && Object.hasOwn(properties, key) ? properties[key] : undefined;
        if (own) return [key, this.valueOf(value, own, field || key, key)];
        return [key, additionalProperties ? this.valueOf(value, additionalProperties, field, name) : value];
      }),
    );
  }

  #textOf(given: string, schema: Schema, field: string, name: string): string {
    const typed = given.trim();
    if (typed.length > LONGEST_TYPED) return given;
    const { today, families } = this.surroundings;
    const readings =
      schema['x-picker'] === 'family' ? familyReadings(typed, families) : readingsOf(name, schema, typed, today);
    const [value, another] = readings;
    if (value === undefined) return given;
    if (another === undefined) this.understood.push({ field, typed, value });
    else {
      const message = `${field} must have one meaning, but ${echo(typed)} could be ${listed(readings, 'or')}. Write one of those.`;
      this.problems.push({ field, message });
    }
    return value;
  }
}

/**
 * Reads what a person typed in a flag or a form as a file's cell would be read: 10mm, 15-Apr-24, 21%, S42. A value with two
 * meanings is refused. One with none is left for its field to refuse.
 */
export function interpretTyped(schema: Schema, input: object, surroundings: Surroundings): Interpretation {
  const interpreter = new Interpreter(surroundings);
  const fields = interpreter.valueOf(input, schema, '', '') as Record<string, unknown>;
  const { problems, understood } = interpreter;
  const [first] = problems;
  if (!first) return { fields, understood };
  const message = problems.map((problem) => problem.message).join(' ');
  throw new Refusal('invalid-field', message, { field: first.field }, problems);
}
