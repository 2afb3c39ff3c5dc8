import { getOrCreate, Refusal } from '@rollbook/conventions';
import { seriesName } from '@rollbook/indices';
import { type IndexName } from '../../names/index-names';
import { findColumns } from '../../tables/named-columns';
import { type Contract, CONTRACT_HEADINGS, Contracts, missingTerm, unknownIndex } from '../contracts';
import { datedRows } from '../dated-values';
import { type Reading } from '../reading';
import { type QuoteColumn, quoteColumns } from './quote-columns';
import { type QuotedContract, seriesQuoted } from './quote-targets';
import { QuoteValues } from './quote-values';

const HEADINGS = {
  ...CONTRACT_HEADINGS,
  index: [...CONTRACT_HEADINGS.index, 'name'],
  instrument: [...CONTRACT_HEADINGS.instrument, 'ticker'],
};

/** Puts together what the row, the column, the options and the file's name say, or gives the cause for skipping. */
function contractQuoted(
  reading: Reading,
  contracts: Contracts,
  column: QuoteColumn,
  ofRow: Contract,
): QuotedContract | string {
  if (ofRow.stranger !== undefined) return unknownIndex(ofRow.stranger);
  const stated = { ...column.name, ...ofRow };
  const cause = contracts.otherThanAsked(stated);
  if (cause !== undefined) return cause;
  const known = { ...contracts.given, ...stated };
  // A ticker is whole in itself: where it has no series, it means the one on the run.
  const { version: _version, ...named }: IndexName =
    stated.family === undefined ? contracts.fromFileName(known.family) : {};
  const { family, series, version, tenor } = { ...named, ...known };
  if (family === undefined || tenor === undefined) throw missingTerm(family === undefined ? 'family' : 'tenor');
  for (const [term, value] of Object.entries(named)) {
    if (term !== 'quotedIn' && !(term in known))
      reading.notes.add(`The ${term} is ${String(value)}, by the file's name.`);
  }
  if (series === undefined)
    reading.notes.add(`Quotes of ${family} that name no series go to the one on the run that day.`);
  return { family, series, version, tenor };
}

export function readIndexQuotes(reading: Reading): (number | undefined)[] {
  const contractColumns = findColumns(reading.table, HEADINGS);
  const contracts = new Contracts(reading, contractColumns);
  const sets = quoteColumns(reading, contracts.names, Object.values(contractColumns)).map((columns) => ({
    columns,
    values: new QuoteValues(reading, columns),
    quoted: new Map<Contract, QuotedContract | string>(),
  }));
  const dateAt = datedRows(
    reading,
    sets.flatMap(({ columns }) => columns),
  );
  const strangers = new Set<string | undefined>();
  reading.eachRow((row) => {
    for (const { columns, values, quoted } of sets) {
      const date = dateAt(row, columns);
      if (date === undefined) continue;
      const ofRow = contracts.at(row);
      strangers.add(ofRow.stranger);
      const contract = getOrCreate(quoted, ofRow, () => contractQuoted(reading, contracts, columns[0], ofRow));
      const series = typeof contract === 'string' ? contract : seriesQuoted(reading.facts, contract, date);
      const quote = typeof series === 'string' ? undefined : values.at(row, series.quotedIn);
      if (typeof series === 'string' || typeof contract === 'string' || !quote) {
        reading.skip(row.line, typeof series === 'string' ? series : 'No value');
        continue;
      }
      const { family, tenor, version } = contract;
      const subject = `${seriesName(series)} ${tenor}${version === undefined ? '' : ` version ${version}`}`;
      reading.add(row.line, subject, date, {
        type: 'RecordQuote',
        family,
        series: series.series,
        tenor,
        version,
        date,
        ...quote,
      });
    }
  });
  const [stranger] = strangers;
  if (stranger !== undefined && !strangers.has(undefined))
    throw new Refusal('unknown-family', `${unknownIndex(stranger)}.`, { field: 'family' });
  for (const { values } of sets) values.requireSettledUnits();
  return [
    ...Object.values(contractColumns),
    ...sets.flatMap(({ columns }) => columns.flatMap(({ column, dateColumn }) => [column, dateColumn])),
  ];
}
