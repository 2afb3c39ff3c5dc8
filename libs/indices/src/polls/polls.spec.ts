import {
  auction,
  declare,
  ledgerWith,
  names,
  pick,
  pollResult,
  positivePoll,
  requests,
  roll,
  voidLast,
} from '../testing/commands';
import { constituentsOn } from '../versions/constituents';
import { removalsOf } from '../versions/versions';

const family = 'iTraxx.SenFin';
const key = { family, series: 9 };
const rolls = [family, 'iTraxx.SubFin'].map((each) => roll(each, 9, '2008-03-20', names(4)));
const asked = (at, dealers) => requests(family, 'Name 001', at, dealers);
const result = (date, ...votes) => pollResult(family, 'Name 001', date, ...votes);
const opened = (...commands) => ledgerWith(rolls, asked('2008-08-12T09:30:00Z'), ...commands);

test.each([
  ['2008-08-12T10:59:59Z', '2008-08-12', '15'],
  ['2008-08-12T11:00:00Z', '2008-08-13', '15'],
  ['2008-12-02T11:59:59Z', '2008-12-02', '16'],
  ['2008-12-02T07:00:00-05:00', '2008-12-03', '16'],
  ['2008-08-23T09:00:00Z', '2008-08-26', '15'],
])('a third request at %s opens a poll on %s, closing at %s:00 UTC', (at, date, hour) => {
  expect(ledgerWith(rolls, asked(at)).show('polls')).toMatchObject([
    { status: 'open', date, closesAt: `${date}T${hour}:00:00.000Z` },
  ]);
});

test('it takes three different market makers', () => {
  const ledger = ledgerWith(
    rolls,
    asked('2008-08-12T09:00:00Z', ['Dealer A', 'Dealer B']),
    asked('2008-08-12T09:30:00Z', ['dealer a']),
  );
  expect(ledger.warnings).toEqual([expect.stringContaining('counts once')]);
  expect(ledger.show('polls')[0].status).toBe('requested');
  expect(ledger.refusal(result('2008-08-12'))).toMatchObject({
    code: 'no-poll',
    message: expect.stringContaining('has 2 requests'),
  });
});

test.each([
  [9, 3, 'positive'],
  [8, 3, 'negative'],
  [11, 0, 'positive'],
  [10, 0, 'invalid'],
])('of 20 market makers, %i for and %i against is %s', (votesFor, votesAgainst, status) => {
  const ledger = opened(result('2008-08-12', votesFor, votesAgainst));
  expect(ledger.show('polls')[0].status).toBe(status);
  expect(ledger.show('versions', key)).toHaveLength(status === 'positive' ? 2 : 1);
});

test('a positive poll makes a version on its day, in the polled family alone', () => {
  const ledger = opened();
  expect(pick(ledger.agenda('2008-08-12'), 'due', 'kind', 'subject')).toEqual([
    ['2008-08-12', 'poll', 'Name 001 in iTraxx.SenFin'],
  ]);
  expect(ledger.when(result('2008-08-12'))).toEqual([
    {
      type: 'PollResultRecorded',
      data: { family, entity: 'Name 001', date: '2008-08-12', marketMakers: 20, votesFor: 9, votesAgainst: 3 },
    },
    { type: 'VersionIssued', data: { ...key, version: 2, entity: 'Name 001' } },
  ]);
  expect(ledger.show('versions', key)[1]).toMatchObject({ effectiveDate: '2008-08-12', cause: 'poll', factor: '0.75' });
  expect(ledger.agenda('2008-08-12')).toEqual([]);
  expect([...asked('2008-08-12T09:30:00Z'), result('2008-08-12')].flatMap((command) => ledger.when(command))).toEqual(
    [],
  );
});

test('older trades keep a polled name until its auction, which makes no further version', () => {
  const ledger = ledgerWith(
    rolls[0],
    positivePoll(family, 'Name 001', '2008-08-12'),
    declare('Name 001', '2008-09-15'),
  );
  expect(pick(ledger.when(auction('Name 001', '2008-10-10', 8)), 'type')).toEqual([['AuctionRecoverySet']]);
  expect(removalsOf(ledger.facts, key)).toMatchObject([
    { cause: 'poll', effectiveDate: '2008-08-12', fromTrades: { cause: 'auction', date: '2008-10-13' } },
  ]);
  const held = (date, since) => constituentsOn(ledger.facts, key, date, since).length;
  expect([
    held('2008-10-10', '2008-08-11'),
    held('2008-10-10', '2008-08-12'),
    held('2008-10-13', '2008-08-11'),
  ]).toEqual([4, 3, 3]);
});

test('after an invalid poll the same three must wait a week, but three others need not', () => {
  const ledger = opened(result('2008-08-12', 5, 0));
  expect(ledger.refusal(asked('2008-08-18T22:59:00Z')[0])).toMatchObject({
    code: 'request-barred',
    message: expect.stringContaining('2008-08-19'),
  });
  expect(ledger.refusal({ ...asked('2008-08-13T09:00:00Z')[0], family: 'iTraxx.SubFin' }).code).toBe('request-barred');
  ledger.given(
    asked('2008-08-13T09:00:00Z', ['D', 'E', 'F']),
    result('2008-08-13', 6, 6),
    asked('2008-08-18T23:00:00Z'),
  );
  expect(pick(ledger.show('polls'), 'date', 'status')).toEqual([
    ['2008-08-12', 'invalid'],
    ['2008-08-13', 'negative'],
    ['2008-08-19', 'open'],
  ]);
});

test('a result must be of the right day and count, and a request of a name in the family', () => {
  expect(opened().refusal(result('2008-08-13'))).toMatchObject({
    code: 'wrong-poll-date',
    message: expect.stringContaining('2008-08-12'),
  });
  expect(opened().refusal(result('2008-08-12', 15, 6)).code).toBe('too-many-votes');
  expect(opened().refusal({ ...asked('2008-08-12T09:30:00Z')[0], family: 'iTraxx.Europe' }).code).toBe(
    'not-a-constituent',
  );
});

test('nothing entered later can part a result from its poll', () => {
  const ledger = ledgerWith(rolls, asked('2008-08-11T13:00:00Z'), result('2008-08-12'));
  expect(ledger.refusal(voidLast(ledger, 'PollRequested')).code).toBe('has-dependents');
  ledger.given({ type: 'AddHoliday', centre: 'London', date: '2008-08-12' }, asked('2008-08-11T09:00:00Z', ['D']));
  expect(ledger.given(asked('2008-08-11T09:10:00Z', ['E'])).refusal(asked('2008-08-11T09:20:00Z', ['F'])[0]).code).toBe(
    'poll-already-held',
  );
  expect(pick(ledger.show('polls'), 'date', 'status')).toEqual([['2008-08-12', 'positive']]);
});

test("a family's centres cannot be corrected so as to move a poll from its result", () => {
  const own = { type: 'DefineFamily', family: 'Own', like: family, centres: ['NewYork'] };
  const ledger = ledgerWith(
    own,
    roll('Own', 9, '2008-03-20', names(4)),
    requests('Own', 'Name 001', '2008-07-04T09:00:00Z'),
    pollResult('Own', 'Name 001', '2008-07-07'),
  );
  expect(ledger.refusal({ ...own, centres: ['London'], reason: 'Wrong centre' }).code).toBe('has-dependents');
});
