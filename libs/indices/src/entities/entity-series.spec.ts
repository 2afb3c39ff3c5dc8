import { auction, declare, ledgerWith, names, pick, roll } from '../testing/commands';

const ledger = ledgerWith(
  roll('CDX.NA.HY', 33, '2019-09-27', names(4)),
  roll('CDX.NA.HY', 34, '2020-03-27', names(4, 'Name', 2)),
  declare('Name 002', '2020-05-12'),
  auction('Name 002', '2020-06-09', 9.25),
);
const seriesOf = (entity, asOf) =>
  pick(ledger.show('entity-series', { entity }, asOf), 'series', 'status', 'weightPct', 'version', 'factor', 'cause');

test.each([
  ['Name 002', '2020-01-06', [[33, 'held', '25', 1, '1', null]]],
  ['Name 002', '2020-06-09', [33, 34].map((series) => [series, 'pending', '25', 1, '1', null])],
  ['Name 002', '2020-06-10', [33, 34].map((series) => [series, 'removed', '25', 2, '0.75', 'auction'])],
  ['Name 005', '2020-06-10', [[34, 'held', '25', 2, '0.75', null]]],
  ['Name 001', '2040-01-02', [[33, 'matured', '25', 2, '0.75', null]]],
])('the series of %s as of %s', (entity, asOf, rows) => {
  expect(seriesOf(entity, asOf)).toEqual(rows);
});
