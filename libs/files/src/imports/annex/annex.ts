import { type IsoDate, listed, Refusal } from '@rollbook/conventions';
import { echo } from '@rollbook/declarations';
import { type SeriesKey, seriesName } from '@rollbook/indices';
import { headedLayout, textAt } from '../../tables/named-columns';
import { contractColumns } from '../contract-columns';
import { Contracts, missingTerm, unknownIndex } from '../contracts';
import { type Importer } from '../importer';
import { type Reading } from '../reading';
import { ANNEX_HEADINGS, type AnnexLine, annexLines } from './annex-lines';
import { rollDateOf, rollTerms } from './annex-roll';
import { settleWeights } from './annex-weights';

/** The one series that the lines are of. */
function seriesListed(contracts: Contracts, lines: readonly AnnexLine[]): SeriesKey {
  const stated = new Map(
    lines.map(({ contract }) => [
      [contract.family ?? contract.unknownName, contract.series].join(' ').trim(),
      contract,
    ]),
  );
  const [only, another] = stated.values();
  if (!only) throw new Refusal('unknown-series', 'No row of the file is of the family and series given.');
  if (another) {
    const message = `The file lists ${listed([...stated.keys()].map(echo))}. Pick one with --family and --series.`;
    throw new Refusal('several-series', message, { field: 'series' });
  }
  if (only.unknownName !== undefined) throw new Refusal('unknown-family', `${unknownIndex(only.unknownName)}.`);
  if (only.version !== undefined && only.version > 1) {
    const message = `This is the annex of version ${only.version}. Import that of version 1; recorded credit events make the later ones.`;
    throw new Refusal('later-version', message);
  }
  const { family, series } = contracts.completed(only);
  if (family === undefined || series === undefined) throw missingTerm(family === undefined ? 'family' : 'series');
  return { family, series };
}

function dateOfAll({ table, badRows }: Reading, lines: readonly AnnexLine[], column?: number): IsoDate | undefined {
  if (column === undefined) return undefined;
  const dateAt = table.dates(column);
  const dated = lines.map(({ row }) => row).filter((row) => textAt(row, column) !== undefined);
  const dates = [...new Set(badRows.map(dated, (row) => dateAt(row, column)))];
  badRows.refuseIfAny();
  if (dates.length < 2) return dates[0];
  const message = `The ${table.nameOf(column)} has ${listed(dates)}. Give the date of the roll with --date.`;
  throw new Refusal('several-dates', message, { field: 'date' });
}

export const annex: Importer = {
  summary: 'The names of a series, with any weights, RED codes and obligations, to roll it or to fill its draft.',
  takes: ['family', 'series', 'name', 'date', 'size', 'couponBp', 'recoveryPct', 'draft'],
  layout: headedLayout(ANNEX_HEADINGS, 'a column headed entity, reference entity or name'),
  read(reading) {
    const { table, options } = reading;
    const columns = contractColumns(table, ANNEX_HEADINGS);
    const contracts = new Contracts(reading, columns);
    const lines = annexLines(reading, contracts, columns);
    const key = seriesListed(contracts, lines);
    const date =
      options.date ??
      dateOfAll(reading, lines, columns.rollDate) ??
      rollDateOf(reading, key, dateOfAll(reading, lines, columns.date));
    const weights = settleWeights(
      reading,
      lines.map(({ weight }) => weight),
    );
    const constituents = lines.map(({ name }, at) => ({ ...name, weightPct: weights[at] }));
    const terms = options.draft ? { type: 'DraftSeries' } : { type: 'RollSeries', ...rollTerms(reading, key, date) };
    const subject = `${seriesName(key)}, ${lines.length} names`;
    reading.add(lines[0]?.row.line ?? 1, subject, date, { ...terms, ...key, date, constituents });
    return Object.values(columns);
  },
};
