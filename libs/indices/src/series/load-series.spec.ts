import { announce, auction, declare, ledgerWith, names, pick, roll } from '../testing/commands';
import { findIndexByRedCode } from '../versions/index-red-codes';
import { missingSeriesOn, onTheRun } from './on-the-run';

const key = { family: 'CDX.NA.HY', series: 39 };
const [A, B] = names(2);
const load = (more = {}) => ({
  type: 'LoadSeries',
  ...key,
  date: '2022-09-27',
  openingDate: '2024-10-31',
  version: 3,
  factor: 0.8,
  constituents: names(4),
  ...more,
});
const weighing = (...weights) => weights.map((weightPct, index) => ({ entity: names(9)[index], weightPct }));
const timeline = (ledger) => pick(ledger.show('versions', key), 'version', 'effectiveDate', 'factor', 'cause');

test('a loaded series starts at its version, and shows nothing before its opening date', () => {
  const ledger = ledgerWith(load({ lossPct: 12.5, redCode: '7Q41XRAF1' }));
  expect(timeline(ledger)).toEqual([[3, '2024-10-31', '0.8', 'load']]);
  expect(findIndexByRedCode(ledger.facts, '7Q41XRAF1')).toEqual({ ...key, version: 3 });
  for (const view of ['versions', 'constituents', 'annex', 'tranches', 'tenors']) {
    expect([ledger.show(view, key, '2024-10-30'), ledger.notes]).toEqual([[], [expect.stringContaining('2024-10-31')]]);
  }
  expect([ledger.show('series', {}, '2024-10-30'), ledger.agenda('2024-10-30')]).toEqual([[], []]);
  expect(ledger.when(load({ lossPct: 12.5, redCode: '7Q41XRAF1' }))).toEqual([]);
});

test.each([
  [{ version: 1 }, 'the factor is 0.8'],
  [{ factor: undefined, constituents: weighing(25, 25, 25, 25) }, 'version is 3, but the factor is 1'],
])('a version that does not suit its factor gets a warning: %j', (fields, words) => {
  expect(ledgerWith(load(fields)).warnings).toEqual([expect.stringContaining(words)]);
});

test('a factor is shared as a launch shares 100%, and to the last digit', () => {
  const weights = (factor) =>
    pick(ledgerWith(load({ factor, constituents: names(3) })).show('constituents', key), 'weightPct').flat();
  expect(weights(0.98)).toEqual(['32.667', '32.667', '32.666']);
  expect(weights('0.9600125')).toEqual(['32.001', '32.00025', '32']);
});

test('names of weight zero are gone, and count towards the size at launch', () => {
  const ledger = ledgerWith(load({ factor: undefined, constituents: weighing(0, 25, 25, 25) }));
  expect(pick(ledger.show('annex', key), 'weightPct').flat()).toEqual(['0', '25', '25', '25']);
  expect(pick(ledger.show('series'), 'size', 'factor', 'tranches')).toEqual([[4, '0.75', null]]);
  expect(ledger.refusal(declare(A, '2024-11-12')).code).toBe('nothing-exposed');
});

test('its factor and tranches are explained from what was loaded', () => {
  const ledger = ledgerWith(load({ lossPct: 12.5 }), declare(A, '2024-10-22'), auction(A, '2024-11-19', 50));
  expect(pick(ledger.explain('factor', key).terms, 'name', 'value')).toEqual([
    ['As loaded', '0.8'],
    [A, '-0.2'],
  ]);
  const { terms } = ledger.explain('tranche', { ...key, tranche: '15-25' });
  expect(pick(terms.slice(0, 3), 'value').flat()).toEqual(['12.5', '10', '22.5']);
});

test('later versions count on from a corrected number', () => {
  const ledger = ledgerWith(load(), declare(A, '2024-11-12'), auction(A, '2024-12-10', 20));
  const after = (version) =>
    pick(ledger.given(load({ version, reason: 'Misread' })).show('versions', key), 'version').flat();
  expect([4, 2].map(after)).toEqual([
    [4, 5],
    [2, 3],
  ]);
  expect(ledger.refusal(announce(key, 1, [])).code).toBe('version-out-of-order');
});

test('a survivor restructured earlier leaves on the first day after the opening date', () => {
  const crossover = { ...key, family: 'iTraxx.Crossover' };
  const ledger = ledgerWith(load(crossover), declare(A, '2024-10-22', 'restructuring'));
  expect(pick(ledger.show('versions', crossover), 'effectiveDate').flat()).toEqual(['2024-10-31', '2024-11-01']);
});

test('a survivor whose auction is already effective is refused, whichever is entered second', () => {
  const settled = [declare(A, '2024-10-01'), auction(A, '2024-10-30', 20)];
  const other = roll('CDX.NA.IG', 39, '2022-09-20', [A, B]);
  expect(ledgerWith(other, settled).refusal(load()).code).toBe('not-a-survivor');
  expect(ledgerWith(load(), settled[0]).refusal(settled[1]).code).toBe('not-a-survivor');
  expect(timeline(ledgerWith(other, settled, load({ openingDate: '2024-10-30' })))[1]).toEqual([
    4,
    '2024-10-31',
    '0.6',
    'auction',
  ]);
});

test('a succession from before the opening date is not applied a second time', () => {
  const split = { type: 'RecordSuccession', entity: A, successors: [A, B], date: '2024-06-03' };
  expect(pick(ledgerWith(load(), split).show('constituents', key), 'weightPct').flat()).toEqual([
    '20',
    '20',
    '20',
    '20',
  ]);
});

test.each([
  [{ factor: undefined }, 'term-required', 'factor'],
  [{ constituents: weighing(25, 25) }, 'weights-not-factor', 'factor'],
  [{ factor: undefined, constituents: weighing(60, 60) }, 'weights-above-100', 'constituents'],
  [{ constituents: weighing(0, 0) }, 'no-constituents', 'constituents'],
  [{ constituents: [A, A] }, 'duplicate-name', 'constituents'],
  [{ lossPct: 20.5 }, 'loss-above-weight-gone', 'lossPct'],
  [{ openingDate: '2022-09-26' }, 'opening-out-of-range', 'openingDate'],
  [{ openingDate: '2033-01-03' }, 'opening-out-of-range', 'openingDate'],
  [{ factor: 80 }, 'invalid-field', 'factor'],
])('a load with %j is refused', (fields, code, field) => {
  expect(ledgerWith().refusal(load(fields))).toMatchObject({ code, field });
});

test('in a gap no series is on the run, from the scheduled roll of the missing one', () => {
  const ledger = ledgerWith(
    roll(key.family, 43, '2024-09-27', names(100)),
    roll(key.family, 41, '2023-09-27', names(100)),
  );
  expect(ledger.warnings).toEqual([expect.stringContaining('series 42 is missing')]);
  const days = ['2024-03-26', '2024-03-27', '2024-09-26', '2024-09-27'];
  expect(days.map((date) => onTheRun(ledger.facts, key.family, date)?.series)).toEqual([41, undefined, undefined, 43]);
  expect(missingSeriesOn(ledger.facts, key.family, days[2])).toEqual({ ...key, series: 42, due: '2024-03-27' });
});
