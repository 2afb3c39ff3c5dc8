import { auction, declare, ledgerWith, names, pick, roll, voidLast } from '../testing/commands';
import { pendingOn } from './constituents';
import { removalsOf, versionOn } from './versions';

const key = { family: 'CDX.NA.HY', series: 34 };
const series = roll('CDX.NA.HY', 34, '2020-03-27', names(4));
const april = [declare('Name 001', '2020-04-01'), auction('Name 001', '2020-05-06', 7)];
const june = [declare('Name 002', '2020-06-01'), auction('Name 002', '2020-06-24', 30)];
const timeline = (ledger, keys = key, asOf) =>
  pick(ledger.show('versions', keys, asOf), 'version', 'effectiveDate', 'factor', 'entity');

test("the 2021 primer's example: Whiting's auction makes version 2 of CDX.NA.HY 34, with factor 0.99", () => {
  const whiting = 'Whiting Petroleum Corporation';
  const ledger = ledgerWith(
    roll('CDX.NA.HY', 34, '2020-03-27', [whiting, ...names(99)]),
    declare(whiting, '2020-04-01'),
    auction(whiting, '2020-05-06', 7),
  );
  expect(ledger.show('versions', key)[1]).toEqual({
    version: 2,
    effectiveDate: '2020-05-07',
    factor: '0.99',
    entity: whiting,
    weightPct: '1',
    cause: 'auction',
    determinationDate: '2020-04-01',
    recoveryPct: '7',
    position: 3,
    redCode: null,
    annexDate: null,
    announcementPosition: null,
  });
});

test('from the determination to the auction, the old version stays with the name pending', () => {
  const ledger = ledgerWith(series, april);
  const first = (asOf) => pick(ledger.show('constituents', key, asOf), 'entity', 'weightPct', 'pending')[0];
  expect(['2020-03-31', '2020-04-01', '2020-05-06', '2020-05-07'].map(first)).toEqual([
    ['Name 001', '25', false],
    ['Name 001', '25', true],
    ['Name 001', '25', true],
    ['Name 002', '25', false],
  ]);
  expect(['2020-03-31', '2020-05-06', '2020-05-07'].map((date) => pendingOn(ledger.facts, key, date).length)).toEqual([
    0, 1, 0,
  ]);
  expect(timeline(ledger, key, '2020-05-06')).toHaveLength(1);
  expect(ledger.notes).toEqual(['Version 2 takes effect on 2020-05-07.']);
});

test('a series is live through its longest maturity, even where the auction comes later', () => {
  const ledger = ledgerWith(series, declare('Name 001', '2030-06-20'), auction('Name 001', '2030-07-10', 7));
  expect(timeline(ledger, key, '2030-12-31')[1]).toEqual([2, '2030-07-11', '0.75', 'Name 001']);
});

test('a restructuring takes effect on the business day after its determination, and its auction makes no version', () => {
  const ledger = ledgerWith(
    { ...series, family: 'iTraxx.Crossover' },
    declare('Name 001', '2020-04-09', 'restructuring'),
    april[1],
  );
  expect(removalsOf(ledger.facts, { ...key, family: 'iTraxx.Crossover' })).toMatchObject([
    { cause: 'restructuring', effectiveDate: '2020-04-14', fromTrades: { outcome: { date: '2020-05-06' } } },
  ]);
});

test('where no auction is held, that decision makes the version', () => {
  const ledger = ledgerWith(series, april[0]);
  expect(ledger.when({ type: 'RecordNoAuction', entity: 'Name 001', date: '2020-04-17' })).toEqual([
    { type: 'NoAuctionDecided', data: { entity: 'Name 001', occurrence: 1, tier: 'senior', date: '2020-04-17' } },
    { type: 'VersionIssued', data: { ...key, version: 2, entity: 'Name 001' } },
  ]);
  expect(ledger.show('versions', key)[1]).toMatchObject({
    cause: 'no-auction',
    effectiveDate: '2020-04-20',
    recoveryPct: null,
  });
});

test('a repaid loan leaves the loan indices of its tier on the day given', () => {
  const repayment = { type: 'RecordLoanRepayment', entity: 'Name 001', date: '2020-06-15' };
  const ledger = ledgerWith(
    series,
    ['LCDX', 'LevX.Sub'].map((family) => ({ ...series, family, couponBp: 250, recoveryPct: 70 })),
  );
  expect(ledger.when(repayment)).toEqual([
    { type: 'LoanRepaid', data: { entity: 'Name 001', tier: 'loan', date: '2020-06-15' } },
    { type: 'VersionIssued', data: { family: 'LCDX', series: 34, version: 2, entity: 'Name 001' } },
  ]);
  expect(timeline(ledger, { ...key, family: 'LCDX' })[1]).toEqual([2, '2020-06-15', '0.75', 'Name 001']);
  expect(ledger.when(repayment)).toEqual([]);
  expect(ledgerWith(series).refusal(repayment).code).toBe('nothing-exposed');
});

test('names removed on one day take the order of their commands, which a correction keeps', () => {
  const ledger = ledgerWith(
    series,
    april[0],
    declare('Name 002', '2020-04-02'),
    auction('Name 002', '2020-05-06', 9),
    april[1],
  );
  ledger.given(auction('Name 002', '2020-05-06', 10, { reason: 'Misread' }));
  expect(timeline(ledger).slice(1)).toEqual([
    [2, '2020-05-07', '0.75', 'Name 002'],
    [3, '2020-05-07', '0.5', 'Name 001'],
  ]);
});

test('a removal entered late takes the next number, and factors still follow the dates', () => {
  const ledger = ledgerWith(series, june, april);
  expect(timeline(ledger).slice(1)).toEqual([
    [3, '2020-05-07', '0.75', 'Name 001'],
    [2, '2020-06-25', '0.5', 'Name 002'],
  ]);
  expect(versionOn(ledger.facts, key, '2020-06-24').version).toBe(3);
});

test('a voided version keeps its number, which is never given again', () => {
  const ledger = ledgerWith(series, april);
  const voiding = voidLast(ledger, 'AuctionRecoverySet');
  ledger.given(june);
  expect(ledger.refusal(voidLast(ledger, 'VersionIssued')).code).toBe('not-voidable');
  expect(ledger.when(voiding)).toEqual([
    { type: 'FactVoided', data: { position: 3 } },
    { type: 'VersionWithdrawn', data: { ...key, version: 2, entity: 'Name 001' } },
  ]);
  expect(timeline(ledger, { ...key, withdrawn: true }).slice(1)).toEqual([
    [3, '2020-06-25', '0.75', 'Name 002'],
    [2, null, null, 'Name 001'],
  ]);
  expect(() => ledger.show('annex', { ...key, version: 2 })).toThrow('Version 2 of CDX.NA.HY 34 was withdrawn');
  expect(ledger.when(april[1])[1].data.version).toBe(4);
});

test('a series entered late picks up the credit events already recorded, and gives them up if voided', () => {
  const ledger = ledgerWith({ ...series, family: 'CDX.NA.IG' }, june, april);
  expect(ledger.when(series).slice(1)).toEqual([
    { type: 'VersionIssued', data: { ...key, version: 2, entity: 'Name 001' } },
    { type: 'VersionIssued', data: { ...key, version: 3, entity: 'Name 002' } },
  ]);
  expect(pick(ledger.when(voidLast(ledger, 'SeriesRolled')), 'type').flat()).toEqual([
    'FactVoided',
    'VersionWithdrawn',
    'VersionWithdrawn',
  ]);
});

test('every version has its annex, with the names removed at zero', () => {
  const ledger = ledgerWith(series, april, june);
  const weights = (version) => pick(ledger.show('annex', { ...key, version }), 'weightPct').flat();
  expect([1, 2, 3].map(weights)).toEqual([
    ['25', '25', '25', '25'],
    ['0', '25', '25', '25'],
    ['0', '0', '25', '25'],
  ]);
  expect(ledger.show('constituents', { ...key, version: 2 })).toHaveLength(3);
});

test('a factor is explained by the weights removed, and the facts that removed them', () => {
  const { value, terms, sources } = ledgerWith(series, april, june).explain('factor', key);
  expect([value, pick(terms, 'name', 'value'), sources]).toEqual([
    '0.5',
    [
      ['At launch', '1'],
      ['Name 001', '-0.25'],
      ['Name 002', '-0.25'],
    ],
    [1, 2, 3, 5, 6],
  ]);
});
