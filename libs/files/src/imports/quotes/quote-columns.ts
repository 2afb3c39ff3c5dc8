import { groupBy, Refusal } from '@rollbook/conventions';
import { wordsIn } from '../../cells/cell';
import { FIELD_OF_KIND, type IndexName, type QuoteKind } from '../../names/index-name';
import { type IndexNames } from '../../names/index-names';
import { partTranche } from '../../names/tranche-names';
import { historiesOf, type HistoryColumn, holdsNumbers } from '../../tables/histories';
import { columnsNamed, headingsOf } from '../chosen-columns';
import { type StatedIndex } from '../contracts';
import { isBarePriceOrSpread } from '../likely-levels';
import { type Reading } from '../reading';

/** The fields that the option `columns` can give a column of quotes, with what each says that it holds. */
export const VALUE_FIELDS = { spreadBp: 'spread', price: 'price', upfrontPct: 'upfront', value: undefined } as const;

/** A lone column of numbers is taken for the quotes, unless its heading says that it is something else. */
const NO_QUOTE =
  /\b(?:change|chg|volume|return|yield|duration|r?[dp]v01|depth|count|notional|factor|recovery|basis(?! points?)|skew)\b/;

export interface QuoteColumn extends HistoryColumn {
  /** What its heading and titles say of the contract. */
  readonly name: StatedIndex;
  /** False for a heading such as Depth or Bid, which may or may not be a quote. */
  readonly isUnderstood: boolean;
  /** Set where the option `columns` says what it holds. */
  readonly isNamed?: boolean;
}

export type QuoteSet = [QuoteColumn, ...QuoteColumn[]];

export const fieldOfKind = (kind: QuoteKind | undefined): string => (kind ? FIELD_OF_KIND[kind] : 'value');

function describe(reading: Reading, names: IndexNames, history: HistoryColumn): QuoteColumn {
  const read = (label: string): StatedIndex | undefined => {
    const { tranche, rest } = partTranche(reading.mapped(label));
    const name = names.read(rest);
    return name && tranche ? { ...name, tranche } : name;
  };
  const own = read(history.heading);
  const name = [own, ...history.titles.map(read)].reduce<StatedIndex>(
    (near, far) => (near.family === undefined ? { ...far, ...near } : near),
    {},
  );
  return { ...history, name, isUnderstood: own !== undefined };
}

function whichColumn(columns: readonly HistoryColumn[]): Refusal {
  const message = `Say with --column which column holds the quotes, or name each index or entity with --map. The file has ${headingsOf(columns)}.`;
  return new Refusal('ambiguous-column', message, { field: 'column' });
}

function likelyColumns({ table }: Reading, all: readonly QuoteColumn[]): readonly QuoteColumn[] {
  const isCandidate = (column: QuoteColumn): boolean =>
    column.heading !== '' || column.name.family !== undefined || all.length === 1 || holdsNumbers(table, column);
  const understood = all.filter((column) => column.isUnderstood && isCandidate(column));
  // Beside columns that name their index, one that does not is some other index.
  const named = understood.filter(({ name }) => name.family !== undefined);
  if (named.length > 0) return named;
  // Beside headed columns, one with no heading may be anything.
  const numeric = all.filter((column) => holdsNumbers(table, column));
  const headed = understood.filter(({ heading }) => heading !== '');
  if (headed.length > 0) return headed;
  if (numeric.length === 1 && !NO_QUOTE.test(wordsIn(numeric[0]?.heading ?? ''))) return numeric;
  if (numeric.length === 0 && understood.length > 0) return understood;
  throw whichColumn(all);
}

function chosenColumns(reading: Reading, all: readonly QuoteColumn[]): readonly QuoteColumn[] {
  const { table, options } = reading;
  const named = Object.entries(VALUE_FIELDS).flatMap(([field, quotedIn]) =>
    all
      .filter(({ column }) => column === table.assigned.get(field))
      .map((each) => ({
        ...each,
        name: { ...each.name, ...(quotedIn && { quotedIn }) },
        isNamed: quotedIn !== undefined,
      })),
  );
  if (named.length > 0) reading.refuseOptions(['column'], 'a file whose values --columns names');
  if (named.length > 0) return named;
  const chosen = options.column === undefined ? likelyColumns(reading, all) : columnsNamed(all, options.column);
  const understood = chosen.filter(({ isUnderstood }) => isUnderstood);
  return understood.length > 0 ? understood : chosen;
}

/** A lone column headed Price or Spread holds what the options say. */
function asAsked({ options: { quotedIn } }: Reading, set: QuoteSet): QuoteSet {
  const [{ heading, name, isNamed }, another] = set;
  if (quotedIn === undefined || another || isNamed || !isBarePriceOrSpread(heading)) return set;
  const { quotedIn: _, ...rest }: IndexName = name;
  return [{ ...set[0], name: name.quotedIn === quotedIn ? name : rest }];
}

/** Takes the columns of quotes, in sets that each give one contract's quote: its spread, price, upfront, or several. */
export function quoteColumns(reading: Reading, names: IndexNames, dateColumns: readonly number[]): QuoteSet[] {
  const { table } = reading;
  if (table.isIncomplete) return [];
  const all = historiesOf(table, dateColumns, Object.keys(VALUE_FIELDS)).map((each) => describe(reading, names, each));
  const sets = groupBy(chosenColumns(reading, all), ({ dateColumn, name }) =>
    [
      name.family === undefined ? '' : dateColumn,
      name.family,
      name.series,
      name.version,
      name.tenor,
      name.tranche,
    ].join(),
  );
  for (const set of sets.values()) {
    const kinds = new Set(set.map(({ name }) => name.quotedIn));
    if (kinds.size < set.length || set.some(({ dateColumn }) => dateColumn !== set[0]?.dateColumn))
      throw whichColumn(set);
  }
  const chosen = ([...sets.values()] as QuoteSet[]).map((set) => asAsked(reading, set));
  for (const { column, name } of chosen.flat()) table.use(column, 'read', fieldOfKind(name.quotedIn));
  return chosen;
}
