import { getOrCreate, listed, Refusal } from '@rollbook/conventions';
import { echo } from '@rollbook/declarations';
import { requireFamily } from '@rollbook/indices';
import { headingKey, isBlank } from '../cells/cell';
import { type IndexName, IndexNames, termsIn } from '../names/index-names';
import { cellAt, type SheetRow } from '../reading/sheet';
import { missingValue, textAt } from '../tables/named-columns';
import { type ContractColumns, termsAt } from './contract-columns';
import { type Reading } from './reading';

export interface Contract extends IndexName {
  /** Set where the row names an index that is not known. */
  readonly unknownName?: string;
}

const TERMS = ['family', 'series', 'tenor'] as const;

/** Whether both are known, and are not the same. */
const differ = <Term>(a: Term | undefined, b: Term | undefined): boolean =>
  a !== undefined && b !== undefined && a !== b;

/** Works out which index each row is about, from its cells and the options. */
export class Contracts {
  readonly names: IndexNames;
  /** What the options give. */
  readonly given: IndexName;
  readonly #byText = new Map<string, Contract>();
  /** The name in the file that the family in the options stands for: the one given, or else the file's only one. */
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
    const cells = new Set(labelColumn === undefined ? [] : table.cellsOf(labelColumn));
    const labels = [...cells].filter((cell) => !isBlank(cell));
    this.#standsForFamily = options.name ?? (labels.length === 1 ? labels.join() : undefined);
  }

  /** What the row's own cells say. Rows that say the same give the same object. */
  at(row: SheetRow): Contract {
    const { index, instrument, series, version, tenor } = this.columns;
    const columns = [index, instrument, series, version, tenor];
    const key = columns.map((column) => (column === undefined ? '' : cellAt(row, column))).join('\n');
    return getOrCreate(this.#byText, key, () => this.#read(row));
  }

  /** Adds what the options say, then what a title or the name of the sheet or file says of the same family. */
  completed(stated: IndexName): IndexName {
    const { table, fileName, notes } = this.reading;
    const known = { ...this.given, ...stated };
    const stem = fileName.replace(/\.[a-z]{3,4}$/i, '');
    const labels = [...table.titles.map(({ cells }) => cells.join(' ')), table.sheet.name ?? '', stem];
    const label = labels.find((each) => this.names.find(each)) ?? stem;
    const found = this.names.find(label) ?? termsIn(label);
    if (differ(known.family, found.family)) return known;
    const taken = TERMS.filter((term) => known[term] === undefined && found[term] !== undefined);
    if (taken.length > 0)
      notes.add(`From ${echo(label)}: ${listed(taken.map((term) => `${term} ${found[term] ?? ''}`))}.`);
    if (differ(known.series, found.series)) {
      notes.add(`${echo(label)} says series ${found.series ?? ''}, but series ${known.series ?? ''} is used.`);
    }
    return { ...found, ...known };
  }

  /** The cause for leaving out a contract that is not the one that the options ask for. */
  otherThanAsked(contract: IndexName): string | undefined {
    const term = TERMS.find((each) => differ(this.given[each], contract[each]));
    return term && `Not of ${term} ${this.given[term] ?? ''}`;
  }

  #read(row: SheetRow): Contract {
    const { instrument, index, series } = this.columns;
    const labels = [instrument, index].flatMap((column) => textAt(row, column) ?? []);
    const named = labels.reduce<IndexName>((terms, label) => ({ ...terms, ...this.#named(label) }), {});
    const contract = { ...named, ...termsAt(row, this.columns) };
    if (named.family === undefined && labels.length > 0) return { ...contract, unknownName: labels.at(-1) };
    const term = (['series', 'version', 'tenor'] as const).find((each) => differ(named[each], contract[each]));
    if (term) {
      const message = `${echo(labels[0])} has ${term} ${named[term] ?? ''}, but the row gives ${contract[term] ?? ''}.`;
      throw new Refusal('conflicting-cells', message);
    }
    if (series !== undefined && contract.series === undefined) throw missingValue(this.reading.table, series);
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
