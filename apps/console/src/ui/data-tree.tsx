import { type ReactNode } from 'react';
import { counted } from '../format/figures';
import { labelWithUnit, midSentence } from '../format/words';
import { Pairs } from './panel';

const LONGEST_OPEN_LIST = 8;

const isPlain = (value: unknown): value is string | number | boolean | null =>
  value === null || typeof value !== 'object';

/** A benchmark's parameter is stored as its code name beside its value. */
const isParameter = (value: unknown): value is { parameter: string; value: unknown } =>
  Object.keys(value as object).join() === 'parameter,value';

/** The keys of a table, such as tenors or dealers, are the user's own words and stay as they are. */
const nameInLine = (name: string): string => (/^[a-z]+[A-Z]\w*$/.test(name) ? midSentence(labelWithUnit(name)) : name);

function inOneLine(value: unknown): string {
  if (isPlain(value)) return String(value);
  if (isParameter(value)) return `${midSentence(labelWithUnit(value.parameter))} ${inOneLine(value.value)}`;
  const parts = Object.entries(value as object).map(([name, each]) =>
    Array.isArray(value) ? inOneLine(each) : `${nameInLine(name)} ${inOneLine(each)}`,
  );
  return parts.join(Array.isArray(value) ? ', ' : ' · ');
}

/** Any value of a command or an event. A long list is folded away. */
export function shownValue(value: unknown): ReactNode {
  if (!Array.isArray(value)) return inOneLine(value);
  if (value.length === 0) return <span className="faint">none</span>;
  if (value.length <= LONGEST_OPEN_LIST && value.every(isPlain)) return inOneLine(value);
  const lines = value.map((item, index) => <div key={index}>{inOneLine(item)}</div>);
  if (value.length <= LONGEST_OPEN_LIST) return lines;
  return (
    <details>
      <summary>{counted(value.length, 'item')}</summary>
      {lines}
    </details>
  );
}

/** The data of a command or an event, exactly as it is stored. */
export function DataTree({ data }: { data: unknown }) {
  const pairs = Object.entries(data as object).map(
    ([name, value]) => [labelWithUnit(name), shownValue(value)] as const,
  );
  return <Pairs look="facts" of={Object.fromEntries(pairs)} />;
}
