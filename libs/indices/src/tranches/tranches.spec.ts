import { auction, declare, ledgerWith, names, pick, positivePoll, roll } from '../testing/commands';
import { poolNamesOn } from './tranche-pool';

const ladder = (ledger, keys, asOf) =>
  pick(ledger.show('tranches', keys, asOf), 'tranche', 'attachPct', 'detachPct', 'factor');
const lcdx = roll('LCDX', 9, '2007-10-03', names(100), { couponBp: 225, recoveryPct: 70 });
const lcdxKey = { family: 'LCDX', series: 9 };
const key = { family: 'iTraxx.Crossover', series: 30 };
const crossover = roll('iTraxx.Crossover', 30, '2018-09-20', names(10));
const equityFactor = (ledger, asOf, tenor) => ledger.show('tranches', { ...key, tenor }, asOf)[0].factor;

describe("the primers' examples", () => {
  const hy = { family: 'CDX.NA.HY', series: 33 };
  const deanFoods = () =>
    ledgerWith(
      roll('CDX.NA.HY', 33, '2019-09-27', ['Dean Foods Co', ...names(99)]),
      declare('Dean Foods Co', '2019-11-12'),
      auction('Dean Foods Co', '2019-12-10', 9.25),
    );

  test('2008: a recovery of 65% turns 0-5 into 0-4.697, and pays 7% of it', () => {
    const ledger = ledgerWith(
      lcdx,
      declare('Name 001', '2008-05-01'),
      auction('Name 001', '2008-05-28', 65, { tier: 'loan' }),
    );
    expect(ledger.show('tranches', lcdxKey)[0]).toMatchObject({
      attachPct: '0',
      detachPct: '4.696969697',
      factor: '0.93',
      lossPct: '7',
    });
  });

  test('2021: Dean Foods at 9.25% leaves 0-15 detaching at 14.2348, and writes the top down', () => {
    const ledger = deanFoods();
    expect(ladder(ledger, hy, '2019-12-10')[0]).toEqual(['0-15', '0', '15', '1']);
    expect(ladder(ledger, hy, '2019-12-11')).toEqual([
      ['0-15', '0', '14.2348484848', '0.9395'],
      ['15-25', '14.2348484848', '24.3358585859', '1'],
      ['25-35', '24.3358585859', '34.4368686869', '1'],
      ['35-100', '34.4368686869', '100', '0.9985769231'],
    ]);
    expect(pick(ledger.show('tranches', hy), 'lossPct', 'recoveredPct')).toEqual([
      ['6.05', '0'],
      ['0', '0'],
      ['0', '0'],
      ['0', '0.1423076923'],
    ]);
  });

  test('the explanation gives each loss, the formula and the facts', () => {
    const { value, terms, sources } = deanFoods().explain('tranche', { ...hy, tranche: '0-15' });
    expect([value, sources]).toEqual(['14.2348484848', [1, 2, 3]]);
    expect(terms[0]).toMatchObject({
      name: 'Dean Foods Co',
      value: '0.9075',
      detail: '1% × (1 − 9.25%), from 2019-12-11',
    });
    expect(terms[4].detail).toBe('min(max(15% − 0.9075%, 0), 99%) / 99%');
    expect(() => deanFoods().explain('tranche', { ...hy, tranche: '0-7' })).toThrow('has no tranche 0-7');
  });
});

test('tranches trade from the fourth business day, at the coupon of the series unless they have their own', () => {
  const ledger = ledgerWith({ ...lcdx, tranches: [{ tranche: '0-5', couponBp: 0 }, '5-8'] });
  expect(pick(ledger.show('tranches', lcdxKey), 'couponBp', 'firstTradingDay')).toEqual([
    ['0', '2007-10-10'],
    ['225', '2007-10-10'],
  ]);
});

test('a wiped-out tranche has factor 0, and so have all when no name is left', () => {
  const lost = (entity) => [declare(entity, '2019-02-01'), auction(entity, '2019-03-01', 0)];
  expect(ladder(ledgerWith(crossover, lost('Name 001')), key)[0]).toEqual(['0-10', '0', '0', '0']);
  const factors = pick(ledgerWith(crossover, names(10).flatMap(lost)).show('tranches', key), 'detachPct', 'factor');
  expect(factors).toEqual(Array(4).fill(['0', '0']));
});

describe('a restructured name', () => {
  const restructuring = declare('Name 001', '2019-02-01', 'restructuring');

  test("stays in the pool until its auction, and takes the tenor's bucket", () => {
    const buckets = [
      { through: '2023-12-20', recoveryPct: 90 },
      { through: '2026-12-20', recoveryPct: 60 },
    ];
    const ledger = ledgerWith(crossover, restructuring, auction('Name 001', '2019-03-01', undefined, { buckets }));
    expect([
      equityFactor(ledger, '2019-03-01'),
      equityFactor(ledger, '2019-03-04', '5Y'),
      equityFactor(ledger, '2019-03-04'),
    ]).toEqual(['1', '0.9', '0.6']);
    expect(['2019-03-01', '2019-03-04'].map((date) => poolNamesOn(ledger.facts, key, date).length)).toEqual([10, 9]);
  });

  test('that had no auction is lost on a later default, which makes no version', () => {
    const ledger = ledgerWith(
      crossover,
      restructuring,
      declare('Name 001', '2020-02-03'),
      auction('Name 001', '2020-03-02', 25),
    );
    expect(equityFactor(ledger)).toBe('0.25');
    expect(ledger.show('versions', key)).toHaveLength(2);
  });
});

test('a poll does not touch the pool', () => {
  expect(equityFactor(ledgerWith(crossover, positivePoll(key.family, 'Name 001', '2019-02-01')))).toBe('1');
});

test('a tenor that matured before the determination is spared', () => {
  const ledger = ledgerWith(crossover, declare('Name 001', '2021-12-21'), auction('Name 001', '2022-01-20', 40));
  expect(['3Y', '5Y'].map((tenor) => equityFactor(ledger, '2022-02-01', tenor))).toEqual(['1', '0.4']);
});

test('with no auction, the pool keeps the name until it is given a valuation', () => {
  const none = { type: 'RecordNoAuction', entity: 'Name 001', date: '2019-02-15' };
  const ledger = ledgerWith(crossover, declare('Name 001', '2019-02-01'), none);
  expect([ledger.warnings, equityFactor(ledger)]).toEqual([[expect.stringContaining('trancheRecoveryPct')], '1']);
  expect(equityFactor(ledger.given({ ...none, trancheRecoveryPct: 30, reason: 'Valued' }))).toBe('0.3');
});

test('a repaid loan writes down the top, and loses nothing', () => {
  const ledger = ledgerWith(lcdx, { type: 'RecordLoanRepayment', entity: 'Name 001', date: '2008-02-15' });
  expect(pick(ledger.show('tranches', lcdxKey), 'factor').flat()).toEqual(['1', '1', '1', '1', '0.9882352941']);
});
