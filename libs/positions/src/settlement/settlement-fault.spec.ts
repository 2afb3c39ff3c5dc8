import { cashflowRecord, settlementFault } from '..';
import { confirm, corrected, CROSSOVER, ledgerWith, lines, rate, trade, unwind, voidLast } from '../testing/ledger';

const on = (ledger, date) => Object.assign(ledger, { now: `${date}T12:00:00.000Z` });
const paid = (...commands) => on(ledgerWith(), '2019-01-15').given(CROSSOVER, ...commands, confirm('2019-01-15'));
const adjustments = (ledger) => lines(ledger.show('cashflows', { kind: 'adjustment' }, '2030-01-01'), 'date', 'amount');

/** The upfront was paid at 99, and the adjustment to 98 has been paid too. */
function adjusted() {
  const ledger = on(paid(trade({ price: '99' })), '2019-02-01').given(corrected(trade({ price: '98' })));
  return on(ledger, '2019-02-06').given(confirm('2019-02-06'));
}

describe('settlementFault', () => {
  it('finds none in an honest ledger', () => {
    const { facts } = adjusted();
    expect(facts.head.data.kind).toBe('adjustment');
    for (let position = 1; position <= facts.logPosition; position++) {
      expect(settlementFault(facts, facts.event(position))).toBeUndefined();
    }
  });

  it.each([
    [3, { amount: '-72000.01' }, 'amount -72000.01 (not -72000.00)'],
    [3, { counterparty: 'Another' }, 'counterparty Another (not none)'],
    [3, { settlementDate: '2019-01-14' }, 'settlementDate'],
    [3, { flow: 'unwind:1' }, 'no such flow'],
    [3, { rulesVersion: 99 }, 'rules version 99'],
    [6, { amount: '1.00' }, 'amount 1.00 (not -72000.00)'],
    [6, { date: '2019-01-20' }, 'date 2019-01-20 (not 2019-02-01)'],
    [6, { amount: '1.00', rulesVersion: 1 }, 'give -72000.00'],
  ])('finds position %i changed to %j', (position, change, words) => {
    const { facts } = adjusted();
    const event = facts.event(position);
    expect(settlementFault(facts, { ...event, data: { ...event.data, ...change } })).toContain(words);
  });
});

it('gives what was paid for a flow beside what is owed', () => {
  expect(cashflowRecord(adjusted().facts, { trade: 'T', flow: 'upfront' })).toMatchObject({
    settled: [
      { logPosition: 3, value: '-72000.00' },
      { logPosition: 6, value: '-72000.00' },
    ],
    owed: { value: '-144000.00', sources: expect.arrayContaining([5]) },
  });
});

describe('an adjustment', () => {
  it('is dated by the last of several corrections, and stays so as the log grows', () => {
    const ledger = paid(trade({ price: '99' }));
    for (const [date, price] of [
      ['2020-01-06', '98'],
      ['2020-03-02', '99'],
      ['2020-03-09', '98'],
    ]) {
      on(ledger, date).when(corrected(trade({ price })));
    }
    on(ledger, '2020-04-01').when({ type: 'AddHoliday', centre: 'London', date: '2022-02-02' });
    on(ledger, '2020-05-01').when(unwind('2020-05-01'));
    expect(adjustments(ledger)).toEqual(['2020-03-09 -72000.00']);
  });

  it('is dated by a corrected rate, or by a void', () => {
    const ledger = paid(rate('2019-01-10'), trade({ spreadBp: '300' }));
    on(ledger, '2019-02-01').when(corrected(rate('2019-01-10', '2')));
    on(ledger, '2019-02-04').when(rate('2019-02-04'));
    expect(adjustments(ledger)).toEqual([expect.stringMatching(/^2019-02-01 -/)]);
    on(ledger, '2019-03-01').when(voidLast(ledger, 'TradeBooked'));
    expect(adjustments(ledger)).toEqual([expect.stringMatching(/^2019-03-01 -/), '2019-03-01 -22000.00']);
  });
});

it('gives two coupons of one month two names', () => {
  const short = { ...CROSSOVER, tenors: ['5Y'], maturities: { '5Y': '2019-06-28' } };
  const ledger = ledgerWith(short, trade(), confirm('2019-06-21'));
  expect(lines(ledger.show('cashflows', { since: '2019-06-01' }), 'flow', 'amount', 'settled')).toEqual([
    'coupon:2019-06 -92000.00 true',
    'coupon:2019-06:2 -9000.00 false',
  ]);
});
