import { CalendarDays } from 'lucide-react';
import { useRef } from 'react';
import { isPlainDate } from '../format/times';
import { type TextProps } from './combobox';

/** A date that is typed as text, whatever the browser's locale, or picked from the browser's calendar. */
export function DateInput({ value, onChange, ...input }: TextProps) {
  const calendar = useRef<HTMLInputElement>(null);
  return (
    <div className="date-input">
      <input
        className="input figure"
        placeholder="YYYY-MM-DD"
        autoComplete="off"
        {...input}
        value={value}
        onChange={({ target }) => onChange(target.value)}
      />
      <button type="button" tabIndex={-1} aria-label="Open the calendar" onClick={() => calendar.current?.showPicker()}>
        <CalendarDays />
      </button>
      <input
        ref={calendar}
        type="date"
        tabIndex={-1}
        aria-hidden
        value={isPlainDate(value) ? value : ''}
        onChange={({ target }) => onChange(target.value)}
      />
    </div>
  );
}
