import { type Schema } from '@rollbook/client';
import { choiceInWords } from '../format/words';
import { type TextProps } from './combobox';
import { DateInput } from './date-input';
import { PickerInput } from './picker';

const FLAG = { true: 'yes', false: 'no' };
/** A number this long is also shown as "10M", since an extra nought is easy to miss. */
const LONG_NUMBER = /^-?\d{5,12}(\.\d{1,12})?$/;

const COMPACT = new Intl.NumberFormat('en-US', { notation: 'compact', maximumSignificantDigits: 3 });

const sizeOf = (digits: string): string =>
  (/^-?\d{1,3}0*$/.test(digits) ? '' : '≈ ') + COMPACT.format(digits as `${number}`);

export function ScalarEditor({ schema, ...props }: TextProps & { schema: Schema }) {
  const { value, onChange, onPaste, placeholder, ...input } = props;
  const picker = schema['x-picker'];
  if (picker) return <PickerInput picker={picker} {...props} />;
  if (schema.format === 'date') return <DateInput {...props} />;

  const choices =
    schema.type === 'boolean' ? Object.entries(FLAG) : schema.enum?.map((each) => [each, choiceInWords(each)]);
  if (choices) {
    const { id, 'aria-label': label, 'aria-describedby': describedBy, 'aria-invalid': isInvalid } = input;
    const aria = { id, 'aria-label': label, 'aria-describedby': describedBy, 'aria-invalid': isInvalid };
    const isKnown = value === '' || choices.some(([choice]) => choice === value);
    return (
      <select className="input" {...aria} value={value} onChange={({ target }) => onChange(target.value)}>
        <option value="" />
        {!isKnown && <option>{value}</option>}
        {choices.map(([choice, words]) => (
          <option key={choice} value={choice}>
            {words}
          </option>
        ))}
      </select>
    );
  }

  const isDecimal = schema.format === 'decimal';
  return (
    <div className="echoed">
      <input
        className={isDecimal || schema.type === 'integer' ? 'input figure' : 'input'}
        autoComplete="off"
        placeholder={schema.format === 'date-time' ? 'YYYY-MM-DDThh:mm:ssZ' : placeholder}
        {...input}
        value={value}
        onPaste={onPaste}
        onChange={({ target }) => onChange(target.value)}
      />
      {isDecimal && LONG_NUMBER.test(value) && <span className="faint figure">{sizeOf(value)}</span>}
    </div>
  );
}
