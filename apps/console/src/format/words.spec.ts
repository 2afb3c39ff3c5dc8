import { inWords } from './words';

it.each([
  ['RollSeries', 'Roll series'],
  ['couponsAYear', 'Coupons a year'],
  ['NewYork', 'New York'],
  ['daily-pnl', 'Daily P&L'],
])('puts %s into words', (name, words) => {
  expect(inWords(name)).toBe(words);
});
