import { type IsoDate, listed, nameKey, Refusal } from '@rollbook/conventions';
import { echo } from '@rollbook/declarations';
import { findSeries, type SeriesKey, seriesName } from '@rollbook/indices';
import { LARGEST } from '../../cells/numbers';
import { type SheetRow } from '../../reading/sheet';
import { amounts } from '../../tables/amounts';
import { findColumns, requireColumn, tableHeaded, textAt } from '../../tables/named-columns';
import { type Contract, CONTRACT_HEADINGS, Contracts, missingTerm, unknownIndex } from '../contracts';
import { type Importer } from '../importer';
import { type Reading } from '../reading';
import { rollDateOf, termsToKeep } from './annex-roll';
import { settleWeights } from './annex-weights';

const HEADINGS = {
  index: CONTRACT_HEADINGS.index,
  series: CONTRACT_HEADINGS.series,
  entity: [
    'entity',
    'reference entity',
    'name',
    'reference entity name',
    'entity name',
    'constituent',
    'constituents',
    'company',
    'issuer',
  ],
  weight: ['weight', 'weighting', 'index weight', 'index weighting'],
  redCode: ['pair code', 'red pair code', 'pair clip', 'red code', 'red', 'clip', 'entity clip', 'red id'],
  obligation: ['obligation', 'reference obligation', 'ref ob'],
  isin: ['isin', 'reference obligation isin'],
  rollDate: ['roll date', 'effective date', 'launch date'],
  date: ['date', 'as of', 'as of date', 'annex date'],
};

/** The one series that the rows are of. */
function seriesListed(reading: Reading, contracts: Contracts, stated: readonly Contract[]): SeriesKey {
  const keys = new Map(
    stated.map((each) => [`${each.family ?? each.stranger ?? ''} ${each.series ?? ''}`.trim(), each]),
  );
  const [only = {}, another] = keys.values();
  if (another) {
    const message = `The file lists ${listed([...keys.keys()].map(echo))}. Pick one with --family and --series.`;
    throw new Refusal('several-series', message, { field: 'series' });
  }
  if (only.stranger !== undefined) throw new Refusal('unknown-family', `${unknownIndex(only.stranger)}.`);
  const known = { ...contracts.given, ...only };
  const titles = reading.table.titles.map(({ cells }) => contracts.names.find(cells.join(' ')));
  const titled = titles.find((title) => title && title.family === (known.family ?? title.family));
  const { family, series } = { ...(titled ?? contracts.fromFileName(known.family)), ...known };
  if (family === undefined || series === undefined) throw missingTerm(family === undefined ? 'family' : 'series');
  return { family, series };
}

function firstDate({ table }: Reading, rows: readonly SheetRow[], column: number | undefined): IsoDate | undefined {
  const row = rows.find((each) => textAt(each, column) !== undefined);
  return row && column !== undefined ? table.dates(column)(row, column) : undefined;
}

export const annex: Importer = {
  summary:
    'The names of a series, with any weights, RED codes and obligations. It rolls the series, or fills its draft.',
  takes: ['family', 'series', 'name', 'date', 'size', 'couponBp', 'recoveryPct', 'draft'],
  layout: {
    needs: 'a column headed entity, reference entity or name',
    find: (sheet, options) => tableHeaded(sheet, HEADINGS, options),
  },
  read(reading) {
    const { table, options, facts } = reading;
    const columns = findColumns(table, HEADINGS);
    const nameColumn = requireColumn(table, HEADINGS, 'entity');
    const weightAt = amounts(table, columns.weight, 'percent', LARGEST.percent);
    const contracts = new Contracts(reading, columns);
    const lines: { row: SheetRow; contract: Contract; entity: string; weightPct: string | undefined }[] = [];
    const lineOfName = new Map<string, number>();
    reading.eachRow((row) => {
      const name = textAt(row, nameColumn);
      if (row.cells.some((cell) => /^(?:grand )?total:?$/i.test(String(cell))) && row === table.rows.at(-1)) {
        reading.skip(row.line, 'A total');
        return;
      }
      if (name === undefined) throw new Refusal('missing-value', 'The row names no entity.');
      const contract = contracts.at(row);
      const cause = contracts.otherThanAsked(contract);
      if (cause !== undefined) {
        reading.skip(row.line, cause);
        return;
      }
      const key = [contract.family, contract.series, nameKey(name)].join();
      const earlier = lineOfName.get(key);
      if (earlier !== undefined)
        throw new Refusal('duplicate-name', `${echo(name)} is also on line ${earlier}. List each entity once.`);
      lineOfName.set(key, row.line);
      lines.push({ row, contract, entity: reading.mapped(name), weightPct: weightAt(row) });
    });
    // The roll is one command, which half its rows would only get refused for the wrong cause.
    reading.badRows.refuseIfAny();
    const [first] = lines;
    if (!first)
      throw new Refusal('unknown-series', 'No row of the file is of the family and series given.', { field: 'series' });

    const key = seriesListed(
      reading,
      contracts,
      lines.map(({ contract }) => contract),
    );
    const rows = lines.map(({ row }) => row);
    const date = rollDateOf(
      reading,
      key,
      firstDate(reading, rows, columns.rollDate),
      firstDate(reading, rows, columns.date),
    );
    const weights = settleWeights(
      reading,
      lines.map(({ weightPct }) => weightPct),
    );
    const constituents = lines.map(({ row, entity }, at) => ({
      entity,
      weightPct: weights[at],
      redCode: textAt(row, columns.redCode),
      obligation: textAt(row, columns.obligation),
      isin: textAt(row, columns.isin),
    }));
    const rolled = findSeries(facts, key);
    const kept = rolled && termsToKeep(rolled, date, rolled.date);
    const { size, couponBp = kept?.couponBp, recoveryPct = kept?.recoveryPct } = options;
    const fields = options.draft
      ? { type: 'DraftSeries' }
      : { type: 'RollSeries', ...kept, size, couponBp, recoveryPct };
    reading.add(first.row.line, `${seriesName(key)}, ${lines.length} names`, date, {
      ...fields,
      ...key,
      date,
      constituents,
    });
    return Object.values(columns);
  },
};
