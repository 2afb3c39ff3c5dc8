import { nextScheduledRoll } from '../series/roll-schedule';
import { requireSeries } from '../series/series';
import { declare, ledgerWith, names, pick, roll, voidLast } from '../testing/commands';
import { requireFamily } from './families';

const terms = { couponBp: 100, recoveryPct: 40 };
const euroCdx = {
  type: 'DefineFamily',
  family: 'CDX.NA.IG.EUR',
  like: 'CDX.NA.IG',
  currency: 'EUR',
  centres: ['TARGET', 'London'],
};
const familyRow = (family) => ledgerWith().show('families', { family })[0];

describe('the built-in families', () => {
  test.each([
    ['CDX.NA.IG', 125, 'USD', '100', '40', 'spread', '1Y 2Y 3Y 5Y 7Y 10Y', '0 3 7 15 100'],
    ['CDX.NA.HY', 100, 'USD', '500', '30', 'price', '3Y 5Y 7Y 10Y', '0 15 25 35 100'],
    ['CDX.EM', 18, 'USD', '100', '25', 'price', '5Y 10Y', null],
    ['iTraxx.Europe', 125, 'EUR', '100', '40', 'spread', '1Y 3Y 5Y 7Y 10Y', '0 3 6 12 100'],
    ['iTraxx.Crossover', 75, 'EUR', '500', '40', 'spread', '3Y 5Y 7Y 10Y', '0 10 20 35 100'],
    ['iTraxx.SenFin', 30, 'EUR', '100', '40', 'spread', '5Y 10Y', null],
    ['iTraxx.SubFin', 30, 'EUR', '100', '20', 'spread', '5Y 10Y', null],
    ['iTraxx.Europe.ESG', null, 'EUR', '100', '40', 'spread', '5Y', null],
    ['iTraxx.Japan', 40, 'JPY', '100', '35', 'spread', '5Y', null],
    ['iTraxx.AsiaExJapan', 40, 'USD', '100', '35', 'spread', '5Y', null],
    ['iTraxx.Australia', 25, 'USD', '100', '40', 'spread', '5Y', null],
    ['LCDX', 100, 'USD', null, null, 'price', '3Y 5Y', '0 5 8 12 15 100'],
    ['MCDX', 50, 'USD', null, null, 'spread', '3Y 5Y 10Y', null],
    ['LevX.Senior', 75, 'EUR', null, null, 'price', '5Y', null],
  ])('%s has its standard terms', (family, ...expected) => {
    const columns = ['size', 'currency', 'couponBp', 'recoveryPct', 'quotedIn', 'tenors', 'tranchePoints'];
    expect(pick([familyRow(family)], ...columns)).toEqual([expected]);
  });

  const where = (passes) =>
    ledgerWith()
      .show('families')
      .filter(passes)
      .map(({ family }) => family);

  test('sub-indices name their parents', () => {
    const of = (parent) => where((row) => row.parent === parent);
    expect(of('iTraxx.Europe')).toEqual([
      'iTraxx.SenFin',
      'iTraxx.SubFin',
      'iTraxx.Europe.ESG',
      'iTraxx.NonFin',
      'iTraxx.HiVol',
    ]);
    expect(of('CDX.NA.IG')).toEqual(['CDX.NA.IG.HVOL']);
    expect(of('CDX.NA.HY')).toEqual(['CDX.NA.HY.B', 'CDX.NA.HY.BB', 'CDX.NA.HY.HB']);
    expect(of('iTraxx.Japan')).toEqual(['iTraxx.Japan.HiVol']);
  });

  test('each kind of credit event triggers its own families', () => {
    const triggered = (kind) => where(({ kinds }) => kinds.includes(kind));
    const matching = (pattern) => where(({ family }) => pattern.test(family));
    expect(triggered('bankruptcy failure-to-pay')).toEqual(matching(/./));
    expect(triggered('restructuring')).toEqual(matching(/iTraxx|LevX|\.EM|MCDX/));
    expect(triggered('governmental-intervention')).toEqual(matching(/iTraxx/));
    for (const kind of ['obligation-acceleration', 'obligation-default', 'repudiation-moratorium']) {
      expect(triggered(kind)).toEqual(['CDX.EM', 'CDX.EM.Div', 'iTraxx.SovX']);
    }
  });

  test('four families are not of senior debt', () => {
    const others = ledgerWith()
      .show('families')
      .filter(({ tier }) => tier !== 'senior');
    expect(pick(others, 'family', 'tier')).toEqual([
      ['iTraxx.SubFin', 'subordinated'],
      ['LCDX', 'loan'],
      ['LevX.Senior', 'loan'],
      ['LevX.Sub', 'second-lien'],
    ]);
  });

  test('business days go by region', () => {
    expect(where(({ centres }) => centres === 'London NewYork')).toEqual(where(({ family }) => family.includes('CDX')));
    expect(where(({ centres }) => centres === 'London TARGET Tokyo')).toEqual(['iTraxx.Japan', 'iTraxx.Japan.HiVol']);
    expect(familyRow('LevX.Sub').centres).toBe('London TARGET');
  });

  test.each([
    ['CDX.NA.IG', '2020-09-21', '2021-03-22'],
    ['CDX.NA.IG', '2014-10-06', '2015-03-20'],
    ['CDX.NA.HY', '2020-03-27', '2020-09-28'],
    ['LCDX', '2007-10-03', '2008-04-03'],
    ['MCDX', '2008-05-06', '2008-10-03'],
    ['iTraxx.Japan', '2021-03-22', '2021-09-21'],
  ])('after %s rolls on %s, the next roll is scheduled for %s', (family, date, next) => {
    const { facts } = ledgerWith(roll(family, 1, date, names(2), terms));
    expect(nextScheduledRoll(facts, requireSeries(facts, { family, series: 1 }))).toBe(next);
  });

  test('a family is found in any spelling, and a near miss gets a hint', () => {
    const { facts } = ledgerWith();
    expect(['cdx na hy', 'CDX-NA-HY', 'itraxx xover'].map((name) => requireFamily(facts, name).family)).toEqual([
      'CDX.NA.HY',
      'CDX.NA.HY',
      'iTraxx.Crossover',
    ]);
    expect(() => requireFamily(facts, 'iTraxx.Europa')).toThrow('Did you mean iTraxx.Europe?');
  });
});

describe('DefineFamily', () => {
  test('copies the terms that it does not give', () => {
    expect(ledgerWith().when(euroCdx)).toEqual([
      {
        type: 'FamilyDefined',
        data: {
          family: 'CDX.NA.IG.EUR',
          size: 125,
          ownWeights: false,
          currency: 'EUR',
          couponBp: '100',
          recoveryPct: '40',
          quotedIn: 'spread',
          tenors: ['1Y', '2Y', '3Y', '5Y', '7Y', '10Y'],
          tranchePoints: ['0', '3', '7', '15', '100'],
          springRoll: '03-20',
          centres: ['London', 'TARGET'],
          kinds: ['bankruptcy', 'failure-to-pay'],
          tier: 'senior',
        },
      },
    ]);
  });

  test('a family may be defined to include a rarer kind of credit event', () => {
    const ledger = ledgerWith(
      { ...euroCdx, kinds: ['obligation-default'] },
      roll('cdx.na.ig.eur', 1, '2020-03-20', names(2)),
    );
    ledger.given(declare('Name 001', '2020-04-01', 'obligation-default'));
    expect(pick(ledger.show('credit-events'), 'series')).toEqual([['CDX.NA.IG.EUR 1']]);
  });

  test('a correction leaves rolled series as they were, and the family cannot be voided under them', () => {
    const ledger = ledgerWith(euroCdx, roll(euroCdx.family, 1, '2020-03-20', names(2)));
    ledger.given({ ...euroCdx, couponBp: 500, reason: 'New standard' });
    expect(pick(ledger.show('series'), 'couponBp')).toEqual([['100']]);
    expect(ledger.refusal(voidLast(ledger, 'FamilyDefined')).code).toBe('has-dependents');
  });

  test('a parent is followed up to the top, even beside a family named only in punctuation', () => {
    const ledger = ledgerWith({ ...euroCdx, family: '-' });
    expect(ledger.when({ ...euroCdx, parent: 'cdx.hvol' })[0].data.parent).toBe('CDX.NA.IG.HVOL');
  });

  test.each([
    [{ family: 'cdx na ig' }, 'built-in-family', 'family'],
    [{ like: undefined, currency: undefined }, 'term-required', 'currency'],
    [{ tranchePoints: [0, 7, 3] }, 'invalid-tranches', 'tranchePoints'],
    [{ parent: euroCdx.family }, 'circular-parent', 'parent'],
    [{ springRoll: '09-20' }, 'invalid-field', 'springRoll'],
  ])('refuses %j', (fields, code, field) => {
    expect(ledgerWith(euroCdx).refusal({ ...euroCdx, ...fields })).toMatchObject({ code, field });
  });
});

test('a retired family has no roll due, and takes none', () => {
  const ledger = ledgerWith(roll('CDX.NA.XO', 9, '2007-09-20', names(2), terms));
  const retire = { type: 'RetireFamily', family: 'CDX.XO', date: '2008-01-01' };
  expect(pick(ledger.agenda('2008-04-01'), 'due', 'kind', 'subject')).toEqual([['2008-03-20', 'roll', 'CDX.NA.XO 10']]);
  expect(ledger.refusal({ ...retire, date: '2007-09-20' }).code).toBe('rolled-since');
  expect(ledger.when(retire)).toEqual([{ type: 'FamilyRetired', data: { family: 'CDX.NA.XO', date: '2008-01-01' } }]);
  expect(ledger.agenda('2008-04-01')).toEqual([]);
  expect(ledger.refusal(roll('CDX.NA.XO', 10, '2008-03-20', names(2), terms)).code).toBe('family-retired');
});
