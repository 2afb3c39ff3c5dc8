import { auction, declare, ledgerWith, names, pick, roll } from '../testing/commands';

const key = { family: 'CDX.NA.HY', series: 34 };
const series = roll('CDX.NA.HY', 34, '2020-03-27', names(4));
const succession = (...successors) => ({
  type: 'RecordSuccession',
  entity: 'Name 001',
  successors,
  date: '2020-07-01',
});
const weights = (ledger, asOf) =>
  Object.fromEntries(pick(ledger.show('constituents', key, asOf), 'entity', 'weightPct'));

test('splits the weight equally, adds to a successor already present, and makes no version', () => {
  const ledger = ledgerWith(series);
  expect(ledger.when(succession('Spinco', 'Name 002'))).toEqual([
    {
      type: 'SuccessionRecorded',
      data: { entity: 'Name 001', date: '2020-07-01', successors: ['Name 002', 'Spinco'] },
    },
  ]);
  expect(weights(ledger, '2020-06-30')).toEqual({
    'Name 001': '25',
    'Name 002': '25',
    'Name 003': '25',
    'Name 004': '25',
  });
  expect(weights(ledger, '2020-07-01')).toEqual({
    'Name 002': '37.5',
    'Name 003': '25',
    'Name 004': '25',
    Spinco: '12.5',
  });
  expect(pick(ledger.show('versions', key), 'version', 'factor')).toEqual([[1, '1']]);
  expect(ledger.when(succession('Spinco', 'Name 002'))).toEqual([]);
});

test('an entity may be among its successors, and thirds still sum exactly', () => {
  expect(weights(ledgerWith(series, succession('Name 001', 'East', 'West')))).toMatchObject({
    East: '8.3333333333333334',
    'Name 001': '8.3333333333333333',
    West: '8.3333333333333333',
  });
});

test("a successor's default removes its share, and the old name can default no more", () => {
  const ledger = ledgerWith(series, succession('East', 'West'));
  expect(ledger.refusal(declare('Name 001', '2020-08-03')).code).toBe('nothing-exposed');
  expect(ledger.refusal(declare('East', '2020-06-30')).code).toBe('nothing-exposed');
  ledger.given(declare('East', '2020-08-03'), auction('East', '2020-09-01', 10));
  expect(ledger.show('versions', key)[1]).toMatchObject({ entity: 'East', factor: '0.875' });
  expect(ledger.explain('factor', key).sources).toEqual([1, 2, 3, 4]);
});

test('the next roll starts from the successors', () => {
  const ledger = ledgerWith(series, succession('Newco'), {
    type: 'RollSeries',
    ...key,
    series: 35,
    date: '2020-09-28',
    include: [],
  });
  expect(ledger.show('constituents', { ...key, series: 35 }).at(-1).entity).toBe('Newco');
});

test('is refused for a name that awaits its auction, or succeeds only itself', () => {
  expect(ledgerWith(series, declare('Name 001', '2020-06-15')).refusal(succession('Newco')).code).toBe(
    'nothing-exposed',
  );
  expect(ledgerWith(series).refusal(succession('name 001')).code).toBe('own-successor');
  expect(ledgerWith(series).refusal(succession('Newco', 'NEWCO')).code).toBe('duplicate-name');
});
