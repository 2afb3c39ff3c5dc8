import { ValidateBy, type ValidationOptions, validateSync } from 'class-validator';

/** One of class-validator's decorators, such as IsInt, waiting for its options. */
export type Decorator = (options: ValidationOptions) => PropertyDecorator;

/** Continues a sentence that starts with the field's name. It is given the input as it came, and as converted. */
export type Wording = (input: unknown, value: unknown) => string;

/** A class-validator constraint, and what to say of a value that fails it. */
export interface Constraint {
  readonly decorator: Decorator;
  readonly problem: Wording;
}

const LONGEST_ECHO = 60;

export function echo(input: unknown): string {
  if (typeof input === 'object' && input !== null) return Array.isArray(input) ? 'a list' : 'an object';
  const text = typeof input === 'string' ? JSON.stringify(input) : String(input);
  return text.length > LONGEST_ECHO ? `${text.slice(0, LONGEST_ECHO)}…` : text;
}

/** Constraints that all fail in the same words: "must be …, not …". */
export function mustBe(expected: string, ...decorators: Decorator[]): Constraint[] {
  return decorators.map((decorator) => ({
    decorator,
    problem: (input) => ` must be ${expected}, not ${echo(input)}.`,
  }));
}

/** A custom decorator, for a rule that class-validator does not have. */
export function Passes(name: string, validate: (value: unknown) => boolean): Decorator {
  return (options) => ValidateBy({ name, validator: { validate } }, options);
}

/**
 * The wording travels as the constraint's context. It is not the message, because class-validator
 * would fill in a "$value" or "$property" that came from the user's own text.
 */
export function constrain(target: new () => object, property: string, constraints: readonly Constraint[]): void {
  for (const { decorator, problem } of constraints) {
    decorator({ message: 'invalid', context: { problem } })(target.prototype as object, property);
  }
}

const VALIDATION = {
  forbidUnknownValues: false,
  skipUndefinedProperties: true,
  stopAtFirstError: true,
  validationError: { target: false, value: false },
};

/** Each property at fault, with the wording of the first constraint that it fails. */
export function faultsOf(instance: object): { property: string; problem: Wording }[] {
  return validateSync(instance, VALIDATION).flatMap(({ property, contexts = {} }) =>
    (Object.values(contexts) as { problem: Wording }[]).slice(0, 1).map(({ problem }) => ({ property, problem })),
  );
}
