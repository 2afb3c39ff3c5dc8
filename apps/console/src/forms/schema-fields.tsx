import { type Problem, RollbookError, type Schema } from '@rollbook/client';
import { type ReactNode, useId, useState } from 'react';
import { labelOf } from '../format/words';
import { type Fields } from './draft';
import { Editor } from './editor';
import { FormFields } from './picker';
import { withLabels } from './wording';

interface ControlProps {
  readonly id: string;
  readonly 'aria-describedby': string;
  readonly 'aria-invalid': boolean;
}

interface FieldProps {
  readonly label: string;
  readonly unit?: string;
  readonly isOptional?: boolean;
  /** Two such stand side by side. */
  readonly isShort?: boolean;
  readonly help?: string;
  readonly fault?: string;
  readonly children: (control: ControlProps) => ReactNode;
}

/** A control with its label, and under it what it means or what is wrong with it. */
export function Field({ label, unit, isOptional, isShort, help, fault, children }: FieldProps) {
  const id = useId();
  return (
    <div className={isShort ? 'field short' : 'field'}>
      <div>
        <label htmlFor={id}>{label}</label>
        {unit && <span className="faint"> {unit}</span>}
        {isOptional && <small>optional</small>}
      </div>
      {children({ id, 'aria-describedby': `${id}-help`, 'aria-invalid': fault !== undefined })}
      <small id={`${id}-help`} className={fault === undefined ? undefined : 'fault'}>
        {fault ?? help}
      </small>
    </div>
  );
}

export function problemsOf(error: Error | null): readonly Problem[] {
  if (!error) return [];
  if (!(error instanceof RollbookError)) return [{ message: error.message }];
  return error.problems.length > 0 ? error.problems : [error];
}

const SHORT_NAMES = ['family', 'book', 'trade'];

function isShort({ type, format, enum: choices, 'x-picker': picker }: Schema): boolean {
  return (
    type === 'integer' || type === 'boolean' || (format ?? choices) !== undefined || SHORT_NAMES.includes(picker ?? '')
  );
}

interface SchemaFieldsProps {
  readonly schema: Schema;
  readonly fields: Fields;
  readonly onChange: (fields: Fields) => void;
  readonly problems?: readonly Problem[];
}

export function SchemaFields({ schema, fields, onChange, problems = [] }: SchemaFieldsProps) {
  // A fault is taken down as soon as its field is touched.
  const [touched, setTouched] = useState<readonly Problem[]>([]);
  const worded = (text?: string) => text && withLabels(text, Object.keys(schema.properties ?? {}));
  return (
    <FormFields value={fields}>
      {Object.entries(schema.properties ?? {}).map(([name, field]) => {
        const { label, unit } = labelOf(name);
        const isRequired = schema.required?.includes(name) ?? false;
        const fault = problems.find((problem) => problem.field === name && !touched.includes(problem));
        return (
          <Field
            key={name}
            label={label}
            unit={unit}
            isOptional={!isRequired}
            isShort={isShort(field)}
            help={worded(field.description)}
            fault={worded(fault?.message)}
          >
            {(control) => (
              <Editor
                {...control}
                aria-required={isRequired}
                schema={field}
                name={label}
                value={fields[name]}
                onChange={(value) => {
                  if (fault) setTouched([...touched, fault]);
                  onChange({ ...fields, [name]: value });
                }}
              />
            )}
          </Field>
        );
      })}
    </FormFields>
  );
}
