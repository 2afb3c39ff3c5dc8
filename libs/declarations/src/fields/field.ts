import { getOrCreate } from '@rollbook/conventions';
import { IsDefined } from 'class-validator';
import { constrain, type Constraint } from './constraints';
import { type FieldType, type Schema } from './field-type';

/** A class whose properties carry @Field or @Optional. It may extend another. */
export type FieldsClass<Fields extends object = object> = new () => Fields;

export interface FieldDeclaration {
  readonly type: FieldType;
  readonly description: string;
  readonly required: boolean;
}

type FieldDecorator = (prototype: object, name: string) => void;

const ownFields = new Map<unknown, Map<string, FieldDeclaration>>();
const allFields = new Map<unknown, ReadonlyMap<string, FieldDeclaration>>();

function declare(field: FieldDeclaration): FieldDecorator {
  return (prototype, name) => {
    getOrCreate(ownFields, prototype.constructor, () => new Map<string, FieldDeclaration>()).set(name, field);
  };
}

/**
 * An optional field has this constraint too, switched off, or it would inherit that of a required field which it overrides.
 * Null is here a value that was given and could not be converted, which the type's own constraints describe.
 */
const isGiven = ({ required, description }: FieldDeclaration): Constraint => ({
  decorator: (options) => IsDefined({ ...options, validateIf: (_, value) => required && value !== null }),
  problem: () => ` is missing. ${description}`,
});

const constrained = new Set<FieldsClass>();

/** class-validator searches every class that it knows on each validation, so it is told of each only when first used. */
export function applyConstraints(fields: FieldsClass): void {
  if (constrained.has(fields)) return;
  constrained.add(fields);
  for (const [name, field] of fieldsOf(fields)) {
    constrain(fields, name, [isGiven(field), ...field.type.constraints]);
  }
}

/** A required field. The description gives its meaning and unit. */
export const Field = (type: FieldType, description: string): FieldDecorator =>
  declare({ type, description, required: true });

/** A field that may be left out or null. The description gives its meaning, unit and default. */
export const Optional = (type: FieldType, description: string): FieldDecorator =>
  declare({ type, description, required: false });

/** In the order declared, inherited fields first. */
export function fieldsOf(fields: FieldsClass): ReadonlyMap<string, FieldDeclaration> {
  return getOrCreate(allFields, fields, () => {
    const parent = Object.getPrototypeOf(fields) as FieldsClass;
    return new Map([...(parent.name === '' ? [] : fieldsOf(parent)), ...(ownFields.get(fields) ?? [])]);
  });
}

export function schemaOf(...classes: FieldsClass[]): Schema {
  const fields = classes.flatMap((each) => [...fieldsOf(each)]);
  return {
    type: 'object',
    properties: Object.fromEntries(
      fields.map(([name, { type, description }]) => [name, { ...type.schema, description }]),
    ),
    required: fields.filter(([, field]) => field.required).map(([name]) => name),
    additionalProperties: false,
  };
}
