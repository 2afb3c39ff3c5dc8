import { type Problem, type Schema } from '@rollbook/client';
import { useState } from 'react';
import { labelOf } from '../format/words';
import { type Fields, type FormValue } from './form-value';
import { Editor } from './editor';
import { Field } from './field';
import { FormFields } from './picker';
import { type FormOwner, useEcho } from './understood';
import { withLabels } from './wording';

const SHORT_NAMES = ['family', 'book', 'trade'];

function isShort({ type, format, enum: choices, 'x-picker': picker }: Schema): boolean {
  return (
    type === 'integer' || type === 'boolean' || (format ?? choices) !== undefined || SHORT_NAMES.includes(picker ?? '')
  );
}

interface SchemaFieldProps {
  readonly form: Schema;
  readonly owner: FormOwner | undefined;
  readonly name: string;
  readonly schema: Schema;
  readonly value: FormValue | undefined;
  readonly fault: string | undefined;
  readonly onChange: (value: FormValue) => void;
}

function SchemaField({ form, owner, name, schema, value, fault, onChange }: SchemaFieldProps) {
  const { label, unit } = labelOf(name);
  const { echo, doubt } = useEcho(owner, name, schema, value);
  const isRequired = form.required?.includes(name) ?? false;
  const worded = (text?: string) => text && withLabels(text, Object.keys(form.properties ?? {}));
  return (
    <Field
      label={label}
      unit={unit}
      isOptional={!isRequired}
      isShort={isShort(schema)}
      help={worded(schema.description)}
      echo={echo}
      fault={worded(fault ?? doubt)}
    >
      {(control) => (
        <Editor
          {...control}
          aria-required={isRequired}
          schema={schema}
          name={label}
          value={value}
          onChange={onChange}
        />
      )}
    </Field>
  );
}

interface SchemaFieldsProps {
  readonly schema: Schema;
  readonly fields: Fields;
  readonly onChange: (fields: Fields) => void;
  readonly problems?: readonly Problem[];
  /** With it, each field says how it reads what was typed. The form must then send its input through `understand`. */
  readonly owner?: FormOwner;
}

export function SchemaFields({ schema, fields, onChange, problems = [], owner }: SchemaFieldsProps) {
  // A field stops showing its fault as soon as it is edited.
  const [touched, setTouched] = useState<readonly Problem[]>([]);
  return (
    <FormFields value={fields}>
      {Object.entries(schema.properties ?? {}).map(([name, field]) => {
        const fault = problems.find((problem) => problem.field === name && !touched.includes(problem));
        return (
          <SchemaField
            key={name}
            form={schema}
            owner={owner}
            name={name}
            schema={field}
            value={fields[name]}
            fault={fault?.message}
            onChange={(value) => {
              if (fault) setTouched([...touched, fault]);
              onChange({ ...fields, [name]: value });
            }}
          />
        );
      })}
    </FormFields>
  );
}
