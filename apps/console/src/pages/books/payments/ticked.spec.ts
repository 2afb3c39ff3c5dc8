import { faultOfStated } from './stated-total';
import { confirmationsOf, isPaymentTicked, NOTHING_TICKED, tickFlows, tickPayments, totalsOf } from './ticked';

const payment = {
  settlementDate: '2025-10-09',
  book: 'main',
  counterparty: null,
  currency: 'USD',
  flows: 2,
  net: '0.30',
};
const inYen = { ...payment, counterparty: 'Northgate', currency: 'JPY', flows: 1, net: '-500' };
const flows = [
  { trade: 'T-1', flow: 'upfront', amount: '0.10' },
  { trade: 'T-2', flow: 'upfront', amount: '0.20' },
];
const selection = { type: 'ConfirmSettlement', book: 'main', since: '2025-10-09', through: '2025-10-09' };

test("a payment's confirmation names all of its keys, even the lack of a counterparty", () => {
  const ticked = tickPayments(NOTHING_TICKED, [payment, inYen], true);
  expect(confirmationsOf(ticked)).toEqual([
    { ...selection, counterparty: '(none)', currency: 'USD', amount: '0.30' },
    { ...selection, counterparty: 'Northgate', currency: 'JPY', amount: '-500' },
  ]);
  expect(totalsOf(ticked)).toEqual([
    { currency: 'JPY', net: '-500', flows: 1 },
    { currency: 'USD', net: '0.30', flows: 2 },
  ]);
});

test('unticking one flow leaves the others, and ticking it again gives the whole payment', () => {
  const some = tickFlows(tickPayments(NOTHING_TICKED, [payment], true), payment, flows, [flows[0]], false);
  expect(confirmationsOf(some)).toEqual([{ ...selection, counterparty: '(none)', currency: 'USD', ...flows[1] }]);
  expect(totalsOf(some)).toEqual([{ currency: 'USD', net: '0.20', flows: 1 }]);
  expect(isPaymentTicked(some, payment)).toBe(false);
  expect(isPaymentTicked(tickFlows(some, payment, flows, [flows[0]], true), payment)).toBe(true);
  expect(tickFlows(some, payment, flows, [flows[1]], false).size).toBe(0);
});

test.each([
  ['−1,250.5', undefined],
  [' -1250.50 ', undefined],
  ['1,250.50', 'Turn the sign: received is positive, and paid is negative.'],
  ['-1250.49', 'That is 0.01 above the −1,250.50 that is ticked.'],
  ['-1.250,50', 'Type an amount, such as -1,250.00 for cash that was paid.'],
  ['-12,50.50', 'Type an amount, such as -1,250.00 for cash that was paid.'],
])('%j is held against a total of -1250.50', (typed, fault) => {
  expect(faultOfStated(typed, '-1250.50')).toBe(fault);
});
