import { ledgerWith, names, pick, roll } from '../testing/commands';

const series = (number, date, first = 'Acme', more = {}) =>
  roll('CDX.NA.HY', number, date, [first, ...names(99)], more);
const [spring, autumn] = [series(42, '2024-03-27'), series(43, '2024-09-27')];
const succession = (successors, date = '2024-09-03') => ({
  type: 'RecordSuccession',
  entity: 'Acme',
  successors,
  date,
});
const flagged = (ledger) => pick(ledger.agenda('2024-10-15'), 'kind', 'command');

test.each([
  ['the succession', [spring, autumn, succession(['Zenith'])]],
  ['the succession, with no earlier series', [autumn, succession(['Zenith'])]],
  ['the roll', [spring, succession(['Zenith']), autumn]],
])('a later series that lists the old name is flagged, where the second entered is %s', (_, commands) => {
  const ledger = ledgerWith(commands);
  expect(ledger.warnings).toEqual([expect.stringContaining('CDX.NA.HY 43 still lists Acme')]);
  expect(flagged(ledger)).toEqual([['succession', 'RollSeries']]);
});

test.each([
  ['the roll is corrected', series(43, '2024-09-27', 'Zenith', { reason: 'Succeeded' })],
  ['the succession is recorded for that series too', succession(['Zenith'], '2024-09-27')],
])('it is mended once %s', (_, mend) => {
  expect(flagged(ledgerWith(spring, autumn, succession(['Zenith']), mend))).toEqual([]);
});

test('a name that is its own successor is not flagged', () => {
  const ledger = ledgerWith(spring, autumn, succession(['Acme', 'Zenith']));
  expect([ledger.warnings, flagged(ledger)]).toEqual([[], []]);
});
