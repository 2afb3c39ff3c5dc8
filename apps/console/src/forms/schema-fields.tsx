import { type Problem, type Schema } from '@rollbook/client';
import { useState } from 'react';
import { labelOf } from '../format/words';
import { type Fields } from './form-value';
import { Editor } from './editor';
import { Field } from './field';
import { FormFields } from './picker';
import { withLabels } from './wording';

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
