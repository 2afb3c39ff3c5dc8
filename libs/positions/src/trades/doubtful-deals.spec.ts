import { CROSSOVER, INDEX, ledgerWith, option, quote, rate, trade, unwind } from '../testing/ledger';

const DAY = '2019-01-10';
const AT_PAR = [rate(DAY), quote(DAY, { spreadBp: '500' })];
const TRANCHE_QUOTE = { type: 'RecordTrancheQuote', ...INDEX, tranche: '0-10', date: DAY, upfrontPct: '40' };

it.each([
  ['a price far from a spread', AT_PAR, trade({ price: '94' }), '500 bp'],
  ['a price far from a spread with no rate', [quote(DAY, { spreadBp: '500' })], trade({ price: '60' }), '500 bp'],
  ['a spread far from a price', [rate(DAY), quote(DAY, { price: '104.47' })], trade({ spreadBp: '4000' }), '104.47'],
  ['an unwind far from the quote', [...AT_PAR, trade()], unwind(DAY, { price: '10' }), '500 bp'],
  ['a tranche far from its own quote', [TRANCHE_QUOTE], trade({ tranche: '0-10', upfrontPct: '4' }), '40% upfront'],
  ['a tranche before its first day', [], trade({ tranche: '0-10', tradeDate: '2018-09-25' }), '2018-09-26'],
  ['an expiry off the Wednesday', [], option({ expiry: '2019-05-16' }), '2019-05-15'],
])('warns of %s', (_, before, command, words) => {
  expect(ledgerWith(CROSSOVER, before, command).warnings).toEqual([expect.stringContaining(words)]);
});

it.each([
  ['exactly five points away', [quote(DAY, { price: '104.47' })], trade({ price: '99.47' })],
  ['at the quote, on another coupon', AT_PAR, trade({ spreadBp: '500', couponBp: '100' })],
  ['in a tranche, beside a quote of the index', AT_PAR, trade({ tranche: '0-10', price: '60' })],
  ['near a spread whose day has no rate', [quote(DAY, { spreadBp: '400' })], trade({ price: '104.5' })],
])('takes a trade %s with no warning', (_, before, command) => {
  expect(ledgerWith(CROSSOVER, before, command).warnings).toEqual([]);
});
