import { groupBy, Refusal } from '@rollbook/conventions';
import { type IndexName, type IndexNames } from '../../names/index-names';
import { historiesOf, type History, holdsNumbers } from '../../tables/histories';
import { columnsNamed, headingsOf } from '../chosen-columns';
import { type Reading } from '../reading';

export interface QuoteColumn extends History {
  /** What its heading and titles say of the contract. */
  readonly name: IndexName;
  /** False for a heading such as Depth or Bid, which may or may not be a quote. */
  readonly isUnderstood: boolean;
}

export type QuoteSet = [QuoteColumn, ...QuoteColumn[]];

function describe(reading: Reading, names: IndexNames, history: History): QuoteColumn {
  const own = names.read(reading.mapped(history.heading));
  const titled = history.titles.map((title) => names.read(reading.mapped(title)));
  const name = [own, ...titled].reduce<IndexName>(
    (near, far) => (near.family === undefined ? { ...far, ...near } : near),
    {},
  );
  return { ...history, name, isUnderstood: own !== undefined };
}

function whichColumn(columns: readonly History[]): Refusal {
  const message = `Say with --column which column holds the quotes, or name each index with --map. The file has ${headingsOf(columns)}.`;
  return new Refusal('ambiguous-column', message, { field: 'column' });
}

function likelyColumns(reading: Reading, all: readonly QuoteColumn[]): readonly QuoteColumn[] {
  const understood = all.filter(({ isUnderstood }) => isUnderstood);
  // Beside columns that name their index, one that does not is some other index.
  const named = understood.filter(({ name }) => name.family !== undefined);
  if (understood.length > 0) return named.length > 0 ? named : understood;
  const numeric = all.filter((column) => holdsNumbers(reading.table, column));
  if (numeric.length !== 1) throw whichColumn(all);
  return numeric;
}

/** The columns of quotes, in sets that each give one contract's quote: its spread, its price or both. */
export function quoteColumns(reading: Reading, names: IndexNames, taken: readonly (number | undefined)[]): QuoteSet[] {
  const { column } = reading.options;
  const all = historiesOf(reading.table)
    .filter((history) => !taken.includes(history.column))
    .map((history) => describe(reading, names, history));
  const chosen = column === undefined ? likelyColumns(reading, all) : columnsNamed(all, column);
  const understood = chosen.filter(({ isUnderstood }) => isUnderstood);
  const sets = groupBy(understood.length > 0 ? understood : chosen, ({ dateColumn, name }) =>
    [name.family === undefined ? '' : dateColumn, name.family, name.series, name.version, name.tenor].join(),
  );
  for (const set of sets.values()) {
    const kinds = new Set(set.map(({ name }) => name.quotedIn));
    if (kinds.size < set.length || set.some(({ dateColumn }) => dateColumn !== set[0]?.dateColumn))
      throw whichColumn(set);
  }
  return [...sets.values()] as QuoteSet[];
}
