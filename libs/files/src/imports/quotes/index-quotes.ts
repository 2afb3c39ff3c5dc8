import { getOrCreate, type IsoDate, Refusal } from '@rollbook/conventions';
import { seriesName } from '@rollbook/indices';
import { type SheetRow } from '../../reading/sheet';
import { CONTRACT_HEADINGS, contractColumns } from '../contract-columns';
import { type Contract, Contracts, missingTerm, unknownIndex } from '../contracts';
import { columnsOf, datesOfValues } from '../dated-values';
import { type Reading } from '../reading';
import { quoteColumns, type QuoteSet } from './quote-columns';
import { type QuotedContract, seriesQuoted } from './quote-targets';
import { QuoteValues } from './quote-values';

const HEADINGS = {
  ...CONTRACT_HEADINGS,
  index: [...CONTRACT_HEADINGS.index, 'name'],
  instrument: [...CONTRACT_HEADINGS.instrument, 'ticker'],
};

/** Turns one set of columns into commands, a row at a time. */
class SetReader {
  readonly values: QuoteValues;
  readonly #quoted = new Map<Contract, QuotedContract | string>();

  constructor(
    private readonly reading: Reading,
    private readonly contracts: Contracts,
    readonly columns: QuoteSet,
  ) {
    this.values = new QuoteValues(reading, columns);
  }

  /** Gives the cause where it skips the row. */
  read(row: SheetRow, date: IsoDate, ofRow: Contract): string | undefined {
    const contract = getOrCreate(this.#quoted, ofRow, () => this.#contract(ofRow));
    if (typeof contract === 'string') return contract;
    const series = seriesQuoted(this.reading.facts, contract, date);
    if (typeof series === 'string') return series;
    const quote = this.values.at(row, series.quotedIn);
    if (!quote) return 'No value';
    const { family, tenor, version } = contract;
    const subject = `${seriesName(series)} ${tenor}${version === undefined ? '' : ` version ${version}`}`;
    const fields = { type: 'RecordQuote', family, series: series.series, tenor, version, date, ...quote };
    this.reading.add(row.line, subject, date, fields);
    return undefined;
  }

  #contract(ofRow: Contract): QuotedContract | string {
    if (ofRow.unknownName !== undefined) return unknownIndex(ofRow.unknownName);
    const stated = { ...this.columns[0].name, ...ofRow };
    const cause = this.contracts.otherThanAsked(stated);
    if (cause !== undefined) return cause;
    // A ticker is whole in itself: where it has no series, it means the one on the run.
    const { family, series, tenor } =
      stated.family === undefined ? this.contracts.completed(stated) : { ...this.contracts.given, ...stated };
    if (family === undefined || tenor === undefined) throw missingTerm(family === undefined ? 'family' : 'tenor');
    if (series === undefined) this.reading.notes.add('Quotes that name no series go to the one on the run that day.');
    return { family, series, version: stated.version, tenor };
  }
}

export function readIndexQuotes(reading: Reading): (number | undefined)[] {
  const naming = contractColumns(reading.table, HEADINGS);
  const contracts = new Contracts(reading, naming);
  const sets = quoteColumns(reading, contracts.names, Object.values(naming));
  const readers = sets.map((columns) => new SetReader(reading, contracts, columns));
  const dateAt = datesOfValues(reading, sets.flat());
  const unknownNames = new Set<string | undefined>();
  reading.eachRow((row) => {
    for (const reader of readers) {
      const date = dateAt(row, reader.columns);
      if (date === undefined) continue;
      const ofRow = contracts.at(row);
      unknownNames.add(ofRow.unknownName);
      const cause = reader.read(row, date, ofRow);
      if (cause !== undefined) reading.skip(row.line, cause);
    }
  });
  // A file in which no row names a known index is refused, rather than skipped whole.
  const [unknownName] = unknownNames;
  if (unknownName !== undefined && !unknownNames.has(undefined)) {
    throw new Refusal('unknown-family', `${unknownIndex(unknownName)}.`, { field: 'family' });
  }
  for (const { values } of readers) values.requireSettledUnits();
  return [...Object.values(naming), ...columnsOf(sets.flat())];
}
