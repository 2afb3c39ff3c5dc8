import { didYouMean, listed, type Problem, Refusal } from '@rollbook/conventions';
import { echo, faultsOf } from './constraints';
import { applyConstraints, type FieldsClass, fieldsOf } from './field';

const MOST_UNKNOWN_FIELDS = 5;

function unknownField(field: string, known: string[]): Problem {
  const hint = didYouMean(field, known) || (known.length > 0 ? ` The fields are ${listed(known, 'and', 30)}.` : '');
  return { field, message: `There is no field ${echo(field)}.${hint}` };
}

/** Turns raw input into an instance of the class, or refuses it, naming every field at fault. */
export function readFields<Fields extends object>(
  fieldsClass: FieldsClass<Fields>,
  input: Readonly<Record<string, unknown>>,
): Fields {
  applyConstraints(fieldsClass);
  const declared = fieldsOf(fieldsClass);
  const instance = new fieldsClass();
  const values = instance as Record<string, unknown>;
  const problems: Problem[] = [];
  for (const [name, value] of Object.entries(input)) {
    const field = declared.get(name);
    if (field) values[name] = value === null || value === undefined ? undefined : field.type.convert(value);
    else if (problems.length < MOST_UNKNOWN_FIELDS) problems.push(unknownField(name, [...declared.keys()]));
  }
  for (const { property, problem } of faultsOf(instance)) {
    problems.push({ field: property, message: property + problem(input[property], values[property]) });
  }
  const [first] = problems;
  if (!first) return instance;
  throw new Refusal(
    'invalid-field',
    problems.map(({ message }) => message).join(' '),
    { field: first.field },
    problems,
  );
}

/** For fields that are alternatives, such as price and spreadBp. Gives the name of the one that is there. */
export function exactlyOneOf<Fields, Name extends keyof Fields & string>(fields: Fields, ...names: Name[]): Name {
  const given = names.filter((name) => fields[name] !== undefined);
  const [only] = given;
  if (only !== undefined && given.length === 1) return only;
  const found = only === undefined ? 'none is given' : `${listed(given)} are given together`;
  throw new Refusal('one-of-fields', `Give exactly one of ${listed(names, 'or')}: ${found}.`, {
    field: only ?? names[0],
  });
}
