import {
  CROSSOVER,
  defaults,
  exercise,
  ledgerWith,
  lines,
  option,
  logPositionOfLast,
  rate,
  trade,
  unwind,
} from './testing/ledger';

const ledger = ledgerWith(
  CROSSOVER,
  rate('2019-01-10'),
  trade({ spreadBp: '300' }),
  option(),
  defaults('Ash', '2019-01-18', '2019-02-14'),
  unwind('2019-03-01', { notional: '3600000', price: '99' }),
  exercise(),
);
const typesOf = ({ sources }) => sources.toSorted((a, b) => a - b).map((position) => ledger.facts.event(position).type);
const terms = (keys) => lines(ledger.explain('cashflow', { trade: 'T', ...keys }).terms, 'name', 'value');

it('explains a notional by its face and factor, and the facts behind them', () => {
  const explanation = ledger.explain('notional', { trade: 'T' }, '2019-03-01');
  expect(explanation.value).toBe('3240000.00');
  expect(lines(explanation.terms, 'name', 'value')).toEqual([
    'dealt 7200000',
    'unwound -3600000',
    'at launch 1',
    'Ash -0.1',
    'face 3600000',
    'factor 0.9',
    'current notional 3240000',
  ]);
  expect(typesOf(explanation)).toEqual([
    'SeriesRolled',
    'TradeBooked',
    'CreditEventDeclared',
    'AuctionRecoverySet',
    'TradeUnwound',
  ]);
  expect(typesOf(ledger.explain('notional', { trade: 'T' }, '2019-02-14'))).toEqual(['SeriesRolled', 'TradeBooked']);
});

it('explains each kind of cash flow by its terms', () => {
  expect(terms({ flow: 'coupon:2019-03' })).toEqual(['face 3600000', 'factor 0.9', 'accrual 0.0125', 'amount -40500']);
  expect(terms({ kind: 'unwind' })).toEqual(['face -3600000', 'factor 0.9', 'upfront 0.01', 'amount 32400']);
  expect(terms({ kind: 'default-accrual' })).toEqual([
    'face 7200000',
    'fall in factor 0.1',
    'accrual 0.004166666667',
    'amount -3000',
  ]);
  expect(terms({ trade: 'O', date: '2019-05-15' })).toEqual([
    'face 7200000',
    'F0 1',
    'U 0.02',
    'Ash 0.075',
    'F1 0.9',
    'accrual 0.007916666667',
    'amount 447300',
  ]);
});

it('names the rate behind the upfront of a spread', () => {
  expect(ledger.explain('cashflow', { trade: 'T', kind: 'upfront' }).sources).toContain(
    logPositionOfLast(ledger, 'FixingRecorded'),
  );
});

it('gives every flow the value that the view shows', () => {
  for (const { trade, flow, amount } of ledger.show('cashflows'))
    expect(ledger.explain('cashflow', { trade, flow }).value).toBe(amount);
});

it('lists the choices where the keys fit several flows, or none', () => {
  expect(() => terms({ date: '2019-01-10' })).toThrow(
    'Give flow as one of upfront (2019-01-10) or accrued (2019-01-10).',
  );
  expect(() => terms({ kind: 'premium' })).toThrow('T has no such cash flow.');
  expect(() => ledger.explain('notional', { trade: 'T' }, '2019-01-09')).toThrow('opens on 2019-01-10');
});
