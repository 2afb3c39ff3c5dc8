import { Refusal } from '@rollbook/conventions';
import { rateNamed } from '@rollbook/market-data';
import { wordsIn } from '../../cells/cell';
import { historyLayout } from '../../tables/history-layout';
import { findColumns } from '../../tables/named-columns';
import { accountForOtherColumns } from '../../tables/other-columns';
import { dateOfValues, datingOf, rowUnits } from '../dated-values';
import { type Importer } from '../importer';
import { missingOption, type Reading } from '../reading';
import { withdrawnRows } from '../row-words';
import { canonicalName, fixingColumns } from './fixing-columns';
import { namesByRow, otherRates } from './fixing-rows';
import { FixingValues } from './fixing-values';

const HEADINGS = { name: ['name', 'key', 'series key', 'ticker', 'security', 'rate type', 'reference'] };

/** Takes the column that names each row's fixing: by its heading, or else by the known rates in it. */
function nameColumnOf({ table }: Reading): number | undefined {
  const namesRates = (column: number): boolean => table.sampleOf(column).some((cell) => rateNamed(String(cell)));
  const column = findColumns(table, HEADINGS).name ?? table.freeColumns.find(namesRates);
  if (column !== undefined) table.take(column, 'name');
  return column;
}

function missingName({ table }: Reading, column: number): Refusal {
  const curves = table.assigned.has('tenor') ? ' For every tenor, use import curves.' : '';
  const message = `The file does not say which fixing is in ${table.nameOf(column)}. Give --name, such as ESTR, EURUSD or USD.SWAP.5Y.${curves}`;
  return missingOption('name', message);
}

/** An overnight rate is published on the day after the one that it is for. */
function doubtPublicationDates({ table, options, findings }: Reading, [column]: readonly number[]): void {
  if (column === undefined || options.columns?.date !== undefined) return;
  if (!/publi|release/.test(wordsIn(table.headings[column] ?? ''))) return;
  const message = `The ${table.nameOf(column)} may give the day after the one that a fixing is for. Say which column has that day with --columns '${JSON.stringify({ date: table.labelOf(column) })}'.`;
  findings.doubt(new Refusal('unsettled-column', message, { field: 'columns' }));
}

export const fixings: Importer = {
  summary: 'Overnight rates, swap rates and EURUSD, by date.',
  takes: ['name', 'column', 'unit'],
  layout: historyLayout(['name', 'value', 'tenor', 'currency', 'field', 'unit', 'status']),
  async read(reading) {
    const { table, options } = reading;
    const causeAt = otherRates(reading);
    const dating = await datingOf(reading);
    doubtPublicationDates(reading, dating.columns);
    const histories = fixingColumns(reading, dating.columns);
    for (const { column } of histories) table.use(column, 'read', 'value');
    const isNamedByRow = table.assigned.has('name') || histories[0]?.name === undefined;
    const nameColumn = isNamedByRow ? nameColumnOf(reading) : undefined;
    const columns = histories.map((history) => {
      const name = options.name === undefined ? history.name : canonicalName(options.name);
      if (name === undefined && nameColumn === undefined) reading.findings.doubt(missingName(reading, history.column));
      const nameAt = nameColumn === undefined ? () => name : namesByRow(reading, nameColumn);
      return { history, nameAt, values: new FixingValues(reading, history) };
    });
    const [withdrawnAt, unitAt] = [withdrawnRows(reading), rowUnits(reading)];
    await accountForOtherColumns(table, {
      unknown: true,
      topics: ['weight'],
      headings: /^obs|^title|^(?:pre)?breaks?$/,
    });
    await table.eachRow((row) => {
      for (const { history, nameAt, values } of columns) {
        const date = dateOfValues(reading, dating, row, [history]);
        const name = date && nameAt(row);
        if (!date || !name) continue;
        const cause = withdrawnAt(row) ?? causeAt(row, name);
        if (cause !== undefined) reading.skip(row.line, cause);
        else
          reading.add(row.line, name, date, {
            type: 'RecordFixing',
            name,
            date,
            value: values.at(row, name, date, unitAt(row)),
          });
      }
    });
    for (const { values } of columns) await values.judge();
  },
};
