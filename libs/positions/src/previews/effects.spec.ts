import { diffRows } from '@rollbook/declarations';
import {
  auction,
  confirm,
  corrected,
  CROSSOVER,
  declare,
  defaults,
  exercise,
  ledgerWith,
  option,
  pollOut,
  rate,
  roll,
  trade,
  trigger,
  unwind,
} from '../testing/ledger';

function ledgerOn(today, ...commands) {
  return Object.assign(ledgerWith(), { now: `${today}T12:00:00.000Z` }).given(CROSSOVER, ...commands);
}

/** One table of a preview: "before → after" for some columns of each row. */
function table(effects, title, ...columns) {
  const line = (row) => (row ? columns.map((name) => row[name]).join(' ') : 'none');
  const effect = effects.find((each) => each.title.startsWith(title));
  return effect?.changes.map(({ before, after }) => `${line(before)} → ${line(after)}`);
}

const BOOKS = [
  trade(),
  trade({ trade: 'U', book: 'other', protection: 'sell', tranche: '0-10' }),
  trade({ trade: 'V', tranche: '10-20' }),
];

it('shows what an auction does to cash and notionals, by book and by position', () => {
  const effects = ledgerOn('2019-02-14', BOOKS, declare('Ash', '2019-01-18')).preview(
    auction('Ash', '2019-02-14', '25'),
  );
  expect(table(effects, 'Cash by book', 'book', 'protection', 'net')).toEqual([
    'main 0.00 0.00 → main 540000.00 537000.00',
    'other 0.00 0.00 → other -5400000.00 -5377500.00',
  ]);
  expect(table(effects, 'Current notional by book', 'net')).toEqual([
    '7200000.00 → 6480000.00',
    '-7200000.00 → -1800000.00',
  ]);
  expect(table(effects, 'Positions', 'trade', 'factor')).toEqual(['T 1 → T 0.9', 'U 1 → U 0.25']);
  expect(table(effects, 'Cash flows', 'trade', 'kind')).toHaveLength(4);
});

it('shows what each book has at stake in a credit event', () => {
  const effects = ledgerOn('2019-01-18', BOOKS).preview(declare('Ash', '2019-01-18'));
  expect(table(effects, 'Exposure to Ash', 'payout', 'pending')).toEqual([
    '432000.00 false → 432000.00 true',
    '-4320000.00 false → -4320000.00 true',
  ]);
});

it('shows the names that a restructuring spins off', () => {
  const effects = ledgerOn('2019-01-18', BOOKS).preview(declare('Ash', '2019-01-18', 'restructuring'));
  expect(table(effects, 'Positions', 'trade', 'currentNotional')).toEqual([
    'T 7200000.00 → T 6480000.00',
    'none → T/Ash 720000.00',
  ]);
});

it("shows a new trade's position and flows, and no other's", () => {
  const effects = ledgerOn('2019-01-10', BOOKS).preview(trade({ trade: 'N', price: '99' }));
  expect(table(effects, 'Positions', 'trade')).toEqual(['none → N']);
  expect(table(effects, 'Cash flows', 'flow', 'amount')).toEqual([
    'none → upfront -72000.00',
    'none → accrued 22000.00',
  ]);
});

it("shows an option's adjusted strike", () => {
  const effects = ledgerOn('2019-02-14', option()).preview(defaults('Ash', '2019-01-18', '2019-02-14'));
  expect(table(effects, 'Options', 'adjustedStrike')).toEqual(['98 → 106.111111']);
});

it.each([
  ['a corrected recovery', [corrected(auction('Ash', '2019-02-14', '30'))]],
  ['a corrected auction date', [corrected(auction('Ash', '2019-04-01', '25'))]],
  ['a corrected rate', [corrected(rate('2019-01-10', '2'))]],
  ['a corrected roll', [corrected(roll('iTraxx.Crossover', 30, '2018-09-20', { couponBp: '100' }))]],
  ['a corrected trade', [corrected(trade({ book: 'other', notional: '7000000' }))]],
  ['a late auction', defaults('Cedar', '2019-01-02', '2019-01-31')],
  ['a late restructuring', [declare('Cedar', '2019-02-01', 'restructuring')]],
  ['a late poll', pollOut('Cedar', '2019-01-08')],
  ['a late unwind', [unwind('2019-02-01', { notional: '1000' })]],
  ['a late trigger', [trigger('2019-04-10', { entity: 'Birch' })]],
  ['a holiday', [{ type: 'AddHoliday', centre: 'London', date: '2019-06-20' }]],
  ['a confirmation', [confirm('2019-06-30')]],
])('misses no cash flow that %s changes', (_, commands) => {
  const ledger = ledgerOn(
    '2019-10-01',
    [...BOOKS, rate('2019-01-10'), trade({ trade: 'S', spreadBp: '300' }), option(), exercise()],
    [
      ...defaults('Ash', '2019-01-18', '2019-02-14'),
      declare('Birch', '2019-04-08', 'restructuring'),
      auction('Birch', '2019-05-30', '50'),
    ],
    confirm('2019-03-31', { trade: 'T' }),
  );
  const before = ledger.show('cashflows');
  const { changes } = ledger.preview(commands).find(({ title }) => title === 'Cash flows');
  const expected = diffRows(['trade', 'flow'], before, ledger.given(commands).show('cashflows'));
  const byKey = (list) => Object.fromEntries(list.map((change) => [change.key, change]));
  expect(byKey(changes)).toEqual(byKey(expected));
});
