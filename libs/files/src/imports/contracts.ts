import { getOrCreate, listed, parseTenor, Refusal } from '@rollbook/conventions';
import { echo } from '@rollbook/declarations';
import { requireFamily } from '@rollbook/indices';
import { headingKey, isBlank } from '../cells/cell';
import { looksLikeNumber, parseFigure } from '../cells/numbers';
import { type IndexName, IndexNames, termsIn } from '../names/index-names';
import { cellAt, type SheetRow } from '../reading/sheet';
import { type Columns, findColumns, type Headings, textAt } from '../tables/named-columns';
import { type Table } from '../tables/table';
import { type Reading } from './reading';

/** The columns in which a row may say what index it is about. */
export const CONTRACT_HEADINGS = {
  index: ['family', 'index family', 'index name', 'index ticker', 'index'],
  instrument: ['instrument name', 'instrument', 'index id', 'contract', 'security', 'product'],
  series: ['series', 'index series'],
  version: ['version', 'index version'],
  tenor: ['tenor', 'term', 'index term'],
};
type ContractColumns = Columns<keyof typeof CONTRACT_HEADINGS>;

export interface Contract extends IndexName {
  /** Set where the row names an index that is not known. */
  readonly stranger?: string;
}

const TERMS = ['family', 'series', 'tenor'] as const;

/** As findColumns, but a column of numbers headed Index is a level or a row number, and names nothing. */
export function contractColumns<Name extends string>(
  table: Table,
  headings: Headings<Name | 'index'>,
): Columns<Name | 'index'> {
  const columns = findColumns(table, headings);
  const first = textAt(table.rows[0], columns.index);
  return first !== undefined && looksLikeNumber(first) ? { ...columns, index: undefined } : columns;
}

function wholeNumber(text: string, field: string): number {
  const digits = text.replace(/^(?:series|s|version|v) ?|,0+$/gi, '');
  const value = parseFigure(digits, 'point')?.value ?? '';
  if (/^\d{1,4}$/.test(value)) return Number(value);
  throw new Refusal('bad-number', `The ${field} must be a whole number, not ${echo(text)}.`);
}

function tenorIn(text: string): string {
  const tenor = parseTenor(/^\d+$/.test(text) ? `${text}Y` : text.normalize('NFKC'));
  if (tenor !== undefined) return tenor;
  throw new Refusal('bad-tenor', `The tenor must be a term such as 5Y, not ${echo(text)}.`);
}

/** Works out which index each row is about, from its cells and the options. */
export class Contracts {
  readonly names: IndexNames;
  /** What the options give. */
  readonly given: IndexName;
  readonly #byText = new Map<string, Contract>();
  readonly #standsForFamily: string | undefined;

  constructor(
    private readonly reading: Reading,
    private readonly columns: ContractColumns,
  ) {
    const { facts, options, table } = reading;
    this.names = new IndexNames(facts);
    const family =
      options.family && (this.names.read(options.family)?.family ?? requireFamily(facts, options.family).family);
    const given = Object.entries({ family, series: options.series, tenor: options.tenor });
    this.given = Object.fromEntries(given.filter(([, value]) => value !== undefined));
    const labelColumn = columns.index ?? columns.instrument;
    const labels = [...new Set(labelColumn === undefined ? [] : table.cellsOf(labelColumn))].filter(
      (cell) => !isBlank(cell),
    );
    this.#standsForFamily = options.name ?? (labels.length === 1 ? labels.join() : undefined);
  }

  /** What the row's own cells say. Rows that say the same give the same object. */
  at(row: SheetRow): Contract {
    const { index, instrument, series, version, tenor } = this.columns;
    const columns = [index, instrument, series, version, tenor];
    const key = columns.map((column) => (column === undefined ? '' : cellAt(row, column))).join('\n');
    return getOrCreate(this.#byText, key, () => this.#read(columns.map((column) => textAt(row, column))));
  }

  /** Adds what the options say, then what a title or the name of the sheet or file says of the same family. */
  completed(stated: IndexName): IndexName {
    const { table, fileName, notes } = this.reading;
    const known = { ...this.given, ...stated };
    const stem = fileName.replace(/\.[a-z]{3,4}$/i, '');
    const labels = [...table.titles.map(({ cells }) => cells.join(' ')), table.sheet.name ?? '', stem];
    const label = labels.find((each) => this.names.find(each)) ?? stem;
    const found = this.names.find(label) ?? termsIn(label);
    if (known.family !== undefined && known.family !== (found.family ?? known.family)) return known;
    const taken = TERMS.filter((term) => known[term] === undefined && found[term] !== undefined);
    if (taken.length > 0)
      notes.add(`From ${echo(label)}: ${listed(taken.map((term) => `${term} ${found[term] ?? ''}`))}.`);
    if (found.series !== undefined && found.series !== (known.series ?? found.series)) {
      notes.add(`${echo(label)} says series ${found.series}, but series ${known.series ?? ''} is used.`);
    }
    return { ...found, ...known };
  }

  /** The cause for leaving out a contract that is not the one that the options ask for. */
  otherThanAsked(contract: IndexName): string | undefined {
    const term = TERMS.find((each) => (this.given[each] ?? contract[each]) !== (contract[each] ?? this.given[each]));
    return term && `Not of ${term} ${this.given[term] ?? ''}`;
  }

  #read([index, instrument, series, version, tenor]: (string | undefined)[]): Contract {
    const labels = [instrument, index].filter((label) => label !== undefined);
    const named = labels.reduce<IndexName>((terms, label) => ({ ...terms, ...this.#named(label) }), {});
    const stated: IndexName = {
      ...(series !== undefined && { series: wholeNumber(series, 'series') }),
      ...(version !== undefined && { version: wholeNumber(version, 'version') }),
      ...(tenor !== undefined && { tenor: tenorIn(tenor) }),
    };
    const contract = { ...named, ...stated };
    if (named.family === undefined && labels.length > 0) return { ...contract, stranger: labels.at(-1) };
    for (const term of ['series', 'version', 'tenor'] as const) {
      if (named[term] === undefined || named[term] === contract[term]) continue;
      throw new Refusal(
        'conflicting-cells',
        `${echo(labels[0])} has ${term} ${named[term]}, but the row gives ${contract[term] ?? ''}.`,
      );
    }
    if (this.columns.series !== undefined && contract.series === undefined) {
      throw new Refusal('missing-value', `The ${this.reading.table.nameOf(this.columns.series)} has no value.`);
    }
    return contract;
  }

  #named(label: string): IndexName {
    const known = this.names.read(this.reading.mapped(label));
    const { family } = this.given;
    if (known?.family !== undefined || family === undefined) return { ...termsIn(label), ...known };
    if (headingKey(label) !== headingKey(this.#standsForFamily ?? '')) return termsIn(label);
    this.reading.notes.add(`${echo(label)} is taken to be ${family}.`);
    return { ...termsIn(label), family };
  }
}

export const unknownIndex = (label: string): string =>
  `${echo(label)} is not a known index. Name its family with --map, or with --name and --family`;

export function missingTerm(term: (typeof TERMS)[number]): Refusal {
  return new Refusal('missing-option', `The file does not say which ${term} this is. Give --${term}.`, { field: term });
}
