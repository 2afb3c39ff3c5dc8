import { getOrCreate, type IsoDate, type Tenor } from '@rollbook/conventions';
import { type Series } from '@rollbook/indices';
import { type SheetRow } from '../../reading/sheet';
import { type DateReader } from '../../tables/date-columns';
import { ContractChecks } from '../contract-checks';
import { CONTRACT_HEADINGS, contractColumns } from '../contract-columns';
import { Contracts, requireTerms, type StatedIndex, unknownFamily, unknownIndex } from '../contracts';
import { type Reading } from '../reading';
import { seriesQuoted } from './quote-targets';

export const QUOTED_CONTRACT_HEADINGS = {
  ...CONTRACT_HEADINGS,
  family: [...CONTRACT_HEADINGS.family, 'name'],
  instrument: [...CONTRACT_HEADINGS.instrument, 'ticker'],
};

export interface Quoted {
  readonly series: Series;
  readonly tenor: Tenor;
  readonly version: number | undefined;
  readonly tranche: string | undefined;
}

type Completed = StatedIndex & { readonly family: string };

/** Works out which contract in the ledger each quote is of, from its row, its column and the options. */
export class QuotedContracts {
  readonly contracts: Contracts;
  readonly checks: ContractChecks;
  readonly #completed = new Map<StatedIndex, Map<StatedIndex, Completed | string>>();
  readonly #unknownNames = new Set<string | undefined>();

  constructor(private readonly reading: Reading) {
    this.contracts = new Contracts(reading, contractColumns(reading.table, QUOTED_CONTRACT_HEADINGS));
    this.checks = new ContractChecks(reading);
  }

  /** Gives the cause where the ledger has no place for the quote. */
  at(row: SheetRow, date: IsoDate, ofColumn: StatedIndex, dateAt: DateReader): Quoted | string {
    const ofRow = this.contracts.at(row);
    this.#unknownNames.add(ofRow.unknownName);
    const byRow = getOrCreate(this.#completed, ofColumn, () => new Map<StatedIndex, Completed | string>());
    const contract = getOrCreate(byRow, ofRow, () => this.#complete({ ...ofColumn, ...ofRow }));
    if (typeof contract === 'string') return contract;
    const series = seriesQuoted(this.reading.facts, contract, date);
    if (typeof series === 'string') return series;
    const { tenor } = requireTerms(
      this.reading,
      { tenor: contract.tenor ?? this.checks.tenorAt(row, series, dateAt) },
      ['tenor'],
    );
    const maturity = series.tenors.find((each) => each.tenor === tenor)?.maturity;
    if (maturity === undefined) return `${series.family} ${series.series} has no tenor ${tenor}`;
    if (date > maturity) return `After ${series.family} ${series.series} ${tenor} matures, on ${maturity}`;
    return { series, tenor, version: contract.version, tranche: contract.tranche };
  }

  /** Once every row is read. A file in which no row names a known index is refused, and told how to name it. */
  requireSomeKnown(): void {
    const [unknownName] = this.#unknownNames;
    if (unknownName === undefined || this.#unknownNames.has(undefined)) return;
    throw unknownFamily(unknownName, { field: 'family' });
  }

  #complete(stated: StatedIndex): Completed | string {
    if (stated.unknownName !== undefined) return unknownIndex(stated.unknownName);
    const cause = this.contracts.otherThanAsked(stated);
    if (cause !== undefined) return cause;
    // A ticker is whole in itself: where it has no series, it means the one on the run.
    const whole =
      stated.family === undefined ? this.contracts.completed(stated) : { ...this.contracts.given, ...stated };
    const needsTenor = this.checks.columns.maturity === undefined;
    const { family } = requireTerms(this.reading, whole, needsTenor ? ['family', 'tenor'] : ['family']);
    if (whole.series === undefined)
      this.reading.notes.add('Quotes that name no series go to the one on the run that day.');
    return { family, series: whole.series, tenor: whole.tenor, version: stated.version, tranche: stated.tranche };
  }
}
