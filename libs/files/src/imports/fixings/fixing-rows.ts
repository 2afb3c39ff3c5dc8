import { getOrCreate, nameKey, parseTenor } from '@rollbook/conventions';
import { echo } from '@rollbook/declarations';
import { headingKey } from '../../cells/cell';
import { currencyIn } from '../../cells/money';
import { type SheetRow } from '../../reading/sheet';
import { findByTopic, topicOf } from '../../tables/column-topics';
import { findColumns, missingValue, textAt } from '../../tables/named-columns';
import { type Reading } from '../reading';
import { canonicalName, fixingLabelled, swapTenorOf } from './fixing-columns';

const OVERNIGHT = /^(?:o\/?n|1 ?d|1 ?b|overnight)$/i;
const CLOSING_FIELD = /^(?:px)?(?:last|mid|close|value|rate|fixing|lastprice)$/;
/** A bare dollar sign does not say whose dollars, and central banks write _Z where no currency applies. */
const SAYS_NO_CURRENCY = /^(?:|\$|_\w)$/;
const CURRENCY_OF_FIXING: Readonly<Record<string, string>> = {
  EONIA: 'EUR',
  ESTR: 'EUR',
  FEDFUNDS: 'USD',
  SOFR: 'USD',
};

/** For a long table, which names a fixing in each row. Gives nothing for a row that it skips. */
export function namesByRow(reading: Reading, column: number): (row: SheetRow) => string | undefined {
  const { table, options } = reading;
  const wanted = options.name === undefined ? undefined : canonicalName(options.name);
  const [only, another] = table.sampleOf(column);
  if (wanted !== undefined && another === undefined) {
    const called = fixingLabelled(reading, String(only ?? '')) ?? wanted;
    if (called !== wanted)
      reading.notes.add(`The file calls these values ${called}. They are recorded as ${echo(wanted)}.`);
    return () => wanted;
  }
  // Under this heading a name is the ledger's own; under any other it is a vendor's.
  const isOwnName = nameKey(table.headings[column] ?? '') === 'name' || options.columns?.name !== undefined;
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

/** Takes the columns of tenor, currency and field. Their reader gives the cause where a row is not of a fixing. */
export function otherRates(reading: Reading): (row: SheetRow, name: string) => string | undefined {
  const { table } = reading;
  findColumns(table, { tenor: ['tenor', 'term', 'maturity'] });
  const [tenorColumn, fieldColumn] = [findByTopic(table, 'tenor'), findByTopic(table, 'field')];
  // An exchange rate has two currencies.
  const currencyColumns = table.freeColumns.filter((column) => topicOf(table, column) === 'currency');
  for (const column of currencyColumns) table.use(column, 'read', 'currency');
  currencyColumns.push(...[table.assigned.get('currency') ?? []].flat());
  const baseColumn = currencyColumns.find((column) => /^(?:from|base)/i.test(table.headings[column] ?? ''));
  return (row, name) => {
    const [term, field] = [reading.wordAt(row, tenorColumn), reading.wordAt(row, fieldColumn)];
    const wanted = swapTenorOf(name);
    const isOfTenor =
      term === undefined ||
      (wanted
        ? (parseTenor(term) ?? parseTenor(`${term}Y`)) === wanted
        : OVERNIGHT.test(term) || name.toUpperCase().includes(term.toUpperCase()));
    if (!isOfTenor) return `Not of the tenor of ${name}. For every tenor, use import curves`;
    if (field !== undefined && !CLOSING_FIELD.test(headingKey(field))) {
      return `The field ${echo(field)} is no fixing. To take it, name it mid with --map`;
    }
    if (name === 'EURUSD' && currencyIn(reading.wordAt(row, baseColumn) ?? '') === 'USD') {
      return 'In euros for a dollar, where EURUSD is dollars for a euro';
    }
    const ours = CURRENCY_OF_FIXING[name] ?? (wanted || name === 'EURUSD' ? name : undefined);
    const other = currencyColumns
      .map((column) => currencyIn(reading.wordAt(row, column) ?? ''))
      .find((code) => !SAYS_NO_CURRENCY.test(code) && ours && !ours.toUpperCase().includes(code));
    return other && `In ${other}, unlike ${name}`;
  };
}
