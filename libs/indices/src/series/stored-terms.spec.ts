import { AuctionRecoverySet } from '../credit-events/credit-event-facts';
import { creditEventsOf } from '../credit-events/credit-events';
import { auctionSettlementDate } from '../credit-events/settlement-date';
import { auction, declare, ledgerWith, names, pick, roll } from '../testing/commands';
import { requireSeries } from './series';

const STAMP = { recordedAt: '2030-01-01T00:00:00.000Z', actor: 'tester', approver: null, reason: null };
const reason = 'Misread';

/** Adds the first fact of a command as the first release would have stored it. */
function storedEarlier(ledger, command, asThen) {
  const { logPosition: position } = ledger.book;
  const [{ type, data }] = ledger.when(command);
  ledger.book.rewindTo(position);
  ledger.book.evolve({ type, data: asThen(data) }, STAMP);
  return ledger;
}

test('a new series in dollars closes with New York, and one stored without it stays as it is', () => {
  const inDollars = roll('iTraxx.Europe', 37, '2022-03-21', names(4), { currency: 'USD' });
  expect(ledgerWith().when(inDollars)[0].data.centres).toEqual(['London', 'NewYork', 'TARGET']);
  const ledger = storedEarlier(ledgerWith(), inDollars, (data) => ({ ...data, centres: ['London', 'TARGET'] }));
  expect(ledger.when(inDollars)).toEqual([]);
  expect(ledger.when({ ...inDollars, couponBp: 25, reason })[0].data.centres).toEqual(['London', 'TARGET']);
});

test('a CDX.EM roll stored with the former recovery can be repeated', () => {
  const emerging = roll('CDX.EM', 37, '2022-03-21', names(4));
  expect(storedEarlier(ledgerWith(), emerging, (data) => ({ ...data, recoveryPct: '40' })).when(emerging)).toEqual([]);
});

test('an auction of the first release settles on the next business day until it is given a date', () => {
  const series = roll('CDX.NA.HY', 43, '2024-09-27', names(4));
  const held = auction('Name 001', '2024-11-25', 20);
  const pending = () => ledgerWith(series, declare('Name 001', '2024-11-04'));
  const settlesOn = ({ facts }) =>
    auctionSettlementDate(creditEventsOf(facts, 'Name 001')[0].outcomes.senior, requireSeries(facts, series).calendar);
  expect(settlesOn(pending().given(held))).toBe('2024-12-03');
  expect(pending().refusal({ ...held, settlementDate: '2024-11-25' }).field).toBe('settlementDate');

  const ledger = storedEarlier(pending(), held, (data) => AuctionRecoverySet.upcast(data, 1));
  expect(ledger.when(held)).toEqual([]);
  expect(settlesOn(ledger.given({ ...held, recoveryPct: 21, reason }))).toBe('2024-11-26');
  expect(settlesOn(ledger.given({ ...held, settlementDate: '2024-12-02', reason }))).toBe('2024-12-02');
});

test('a backdated rename moves no weight, even when the roll is corrected for another name', () => {
  const series = (last, more) => roll('iTraxx.Crossover', 30, '2018-09-20', ['Ash', 'Birch', last], more);
  const ledger = ledgerWith(series('Cedar'), {
    type: 'RenameEntity',
    entity: 'Ash',
    name: 'Zelkova',
    date: '2018-09-01',
  });
  expect(ledger.when(series('Cedar'))).toEqual([]);
  ledger.given(series('Cypress', { reason }));
  expect(pick(ledger.show('constituents', { family: 'iTraxx.Crossover', series: 30 }), 'entity', 'weightPct')).toEqual([
    ['Birch', '33.333'],
    ['Cypress', '33.333'],
    ['Zelkova', '33.334'],
  ]);
});
