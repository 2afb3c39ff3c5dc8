import { getOrCreate, nameKey, Refusal } from '@rollbook/conventions';
import { echo } from '@rollbook/declarations';
import { rateNamed } from '../../names/rate-names';
import { type SheetRow } from '../../reading/sheet';
import { HISTORY_LAYOUT } from '../../tables/histories';
import { findColumns, missingValue, textAt } from '../../tables/named-columns';
import { columnsOf, datesOfValues } from '../dated-values';
import { type Importer } from '../importer';
import { type Reading } from '../reading';
import { fixingColumns, fixingLabelled } from './fixing-columns';
import { FixingValues } from './fixing-values';

const HEADINGS = { name: ['name', 'key', 'series key', 'ticker', 'security', 'rate type'] };

/** For a long table, which names a fixing in each row. Gives nothing for a row that it skips. */
function namesByRow(reading: Reading, column: number): (row: SheetRow) => string | undefined {
  const { table, options } = reading;
  const wanted = options.name === undefined ? undefined : (rateNamed(options.name) ?? options.name);
  const isOfOneFixing = new Set(table.rows.flatMap((row) => textAt(row, column) ?? [])).size <= 1;
  if (wanted !== undefined && isOfOneFixing) return () => wanted;
  // Under this heading a name is the ledger's own; under any other it is a vendor's.
  const isOwnName = nameKey(table.headings[column] ?? '') === 'name';
  const names = new Map<string, string | undefined>();
  return (row) => {
    const label = textAt(row, column);
    if (label === undefined) throw missingValue(table, column);
    const name = getOrCreate(names, label, () => fixingLabelled(reading, label) ?? (isOwnName ? label : undefined));
    if (name === undefined) reading.skip(row.line, `${echo(label)} is not a known rate. Name it with --map`);
    else if (wanted === undefined || nameKey(name) === nameKey(wanted)) return name;
    else reading.skip(row.line, `Not ${wanted}`);
    return undefined;
  };
}

function missingName(reading: Reading, column: number): Refusal {
  const message = `The file does not say which fixing is in ${reading.table.nameOf(column)}. Give --name, such as ESTR, EURUSD or USD.SWAP.5Y.`;
  return new Refusal('missing-option', message, { field: 'name' });
}

export const fixings: Importer = {
  summary: 'Overnight rates, swap rates and EURUSD, by date.',
  takes: ['name', 'column', 'unit'],
  layout: HISTORY_LAYOUT,
  read(reading) {
    const { table, options } = reading;
    const histories = fixingColumns(reading);
    const nameColumn = histories[0]?.name === undefined ? findColumns(table, HEADINGS).name : undefined;
    const columns = histories.map((history) => {
      const name = options.name ?? history.name;
      if (name === undefined && nameColumn === undefined) throw missingName(reading, history.column);
      const nameAt = nameColumn === undefined ? () => name : namesByRow(reading, nameColumn);
      return { history, nameAt, values: new FixingValues(reading, history) };
    });
    const dateAt = datesOfValues(reading, histories);
    reading.eachRow((row) => {
      for (const { history, nameAt, values } of columns) {
        const date = dateAt(row, [history]);
        const name = date && nameAt(row);
        if (date && name)
          reading.add(row.line, name, date, { type: 'RecordFixing', name, date, value: values.at(row, name) });
      }
    });
    for (const { values } of columns) values.requirePlausibleUnit();
    return [nameColumn, ...columnsOf(histories)];
  },
};
