import { type Picker } from '@rollbook/client';
import { createContext, use, useMemo, useState } from 'react';
import { useRows } from '../data/readings';
import { textOf } from '../format/words';
import { Combobox, type Suggestion, type TextProps } from './combobox';
import { type Fields, typed } from './form-value';

interface Source {
  readonly view: string;
  /** The fields of the form that narrow it. */
  readonly keys?: readonly string[];
  /** By default, the column named as the picker is. */
  readonly column?: string;
  readonly hint?: string;
  readonly isNewestFirst?: boolean;
}

const SOURCES: Readonly<Record<Picker, Source>> = {
  family: { view: 'families', hint: 'currency' },
  series: { view: 'series', keys: ['family'], hint: 'status', isNewestFirst: true },
  tenor: { view: 'tenors', keys: ['family', 'series'], hint: 'maturity' },
  entity: { view: 'entities', hint: 'redCode' },
  benchmark: { view: 'benchmarks', hint: 'method' },
  book: { view: 'books' },
  counterparty: { view: 'counterparties' },
  trade: { view: 'positions', hint: 'book' },
  fixing: { view: 'fixings', column: 'name' },
};
const USUAL_TENORS = ['3Y', '5Y', '7Y', '10Y'].map((value) => ({ value }));

/** The fields of the form around a picker. */
export const FormFields = createContext<Fields>({});

/** A text box that suggests names from a view. It reads the view when it first gets the focus. */
export function PickerInput({ picker, ...input }: TextProps & { picker: Picker }) {
  const { view, keys: narrowedBy = [], column = picker, hint = '', isNewestFirst } = SOURCES[picker];
  const fields = use(FormFields);
  const [wasFocused, setWasFocused] = useState(false);
  const [keys, setKeys] = useState<Record<string, string>>({});
  const rows = useRows(view, keys, wasFocused && Object.values(keys).every(Boolean));
  const options = useMemo(() => {
    const known = new Map(rows.map((row) => [textOf(row[column]), textOf(row[hint])]));
    const found = Array.from(known, ([value, hint]): Suggestion => ({ value, hint }));
    return isNewestFirst ? found.reverse() : found;
  }, [rows, column, hint, isNewestFirst]);
  const onFocus = (): void => {
    setKeys(Object.fromEntries(narrowedBy.map((name) => [name, typed(fields[name]).trim()])));
    setWasFocused(true);
  };
  const offered = picker === 'tenor' && options.length === 0 ? USUAL_TENORS : options;
  return <Combobox {...input} options={offered} onFocus={onFocus} />;
}
