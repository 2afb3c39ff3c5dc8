import { type IsoDate, listed, Refusal } from '@rollbook/conventions';
import { echo } from '@rollbook/declarations';
import { allSeries, type SeriesKey, seriesOfFamily } from '@rollbook/indices';
import { dateIfAny, dates } from '../../tables/date-columns';
import { type Contracts, missingTerm, unknownFamily } from '../contracts';
import { missingOption, type Reading } from '../reading';
import { type AnnexColumns, type AnnexRow } from './annex-rows';
import { rollDateOf } from './annex-roll';

/** What an annex is of. */
export interface AnnexSeries {
  readonly key: SeriesKey;
  readonly version: number | undefined;
  /** The date of the roll. */
  readonly date: IsoDate;
}

async function dateOfAll(
  { table, findings }: Reading,
  entries: readonly AnnexRow[],
  column?: number,
): Promise<IsoDate | undefined> {
  if (column === undefined) return undefined;
  const dateAt = await dates(table, column);
  const found = new Set<IsoDate | undefined>();
  await table.pace.each(entries, ({ row }) =>
    findings.attempt(row.line, () => found.add(dateIfAny(dateAt, row, column))),
  );
  const all = [...found].filter((date) => date !== undefined);
  if (all.length < 2) return all[0];
  const message = `The ${table.nameOf(column)} has ${listed(all)}. Give the date of the roll with --date.`;
  throw new Refusal('several-dates', message, { field: 'date' });
}

/** The one series and version that the rows are of. Gives nothing where some of that is in doubt. */
export async function annexSeries(
  reading: Reading,
  contracts: Contracts,
  columns: AnnexColumns,
  entries: readonly AnnexRow[],
): Promise<AnnexSeries | undefined> {
  const { options, findings, table } = reading;
  const stated = [...new Set(entries.map(({ contract }) => contract))];
  const labels = new Set(
    stated.map(({ family, unknownName, series, version }) =>
      [family ?? unknownName, series, version && `version ${version}`].join(' ').trim(),
    ),
  );
  const only = stated[0] ?? {};
  if (labels.size > 1) {
    const message = `The file lists ${listed([...labels].map(echo))}. Pick one with --family, --series and --annex-version.`;
    throw new Refusal('several-series', message, { field: 'series' });
  }
  if (only.unknownName !== undefined) throw unknownFamily(only.unknownName);
  const { family, series, version: ofFile } = contracts.completed(only);
  const version = options.annexVersion ?? ofFile;
  // Where no row could be read, the file may still say it in a column.
  const mayBeIn = (column: number | undefined): boolean => entries.length === 0 && column !== undefined;
  if (family === undefined && !mayBeIn(columns.family)) findings.doubt(missingTerm('family'));
  if (series === undefined && !mayBeIn(columns.series ?? columns.family)) findings.doubt(missingTerm('series'));
  if (family === undefined || series === undefined) {
    // Without a series to count on from, the date will be wanted too.
    const others = family === undefined ? allSeries(reading.facts) : seriesOfFamily(reading.facts, family);
    const needsDate = (options.date ?? columns.date ?? columns.annexDate) === undefined && others.length === 0;
    if (needsDate) findings.doubt(missingOption('date', 'The file does not say when the series rolls. Give --date.'));
    return undefined;
  }
  const key = { family, series };
  if (options.date !== undefined) {
    const [own, another] = columns.date === undefined ? [] : table.sampleOf(columns.date);
    if (own !== undefined && another === undefined && own !== options.date)
      reading.notes.add(`The roll is dated ${options.date}, as --date says. The file has ${echo(own)}.`);
    return { key, version, date: options.date };
  }
  // The annex of a later version is drawn up long after its roll.
  const drawnUp = (version ?? 1) > 1 || options.openingDate !== undefined ? undefined : columns.annexDate;
  const date =
    (await dateOfAll(reading, entries, columns.date)) ??
    rollDateOf(reading, key, await dateOfAll(reading, entries, drawnUp));
  return date === undefined ? undefined : { key, version, date };
}
