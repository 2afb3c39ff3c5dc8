import { didYouMean, listed, Refusal } from '@rollbook/conventions';
import { echo } from '@rollbook/declarations';
import { headingKey } from '../cells/cell';
import { columnLetters } from '../reading/sheet';

/**
 * `read`: its values are recorded, or choose what is. `checked`: it was held against what is recorded. `harmless`: it
 * cannot change what a row means. `ignored`: the options say to leave it. `unsettled`: the file is refused for it.
 */
export type ColumnUse = 'read' | 'checked' | 'harmless' | 'ignored' | 'unsettled';

/** What became of one column of a file. */
export interface ColumnReport {
  /** As a spreadsheet names it. The options take this in place of a heading. */
  readonly letter: string;
  readonly heading: string;
  /** Null where the file was refused before the column was looked at. */
  readonly use: ColumnUse | null;
  /** What it was read as or checked against, by the name that the option `columns` takes. */
  readonly field: string | null;
  /** The unit that its heading, the row of units or the option `units` gives. */
  readonly unit: string | null;
  /** Its first value. */
  readonly example: string | null;
}

export const headingsListed = (headings: readonly string[]): string =>
  listed(headings.filter((heading) => heading !== '').map((heading) => heading.replace(/\s+/g, ' ').slice(0, 40)));

/** The columns that an option means by a heading in any case or spacing, or else by a letter. */
export function columnsCalled(headings: readonly string[], width: number, name: string): number[] {
  const columns = Array.from({ length: width }, (_, column) => column);
  const tests = [
    (column: number) => headings[column] === name,
    (column: number) => headingKey(name) !== '' && headingKey(headings[column] ?? '') === headingKey(name),
    (column: number) => columnLetters(column) === name,
  ];
  return tests.map((test) => columns.filter(test)).find(({ length }) => length > 0) ?? [];
}

export function noSuchColumn(headings: readonly string[], name: string, option: string): Refusal {
  const candidates = headings.filter((heading) => heading !== '').map((heading) => heading.slice(0, 100));
  const hint = didYouMean(name, candidates) || ` It has ${headingsListed(headings) || 'no headings'}.`;
  return new Refusal('unknown-column', `The file has no column ${echo(name)}, which --${option} names.${hint}`, {
    field: option,
  });
}
