import { type Tenor } from '@rollbook/conventions';
import { findEntity } from '@rollbook/indices';
import { wordsIn } from '../../cells/cell';
import { looksLikeNumber } from '../../cells/numbers';
import { IndexNames, termsIn } from '../../names/index-names';
import { historiesOf, type HistoryColumn, holdsNumbers } from '../../tables/histories';
import { isDateHeading } from '../../tables/history-layout';
import { columnsHeaded, hasColumn } from '../../tables/named-columns';
import { columnsNamed } from '../chosen-columns';
import { ENTITY_HEADINGS } from '../entities';
import { type Reading } from '../reading';
import { type QuoteSet } from './quote-columns';

export const SINGLE_NAME_HEADINGS = {
  entity: ENTITY_HEADINGS,
  redCode: ['red code', 'red', 'red id', 'entity clip', 'clip'],
  tier: ['tier', 'seniority', 'rank'],
  tenor: ['tenor', 'term'],
  currency: ['currency', 'ccy'],
  clause: ['doc clause', 'clause', 'restructuring clause', 'restructuring type', 'restructuring'],
};
/** These may as well hold an index's name. */
const ANY_NAME = ['name', 'short name', 'ticker'];
/** What may follow a name: a tier, a tenor, or the rest of a ticker such as "ACME CDS USD SR 5Y D14 Corp". */
const TERMS_AT_END = /[ _-]+(?:CDS\b.*|(?:(?:sub|snr|sr|senior)[ _-]+)?\d\d? ?(?:y|yrs?|m)|sub)$/i;
const SUBORDINATED = /\b(?:sub|subordinated|sublt2|junior)\b/;

/** The column in which each row names an entity, if there is one. An index has no seniority and no restructuring clause. */
export function entityColumn(reading: Reading): number | undefined {
  const { table, facts } = reading;
  const [headed] = columnsHeaded(
    table,
    ENTITY_HEADINGS.filter((heading) => !ANY_NAME.includes(heading)),
  );
  if ((table.assigned.get('entity') ?? headed) !== undefined) return table.assigned.get('entity') ?? headed;
  const names = new IndexNames(facts);
  const labelsOf = (column: number): string[] =>
    table.sampleOf(column).flatMap((cell) => (looksLikeNumber(cell) ? [] : reading.mapped(String(cell))));
  const isIndex = (label: string): boolean => names.read(label)?.family !== undefined;
  const named = ANY_NAME.flatMap((heading) => columnsHeaded(table, [heading]));
  const candidates = [...new Set([...named, ...table.freeColumns])].filter((column) => !labelsOf(column).some(isIndex));
  const hasTerms = hasColumn(table, SINGLE_NAME_HEADINGS, 'tier') || hasColumn(table, SINGLE_NAME_HEADINGS, 'clause');
  if (hasTerms && named.some((column) => column === candidates[0])) return candidates[0];
  const known = candidates.find((column) =>
    labelsOf(column).some((label) => label.length > 2 && findEntity(facts, label)),
  );
  return known === undefined ? undefined : (named.find((column) => candidates.includes(column)) ?? known);
}

/** The known entity that a column's heading, or a title above it, names, with any tenor that it gives. */
function entityOver(reading: Reading, { heading, titles }: Pick<HistoryColumn, 'heading' | 'titles'>) {
  for (const label of [heading, ...titles]) {
    const names = [label, label.replace(TERMS_AT_END, '')].map((each) => reading.mapped(each));
    const entity = label === '' ? undefined : names.find((name) => findEntity(reading.facts, name));
    const tenor: Tenor | undefined = termsIn(`${titles[0] ?? ''} ${label} ${heading}`).tenor;
    if (entity !== undefined) return { entity, tenor };
  }
  return undefined;
}

/** Whether a column's heading or titles say that its quotes are of subordinated debt. The words of a name do not count. */
export function isOfSubordinated({ facts }: Reading, { heading, titles }: HistoryColumn): boolean {
  return [heading, ...titles.slice(0, 1)].some(
    (label) => SUBORDINATED.test(wordsIn(label)) && !findEntity(facts, label),
  );
}

/** Whether the names stand across the top, one a column. Beside an index's ticker, they are left. */
export function hasNamesAcross(reading: Reading): boolean {
  const { table, facts, options } = reading;
  const labels = [...table.headings, ...table.titles.flatMap(({ cells }) => cells.map(String))];
  const names = new IndexNames(facts);
  const considered = options.column === undefined ? labels.filter((label) => !isDateHeading(label)) : [options.column];
  if (considered.some((label) => names.read(reading.mapped(label))?.family !== undefined)) return false;
  return considered.some((heading) => entityOver(reading, { heading, titles: [] }));
}

/** Takes each column of numbers as one name's. A name that is not known stays, to be listed as skipped. */
export function namesAcross(reading: Reading, dateColumns: readonly number[]): { columns: QuoteSet; entity: string }[] {
  const { table, options, facts } = reading;
  const names = new IndexNames(facts);
  const all = historiesOf(table, dateColumns).filter((history) => holdsNumbers(table, history));
  return (options.column === undefined ? all : columnsNamed(all, options.column)).flatMap((history) => {
    const { heading, titles } = history;
    const isValueHeading = names.read(heading) !== undefined;
    // Under a name in a title, only the closing value is its quote.
    const over = entityOver(reading, { heading, titles: isValueHeading || options.column ? titles : [] });
    if (!over && !isValueHeading && entityOver(reading, history)) return [];
    if (over) table.use(history.column, 'read', 'spreadBp');
    const column = { ...history, name: { tenor: over?.tenor, quotedIn: 'spread' as const }, isUnderstood: true };
    return {
      columns: [column] as QuoteSet,
      entity: over?.entity ?? (isValueHeading ? titles[0] : undefined) ?? heading,
    };
  });
}
