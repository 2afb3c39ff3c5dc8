import { TestLedger } from '@test/given';
import { indicesModules } from '../modules';
import { auction, declare, ledgerWith, names, pick, roll, voidLast } from '../testing/commands';
import { creditEventsOf, recoveryAt } from './credit-events';

const hy = roll('CDX.NA.HY', 34, '2020-03-27', names(4));
const financials = ['iTraxx.SenFin', 'iTraxx.SubFin'].map((family) => roll(family, 33, '2020-03-20', names(4)));
const bankruptcy = declare('Name 001', '2020-04-01');
const restructuring = declare('Name 001', '2020-04-01', 'restructuring');
const settled = auction('Name 001', '2020-05-06', 7);
const first = { entity: 'Name 001', occurrence: 1 };

describe('DeclareCreditEvent', () => {
  test('records the ruling, and makes no version until the auction', () => {
    expect(ledgerWith(hy).when({ ...bankruptcy, entity: 'NAME  001', auctionDate: '2020-05-06' })).toEqual([
      {
        type: 'CreditEventDeclared',
        data: { ...first, kind: 'bankruptcy', determinationDate: '2020-04-01', auctionDate: '2020-05-06' },
      },
    ]);
  });

  test('touches every tier unless it names some', () => {
    const touched = (more) =>
      pick(ledgerWith(financials, { ...bankruptcy, ...more }).show('credit-events'), 'tier', 'series');
    expect(touched({})).toEqual([
      ['senior', 'iTraxx.SenFin 33'],
      ['subordinated', 'iTraxx.SubFin 33'],
    ]);
    expect(touched({ tiers: ['subordinated'] })).toEqual([['subordinated', 'iTraxx.SubFin 33']]);
  });

  test.each([
    [{ kind: 'restructuring' }, 'kind', 'restructuring does not trigger CDX.NA.HY 34'],
    [{ tiers: ['loan'] }, 'tiers', 'does not touch the tier'],
    [{ determinationDate: '2020-03-26' }, 'determinationDate', 'no live series'],
    [{ determinationDate: '2030-06-21' }, 'determinationDate', 'no live series'],
  ])('is refused where nothing is exposed: %j', (fields, field, words) => {
    expect(ledgerWith(hy).refusal({ ...bankruptcy, ...fields })).toEqual({
      code: 'nothing-exposed',
      field,
      message: expect.stringContaining(words),
    });
  });

  test('is accepted for a name that only trades hold', () => {
    const later = declare('Name 001', '2021-02-01');
    expect(ledgerWith(financials, restructuring).refusal(later).code).toBe('nothing-exposed');

    const isHeldByTrades = jest.fn().mockReturnValueOnce(true);
    const ledger = new TestLedger(indicesModules(isHeldByTrades)).given(
      financials,
      restructuring,
      later,
      auction('Name 001', '2021-03-01', 20),
    );
    expect(isHeldByTrades.mock.calls[0][1]).toEqual({
      entity: 'Name 001',
      kind: 'bankruptcy',
      date: '2021-02-01',
    });
    expect(creditEventsOf(ledger.facts, 'Name 001').map(({ outcomes }) => outcomes.senior?.date)).toEqual([
      undefined,
      '2021-03-01',
    ]);
    expect(ledger.when(later)).toEqual([]);
  });

  test('a nearby date is a correction, even after the auction is entered', () => {
    const ledger = ledgerWith(hy, bankruptcy, settled);
    expect(ledger.refusal(declare('Name 001', '2020-04-02')).code).toBe('reason-required');
    expect(ledger.when(declare('Name 001', '2020-04-02', 'failure-to-pay', { reason: 'Misread' }))).toEqual([
      { type: 'CreditEventDeclared', data: { ...first, kind: 'failure-to-pay', determinationDate: '2020-04-02' } },
    ]);
  });

  test('a distant date corrects only with supersedes', () => {
    const ledger = ledgerWith(hy, bankruptcy);
    const mended = { ...declare('Name 001', '2021-04-01'), reason: 'Wrong year' };
    expect(ledger.refusal(mended).message).toContain('supersedes 2');
    expect(ledger.when({ ...mended, supersedes: 2 })[0].data).toMatchObject({
      ...first,
      determinationDate: '2021-04-01',
    });
  });

  test('it cannot be voided, or moved past its auction, while that stands', () => {
    const ledger = ledgerWith(hy, bankruptcy, settled);
    expect(ledger.refusal(voidLast(ledger, 'CreditEventDeclared')).code).toBe('has-dependents');
    expect(ledger.refusal({ ...declare('Name 001', '2020-05-07'), reason: 'Misread', supersedes: 2 }).code).toBe(
      'has-dependents',
    );
  });

  test('one determined before a roll does not trigger that series, and says so', () => {
    const ledger = ledgerWith(hy, roll('CDX.NA.HY', 35, '2020-09-28', names(4)), declare('Name 001', '2020-09-25'));
    expect(ledger.warnings).toEqual([expect.stringContaining('Name 001 stays in CDX.NA.HY 35')]);
    expect(ledger.show('credit-events')[0].series).toBe('CDX.NA.HY 34');
  });

  test('an entity may default again after it re-enters', () => {
    const ledger = ledgerWith(hy, bankruptcy, settled, roll('CDX.NA.HY', 35, '2020-09-28', names(4)));
    ledger.given(declare('Name 001', '2021-02-01'), auction('Name 001', '2021-03-01', 30));
    expect(pick(ledger.show('credit-events'), 'recoveryPct', 'series')).toEqual([
      ['7', 'CDX.NA.HY 34'],
      ['30', 'CDX.NA.HY 35'],
    ]);
    expect([bankruptcy, settled].flatMap((command) => ledger.when(command))).toEqual([]);
  });
});

describe('SetAuctionRecovery', () => {
  const buckets = [
    { through: '2027-06-20', recoveryPct: 65 },
    { through: '2025-06-20', recoveryPct: 96 },
  ];
  const recovery = (ledger, maturity) =>
    recoveryAt(creditEventsOf(ledger.facts, 'Name 001')[0].outcomes.senior, maturity).toFixed();

  test('records the price, and issues a version in each series of its tier', () => {
    expect(ledgerWith(hy, financials, bankruptcy).when(settled)).toEqual([
      { type: 'AuctionRecoverySet', data: { ...first, tier: 'senior', auctionDate: '2020-05-06', recoveryPct: '7' } },
      { type: 'VersionIssued', data: { family: 'CDX.NA.HY', series: 34, version: 2, entity: 'Name 001' } },
      { type: 'VersionIssued', data: { family: 'iTraxx.SenFin', series: 33, version: 2, entity: 'Name 001' } },
    ]);
  });

  test.each([
    ['104.25', '1'],
    ['0', '0'],
  ])('a price of %s is stored as given, and recovers %s', (price, fraction) => {
    const ledger = ledgerWith(hy, bankruptcy, { ...settled, recoveryPct: price });
    expect([ledger.show('credit-events')[0].recoveryPct, recovery(ledger, '2025-06-20')]).toEqual([price, fraction]);
  });

  test('a contract takes the first bucket that ends on or after its maturity, else the last', () => {
    const ledger = ledgerWith(financials, restructuring, { ...settled, recoveryPct: undefined, buckets });
    expect(['2025-06-20', '2025-06-21', '2030-06-20'].map((maturity) => recovery(ledger, maturity))).toEqual([
      '0.96',
      '0.65',
      '0.65',
    ]);
    expect(ledger.show('credit-events')[0].buckets).toBe('96 to 2025-06-20, 65 to 2027-06-20');
  });

  test('warns where no series holds the tier', () => {
    expect(ledgerWith(financials[1], bankruptcy, settled).warnings).toEqual([
      expect.stringContaining('The tier awaited is subordinated'),
    ]);
  });

  test('warns where a series still waits on an earlier credit event, which determinationDate settles', () => {
    const intervention = declare('Name 001', '2020-03-30', 'governmental-intervention');
    const ledger = ledgerWith(hy, financials[0], intervention, bankruptcy, settled);
    expect(ledger.warnings).toEqual([expect.stringMatching(/iTraxx.SenFin 33 .* determinationDate 2020-03-30/)]);
    expect(ledger.when({ ...settled, determinationDate: '2020-03-30' })).toEqual([
      { type: 'AuctionRecoverySet', data: { ...first, tier: 'senior', auctionDate: '2020-05-06', recoveryPct: '7' } },
      { type: 'VersionIssued', data: { family: 'iTraxx.SenFin', series: 33, version: 2, entity: 'Name 001' } },
    ]);
    expect(ledger.warnings).toEqual([]);
  });

  test.each([
    [{ entity: 'Name 002' }, 'no-credit-event'],
    [{ tier: 'loan' }, 'no-credit-event'],
    [{ auctionDate: '2020-03-31' }, 'before-credit-event'],
    [{ recoveryPct: 8 }, 'reason-required'],
    [{ auctionDate: '2020-05-07' }, 'reason-required'],
    [{ recoveryPct: -1 }, 'invalid-field'],
    [{ recoveryPct: undefined }, 'one-of-fields'],
    [{ recoveryPct: undefined, buckets }, 'buckets-need-restructuring'],
  ])('refuses %j', (fields, code) => {
    expect(ledgerWith(hy, { ...bankruptcy, tiers: ['senior'] }, settled).refusal({ ...settled, ...fields }).code).toBe(
      code,
    );
  });

  test('cannot stand beside a decision to hold no auction', () => {
    const none = { type: 'RecordNoAuction', entity: 'Name 001', date: '2020-04-20' };
    expect(ledgerWith(hy, bankruptcy, none).refusal(settled).code).toBe('already-settled');
    expect(ledgerWith(hy, bankruptcy, settled).refusal(none).code).toBe('already-settled');
  });
});

test('an auction is awaited in each tier until it is recorded, on the latest date announced', () => {
  const ledger = ledgerWith(financials, bankruptcy);
  const awaited = () => pick(ledger.agenda('2020-04-02'), 'due', 'subject');
  const announce = (auctionDate) => ({ type: 'AnnounceAuction', entity: 'Name 001', auctionDate });
  expect(awaited()).toEqual([
    ['2020-04-01', 'Name 001 (senior)'],
    ['2020-04-01', 'Name 001 (subordinated)'],
  ]);

  expect(ledger.when(announce('2020-04-29'))).toEqual([
    { type: 'AuctionAnnounced', data: { ...first, auctionDate: '2020-04-29' } },
  ]);
  ledger.given(announce('2020-05-06'), settled);
  expect(awaited()).toEqual([['2020-05-06', 'Name 001 (subordinated)']]);
  expect(ledger.when(announce('2020-04-29'))).toEqual([]);
  expect(ledger.refusal(announce('2020-05-01')).code).toBe('not-a-postponement');
});
