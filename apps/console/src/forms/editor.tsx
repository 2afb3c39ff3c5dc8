import { type Schema } from '@rollbook/client';
import { ListTree, Plus, X } from 'lucide-react';
import { type ClipboardEvent, useId, useState } from 'react';
import { counted } from '../format/figures';
import { inWords } from '../format/words';
import { type TextProps } from './combobox';
import { type FormValue, fieldsOf, formOf, listOf, typed, valuesOf } from './form-value';
import { ScalarEditor } from './scalar-editor';

interface EditorProps extends Omit<TextProps, 'value' | 'onChange'> {
  readonly schema: Schema;
  /** What the value is called, from which its parts are named for a screen reader. */
  readonly name: string;
  readonly value: FormValue | undefined;
  readonly onChange: (value: FormValue) => void;
}

/** The control for any schema. Composite ones hold editors of their own. */
export function Editor({ schema, name, value, onChange, ...input }: EditorProps) {
  const own = { schema, name, value, onChange };
  const values = valuesOf(schema);
  if (schema.oneOf) return <EitherEditor {...own} {...input} />;
  if (schema.items?.enum) return <ChoicesEditor {...own} {...input} />;
  if (schema.items) return <ListEditor {...own} {...input} />;
  if (values) {
    const entry: Schema = { type: 'object', properties: { key: { type: 'string' }, value: values } };
    return <ListEditor {...own} {...input} schema={{ type: 'array', items: entry }} />;
  }
  if (schema.properties) return <ObjectEditor {...own} {...input} />;
  return <ScalarEditor schema={schema} value={typed(value)} onChange={onChange} {...input} />;
}

function EitherEditor({ schema, name, value, onChange, ...input }: EditorProps) {
  const isDetailed = typeof value === 'object';
  const [first] = Object.keys(formOf(schema, {}).properties ?? {});
  const toggled = (): FormValue => {
    if (first === undefined) return isDetailed ? '' : [''];
    return isDetailed ? typed(fieldsOf(value)[first]) : { [first]: value };
  };
  return (
    <div className="beside">
      <Editor schema={formOf(schema, value)} name={name} value={value} onChange={onChange} {...input} />
      <button
        type="button"
        className="button quiet"
        aria-label={`${name} in detail`}
        title={isDetailed ? 'Give one value' : 'Give it in detail'}
        aria-pressed={isDetailed}
        onClick={() => onChange(toggled())}
      >
        <ListTree />
      </button>
    </div>
  );
}

const groupOf = ({ id, name, 'aria-describedby': describedBy }: EditorProps) =>
  ({ id, role: 'group', 'aria-label': name, 'aria-describedby': describedBy }) as const;

function ChoicesEditor(props: EditorProps) {
  const { schema, value, onChange } = props;
  const chosen = listOf(value);
  const toggled = (choice: string) =>
    chosen.includes(choice) ? chosen.filter((each) => each !== choice) : [...chosen, choice];
  return (
    <div className="choices" {...groupOf(props)}>
      {schema.items?.enum?.map((choice) => (
        <label key={choice}>
          <input type="checkbox" checked={chosen.includes(choice)} onChange={() => onChange(toggled(choice))} />
          {choice}
        </label>
      ))}
    </div>
  );
}

function ObjectEditor(props: EditorProps) {
  const { schema, name, value, onChange, autoFocus } = props;
  const [id, fields] = [useId(), fieldsOf(value)];
  return (
    <div className="parts" {...groupOf(props)}>
      {Object.entries(schema.properties ?? {}).map(([part, partSchema], index) => (
        <div key={part} title={partSchema.description}>
          <label htmlFor={id + part}>{inWords(part)}</label>
          <Editor
            id={id + part}
            schema={partSchema}
            name={`${name}, ${inWords(part)}`}
            autoFocus={autoFocus && index === 0}
            value={fields[part]}
            onChange={(next) => onChange({ ...fields, [part]: next })}
          />
        </div>
      ))}
    </div>
  );
}

function ListEditor(props: EditorProps) {
  const { schema, name, value, onChange } = props;
  const [added, setAdded] = useState<number>();
  const items = listOf(value);
  const itemSchema = schema.items ?? {};
  /** A column pasted from a spreadsheet becomes one item a line. */
  const onPaste = (event: ClipboardEvent, index: number): void => {
    const lines = event.clipboardData.getData('text').split(/\r?\n/).filter(Boolean);
    if (lines.length < 2) return;
    event.preventDefault();
    onChange(
      typed(items[index]) === '' ? items.toSpliced(index, 1, ...lines) : items.toSpliced(index + 1, 0, ...lines),
    );
  };
  const add = (): void => {
    setAdded(items.length);
    onChange([...items, '']);
  };
  return (
    <div className="list" {...groupOf(props)}>
      <ol hidden={items.length === 0}>
        {items.map((item, index) => (
          <li key={index} className="beside">
            <Editor
              schema={itemSchema}
              name={`${name} ${index + 1}`}
              aria-label={`${name} ${index + 1}`}
              autoFocus={index === added}
              value={item}
              onChange={(next) => onChange(items.with(index, next))}
              onPaste={(event) => onPaste(event, index)}
            />
            <button
              type="button"
              className="button quiet"
              aria-label={`Remove ${name} ${index + 1}`}
              onClick={() => onChange(items.toSpliced(index, 1))}
            >
              <X />
            </button>
          </li>
        ))}
      </ol>
      <div className="row">
        <button type="button" className="button small" aria-label={`Add to ${name}`} onClick={add}>
          <Plus /> Add
        </button>
        {items.length > 0 && (
          <small>
            {counted(items.length, 'item')}
            {itemSchema.type !== 'object' && '. Paste a column to add many.'}
          </small>
        )}
      </div>
    </div>
  );
}
