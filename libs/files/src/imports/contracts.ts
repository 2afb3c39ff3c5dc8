import { getOrCreate, listed, Refusal } from '@rollbook/conventions';
import { echo } from '@rollbook/declarations';
import { findIndexByRedCode } from '@rollbook/indices';
import { headingKey } from '../cells/cell';
import { CONTRACT_TERMS, type IndexName } from '../names/index-name';
import { IndexNames, termsIn } from '../names/index-names';
import { partTranche } from '../names/tranche-names';
import { cellAt, type SheetRow } from '../reading/sheet';
import { missingValue, textAt } from '../tables/named-columns';
import { type ContractColumns, termsAt } from './contract-columns';
import { missingOption, type Reading } from './reading';

export interface StatedIndex extends IndexName {
  /** Set where the row names an index that is not known. */
  readonly unknownName?: string;
  /** Set where the name has the points of a tranche. */
  readonly tranche?: string;
}

const OTHER_PRODUCT = /\b(?:tranche|equity|mezz|payer|receiver|option|swaption|put|call)/i;

/** Whether both are known, and are not the same. */
const differ = <Term>(a: Term | undefined, b: Term | undefined): boolean =>
  a !== undefined && b !== undefined && a !== b;

/** Works out which index each row is about, from its cells and the options. */
export class Contracts {
  readonly names: IndexNames;
  /** What the options give. */
  readonly given: IndexName;
  readonly #byText = new Map<string, StatedIndex>();
  /** The name in the file that the family in the options stands for: the one given, or else the file's only one. */
  readonly #standsForFamily: string | undefined;

  constructor(
    private readonly reading: Reading,
    private readonly columns: ContractColumns,
  ) {
    const { facts, options, table } = reading;
    this.names = new IndexNames(facts);
    const family = options.family && this.names.familyNamed(options.family);
    if (family === undefined) reading.refuseOptions(['name'], 'an import with no --family, which it would stand for');
    const given = Object.entries({ family, series: options.series, tenor: options.tenor });
    this.given = Object.fromEntries(given.filter(([, value]) => value !== undefined));
    const labelColumn = columns.family ?? columns.instrument;
    const labels = labelColumn === undefined ? [] : table.sampleOf(labelColumn);
    this.#standsForFamily = options.name ?? (labels.length === 1 ? labels.join() : undefined);
  }

  /** What the row's own cells say. Rows that say the same give the same object. */
  at(row: SheetRow): StatedIndex {
    const { family, instrument, series, version, tenor, redCode } = this.columns;
    const columns = [family, instrument, series, version, tenor, redCode];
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
    const taken = CONTRACT_TERMS.filter((term) => known[term] === undefined && found[term] !== undefined);
    if (taken.length > 0)
      notes.add(`From ${echo(label)}: ${listed(taken.map((term) => `${term} ${found[term] ?? ''}`))}.`);
    if (differ(known.series, found.series)) {
      notes.add(`${echo(label)} says series ${found.series ?? ''}, but series ${known.series ?? ''} is used.`);
    }
    return { ...found, ...known };
  }

  /** The cause for leaving out a contract that is not the one that the options ask for. */
  otherThanAsked(contract: IndexName): string | undefined {
    const term = CONTRACT_TERMS.find((each) => differ(this.given[each], contract[each]));
    return term && `Not of ${term} ${this.given[term] ?? ''}`;
  }

  #read(row: SheetRow): StatedIndex {
    const { instrument, family, series, redCode } = this.columns;
    const labels = [instrument, family].flatMap((column) => textAt(row, column) ?? []);
    const code = textAt(row, redCode);
    const coded = code === undefined ? undefined : findIndexByRedCode(this.reading.facts, code.toUpperCase());
    const sources = [
      ...labels.map((label) => ({ label, terms: this.#named(label) })),
      { label: code, terms: coded ?? {} },
      { label: undefined, terms: termsAt(row, this.columns) },
    ];
    const contract = sources.reduce<StatedIndex>((all, { terms }) => ({ ...all, ...terms }), {});
    if (contract.family === undefined && labels.length > 0) return { ...contract, unknownName: labels.at(-1) };
    if (contract.family === undefined && code !== undefined && this.given.family === undefined) {
      return { ...contract, unknownName: code };
    }
    for (const { label, terms } of sources) {
      const term = ([...CONTRACT_TERMS, 'version'] as const).find((each) =>
        differ((terms as IndexName)[each], contract[each]),
      );
      if (!term) continue;
      const message = `${echo(label)} has ${term} ${(terms as IndexName)[term] ?? ''}, but the row gives ${contract[term] ?? ''}.`;
      throw new Refusal('conflicting-cells', message);
    }
    if (series !== undefined && contract.series === undefined) throw missingValue(this.reading.table, series);
    return contract;
  }

  #named(label: string): StatedIndex {
    const { tranche, rest } = partTranche(this.reading.mapped(label));
    const known = { ...termsIn(partTranche(label).rest), ...this.names.read(rest), ...(tranche && { tranche }) };
    const { family } = this.given;
    if (known.family !== undefined || family === undefined) return known;
    if (headingKey(label) !== headingKey(this.#standsForFamily ?? '')) return known;
    // A name with such a word is some other product's, unless the user names it.
    if (this.reading.options.name === undefined && OTHER_PRODUCT.test(rest)) return known;
    this.reading.notes.add(`${echo(label)} is taken to be ${family}.`);
    return { ...known, family };
  }
}

export const unknownIndex = (label: string): string =>
  `${echo(label)} is not a known index. Name its family with --map, or with --name and --family`;

export const unknownFamily = (label: string, place?: Refusal['place']): Refusal =>
  new Refusal('unknown-family', `${unknownIndex(label)}.`, place);

export const missingTerm = (term: (typeof CONTRACT_TERMS)[number]): Refusal =>
  missingOption(term, `The file does not say which ${term} this is. Give --${term}.`);

/** Refuses a contract that lacks any of these terms, and names them all. */
export function requireTerms<Term extends (typeof CONTRACT_TERMS)[number]>(
  { findings }: Reading,
  contract: IndexName,
  terms: readonly Term[],
): IndexName & Required<Pick<IndexName, Term>> {
  const missing = terms.filter((term) => contract[term] === undefined).map(missingTerm);
  for (const refusal of missing) findings.doubt(refusal);
  if (missing[0]) throw missing[0];
  return contract as IndexName & Required<Pick<IndexName, Term>>;
}
