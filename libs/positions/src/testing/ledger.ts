import { indicesModules } from '@rollbook/indices';
import { marketDataModules } from '@rollbook/market-data';
import { auction, declare, positivePoll, rollOf } from '@test/commands';
import { TestLedger } from '@test/given';
import { isHeldByTrades, positionsModules } from '..';

export const ledgerWith = (...commands) =>
  new TestLedger([...indicesModules(isHeldByTrades), ...marketDataModules, ...positionsModules]).given(...commands);

/** Invented names, each a tenth of the series. */
export const NAMES = ['Ash', 'Birch', 'Cedar', 'Douglas', 'Elm', 'Fir', 'Gum', 'Hazel', 'Ironwood', 'Juniper'];

export const roll = rollOf(NAMES);

/**
 * EUR at 500 bp, with tranches at 0, 10, 20, 35 and 100. The 3Y matures on 2021-12-20. Coupons fall on
 * 2018-12-20, 2019-03-20, 2019-06-20 and 2019-09-20, after 91, 90, 92 and 92 days.
 */
export const CROSSOVER = roll('iTraxx.Crossover', 30, '2018-09-20');
export const INDEX = { family: 'iTraxx.Crossover', series: 30, tenor: '5Y' };

const FACE = { book: 'main', ...INDEX, notional: '7200000', tradeDate: '2019-01-10' };

/** On this face the coupon is 1,000 a day, and 100 a day on each name. */
export const trade = (terms = {}) => ({
  type: 'BookTrade',
  trade: 'T',
  ...FACE,
  protection: 'buy',
  ...(!('spreadBp' in terms || 'upfrontPct' in terms) && { price: '100' }),
  ...terms,
});

export const option = (terms = {}) => ({
  type: 'BookOption',
  trade: 'O',
  ...FACE,
  kind: 'payer',
  side: 'buy',
  expiry: '2019-05-15',
  ...(!('strikeBp' in terms) && { strikePrice: '98' }),
  premiumBp: '50',
  ...terms,
});

export const unwind = (date, terms = {}) => ({ type: 'UnwindTrade', trade: 'T', date, price: '100', ...terms });
export const exercise = (date = '2019-05-15') => ({ type: 'ExerciseOption', trade: 'O', date });
export const confirm = (through, more = {}) => ({ type: 'ConfirmSettlement', through, ...more });
export const rate = (date, value = '1') => ({ type: 'RecordFixing', name: 'EUR.SWAP.5Y', date, value });
export const quote = (date, quotation) => ({ type: 'RecordQuote', ...INDEX, date, ...quotation });
export const corrected = (command, more = {}) => ({ ...command, ...more, reason: 'Keyed wrongly' });

export { auction, declare };

export const defaults = (entity, determinationDate, auctionDate, recoveryPct = '25') => [
  declare(entity, determinationDate),
  auction(entity, auctionDate, recoveryPct),
];

export const trigger = (date, more = {}) => ({
  type: 'TriggerRestructuring',
  entity: 'Ash',
  date,
  party: 'buyer',
  ...(!('book' in more) && { trade: 'T' }),
  ...more,
});

export const pollOut = (entity, date) => positivePoll(INDEX.family, entity, date);

export function logPositionOfLast(ledger, type) {
  let logPosition = ledger.facts.logPosition;
  while (ledger.facts.event(logPosition).type !== type) logPosition--;
  return logPosition;
}

export const voidLast = (ledger, type) => ({
  type: 'Void',
  position: logPositionOfLast(ledger, type),
  reason: 'A mistake',
});

/** Some columns of each row, in a line. */
export const lines = (rows, ...columns) => rows.map((row) => columns.map((name) => String(row[name])).join(' '));

/** "2019-03-20 coupon -90000.00", for each flow between two dates. */
export const flows = (ledger, since, asOf, id = 'T') =>
  lines(ledger.show('cashflows', { trade: id, since }, asOf), 'date', 'kind', 'amount');

export const notionals = (ledger, asOf) => lines(ledger.show('positions', {}, asOf), 'trade', 'currentNotional');

export const refused = (code, field, text) => ({ code, field, message: expect.stringContaining(text) });
