import { toDayNumber, WEEKDAYS } from '@rollbook/conventions';
import { indicesModules } from '@rollbook/indices';
import { marketDataModules } from '@rollbook/market-data';
import { auction, declare, positivePoll, rollOf } from '@test/commands';
import { TestLedger } from '@test/given';
import { benchmarksModules } from '..';

// Every name and figure here is invented.

export const EUROPE = 'iTraxx.Europe';
export const IG = 'CDX.NA.IG';
export const NAMES = { [EUROPE]: ['Alder', 'Beech', 'Cherry', 'Elm'], [IG]: ['Maple', 'Oak', 'Pine', 'Spruce'] };

export const ledgerWith = (...commands) =>
  new TestLedger([...indicesModules(), ...marketDataModules, ...benchmarksModules]).given(...commands);

export const roll = (family, series, date, terms = {}) =>
  rollOf(terms.constituents ?? NAMES[family])(family, series, date, terms);
export const quote = (family, series, tenor, date, spreadBp, more = {}) => ({
  type: 'RecordQuote',
  family,
  series,
  tenor,
  date,
  spreadBp,
  ...more,
});
export const fixing = (name, date, value) => ({ type: 'RecordFixing', name, date, value });
export const publish = (through) => ({ type: 'PublishLevels', benchmark: 'b', through });
export const singleName = (entity, tenor, date, spreadBp) => ({
  type: 'RecordSingleNameQuote',
  entity,
  tenor,
  date,
  spreadBp,
});

export { auction, declare, positivePoll };

export const weekdays = (from, through) => WEEKDAYS.openDays(from, through);

/** A saw-tooth from 0 to 1, in integers so that every engine makes the same inputs. */
const wave = (date, seed) => ((toDayNumber(date) * (7 + seed) + seed * 13) % 41) / 40;

export const spreadOn = (series, tenor, date) =>
  Number(((tenor === '5Y' ? 60 : 100) + (series % 5) * 3 + 12 * wave(date, series % 7)).toFixed(2));

const RATES = { EONIA: 1, ESTR: 2, FEDFUNDS: 3, SOFR: 4, 'EUR.SWAP.5Y': 2.5, 'USD.SWAP.5Y': 3.5 };
export const eurusdOn = (date) => Number((1.1 + wave(date, 3) / 50).toFixed(4));

export const fixings = (from, through) =>
  weekdays(from, through).flatMap((date) => [
    ...Object.entries(RATES).map(([name, value]) => fixing(name, date, value)),
    fixing('EURUSD', date, eurusdOn(date)),
  ]);

export const quotes = (family, series, from, through, more = {}) =>
  weekdays(from, through).flatMap((date) =>
    ['5Y', '10Y'].map((tenor) => quote(family, series, tenor, date, spreadOn(series, tenor, date), more)),
  );

export const define = (method, baseDate, more = {}) => ({
  type: 'DefineBenchmark',
  benchmark: 'b',
  method,
  baseDate,
  ...(method.endsWith('return') && { family: EUROPE, tenor: '5Y' }),
  ...more,
});

/** Series 1 of both families from 2023-03-20, with every input between two days. */
export const market = (from, through) => [
  roll(EUROPE, 1, '2023-03-20'),
  roll(IG, 1, '2023-03-20'),
  ...fixings(from, through),
  ...quotes(EUROPE, 1, from, through),
  ...quotes(IG, 1, from, through),
];

export const B = { benchmark: 'b' };
export const levels = (ledger, asOf = undefined) => ledger.show('levels', B, asOf);
export const levelOn = (ledger, date) => Number(levels(ledger, date).find((row) => row.date === date).level);
export const datesWhere = (ledger, column) => levels(ledger).flatMap((row) => (row[column] ? row.date : []));

/** The sum of a day's terms of one name, as a fraction of the previous level. */
export const term = (ledger, date, name, part = '') =>
  ledger
    .explain('level', { ...B, date })
    .terms.filter((each) => each.name === name && each.part.startsWith(part))
    .reduce((sum, { value }) => sum + Number(value), 0);

/** Voids the last standing fact whose data has these fields. */
export function voiding(ledger, type, fields = {}) {
  const matches = ({ data }) => Object.entries(fields).every(([name, value]) => data[name] === value);
  const { logPosition: position } = ledger.book.table(type).all(ledger.book.logPosition).findLast(matches);
  return { type: 'Void', position, reason: 'Entered by mistake' };
}
