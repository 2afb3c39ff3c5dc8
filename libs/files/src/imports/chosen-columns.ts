import { didYouMean, listed, Refusal } from '@rollbook/conventions';
import { echo } from '@rollbook/declarations';
import { headingKey } from '../cells/cell';
import { columnLetters } from '../reading/sheet';
import { type HistoryColumn } from '../tables/histories';

export function headingsOf(histories: readonly HistoryColumn[]): string {
  return (
    listed([
      ...new Set(histories.map(({ heading, column }) => echo(heading.replace(/\s+/g, ' ') || columnLetters(column)))),
    ]) || 'none'
  );
}

/** The columns that --column names: by heading, by a title above, by a ticker's first word, or by letter. */
export function columnsNamed<Column extends HistoryColumn>(histories: readonly Column[], name: string): Column[] {
  const isNamed = (label = ''): boolean => headingKey(label) === headingKey(name);
  const tests: ((history: HistoryColumn) => boolean)[] = [
    ({ heading }) => isNamed(heading),
    ({ titles }) => titles.some(isNamed),
    ({ heading, titles }) => [heading, ...titles].some((label) => isNamed(label.split(/\s/)[0])),
    ({ column }) => isNamed(columnLetters(column)),
  ];
  const found = tests.map((test) => histories.filter(test)).find(({ length }) => length > 0);
  if (found) return found;
  const headings = histories.map(({ heading }) => heading.slice(0, 100));
  const hint = didYouMean(name, headings) || ` Its columns are ${headingsOf(histories)}.`;
  throw new Refusal('unknown-column', `The file has no column ${echo(name)}.${hint}`, { field: 'column' });
}
