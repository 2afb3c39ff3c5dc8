import { checkPublications } from '../testing/check-publications';
import {
  auction,
  B,
  declare,
  define,
  EUROPE,
  ledgerWith,
  levelOn,
  levels,
  market,
  publish,
  quote,
  quotes,
  roll,
  voiding,
} from '../testing/market';

const restate = (through, reason = 'A quote was mistyped') => ({ type: 'RestateLevels', ...B, through, reason });
const disruption = (date, action) => ({ type: 'RecordDisruption', ...B, date, action, statement: 'No closing prices' });
const correct = (date, spreadBp) => quote(EUROPE, 1, '5Y', date, spreadBp, { reason: 'Typo' });
const benchmark = (method = 'steepener') =>
  ledgerWith(market('2023-05-30', '2023-06-07'), define(method, '2023-05-30'));
const summary = (events) => events.map(({ type, data }) => `${type} ${data.date ?? ''}`.trim());

describe('PublishLevels', () => {
  it('publishes each new day to four places, after the rebalance behind it', () => {
    const ledger = benchmark();
    expect(summary(ledger.when(publish('2023-06-01')))).toEqual([
      'PortfolioRebalanced 2023-05-30',
      'LevelPublished 2023-05-30',
      'LevelPublished 2023-05-31',
      'PortfolioRebalanced 2023-06-01',
      'LevelPublished 2023-06-01',
    ]);
    expect(ledger.when(publish('2023-06-04'))).toEqual([
      {
        type: 'LevelPublished',
        data: { ...B, date: '2023-06-02', level: levelOn(ledger, '2023-06-02').toFixed(4), rulesVersion: 1 },
      },
    ]);
    expect(ledger.when(publish('2023-06-04'))).toEqual([]);
    expect(ledger.show('published-levels').map(({ level }) => level)).toEqual(
      levels(ledger).flatMap(({ published }) => published ?? []),
    );
  });

  it('leaves daily rebalances unrecorded', () => {
    const ledger = benchmark('total-return').given(publish('2023-05-30'));
    expect(summary(ledger.when(publish('2023-06-01')))).toEqual([
      'LevelPublished 2023-05-31',
      'LevelPublished 2023-06-01',
    ]);
  });

  it('is refused, with the cause, for a missing input or a day to come', () => {
    const ledger = benchmark();
    expect(ledger.refusal(publish('2023-06-08'))).toMatchObject({
      code: 'missing-quote',
      message: expect.stringContaining('The 10Y quote of CDX.NA.IG 1 version 1 is missing for 2023-06-08'),
    });
    expect(ledger.refusal(publish('2030-01-16')).code).toBe('future-date');
    expect(ledger.show('published-levels')).toEqual([]);
  });

  it.each([
    ['total-return', '2023-09-19', '2023-09-20'],
    ['steepener', '2023-09-20', '2023-09-21'],
  ])('publishes a %s through %s, and then waits for the roll or its postponement', (method, last, next) => {
    const ledger = ledgerWith(market('2023-09-18', '2023-09-29'), define(method, '2023-09-18'), publish(last));
    expect(ledger.refusal(publish(next))).toMatchObject({
      code: 'roll-overdue',
      message: expect.stringContaining('due on 2023-09-20'),
    });
    ledger.given(
      ['iTraxx.Europe', 'CDX.NA.IG'].map((family) => ({ type: 'DraftSeries', family, series: 2, date: '2023-09-26' })),
    );
    expect(summary(ledger.when(publish(next)))).toEqual([`LevelPublished ${next}`]);
    expect(ledger.refusal(publish('2023-09-27')).message).toContain('due on 2023-09-26');
  });

  it('goes on once the roll is recorded', () => {
    const ledger = ledgerWith(
      market('2023-09-19', '2023-09-20'),
      define('excess-return', '2023-09-19'),
      publish('2023-09-19'),
    );
    ledger.given(roll(EUROPE, 2, '2023-09-20'), quotes(EUROPE, 2, '2023-09-20', '2023-09-20'));
    expect(ledger.when(publish('2023-09-20'))).toMatchObject([{ data: { kind: 'roll' } }, { type: 'LevelPublished' }]);
  });

  it('waits past the announced date of an auction until it, or its postponement, is recorded', () => {
    const ledger = benchmark().given(
      declare('Oak', '2023-05-31', 'bankruptcy', { auctionDate: '2023-06-02' }),
      publish('2023-06-02'),
    );
    expect(ledger.refusal(publish('2023-06-05'))).toMatchObject({
      code: 'auction-overdue',
      message: expect.stringContaining('Oak'),
    });
    ledger.given({ type: 'AnnounceAuction', entity: 'Oak', auctionDate: '2023-06-05' }, publish('2023-06-05'));
    expect(ledger.refusal(publish('2023-06-06')).code).toBe('auction-overdue');
    expect(summary(ledger.given(auction('Oak', '2023-06-05', 20)).when(publish('2023-06-06')))).toEqual([
      'LevelPublished 2023-06-06',
    ]);
  });

  it('warns of a quote that jumps, and flags its day', () => {
    const ledger = benchmark().given(correct('2023-06-07', 650), publish('2023-06-06'));
    expect(ledger.warnings).toEqual([]);
    expect(ledger.when(publish('2023-06-07'))).toMatchObject([{ data: { flags: ['quote-jump'] } }]);
    expect(ledger.warnings).toEqual([
      expect.stringMatching(/iTraxx.Europe 1 5Y jumps from [\d.]+ to 650 bp on 2023-06-07/),
    ]);
  });
});

describe('a published level', () => {
  it('cannot be voided, nor can its benchmark', () => {
    const ledger = benchmark().given(publish('2023-05-31'));
    expect(ledger.refusal(voiding(ledger, 'LevelPublished')).code).toBe('not-voidable');
    expect(ledger.refusal(voiding(ledger, 'BenchmarkDefined')).code).toBe('has-dependents');
  });

  it('stands after a correction, and shows as differing until it is restated', () => {
    const ledger = benchmark().given(publish('2023-06-06'));
    const oldLevel = levels(ledger, '2023-06-06').at(-1).published;
    ledger.given(correct('2023-06-06', 80));
    const newLevel = levelOn(ledger, '2023-06-06').toFixed(4);
    expect(levels(ledger, '2023-06-06').at(-1)).toMatchObject({ published: oldLevel, differs: true, restated: false });
    expect(ledger.show('differences')).toMatchObject([
      { ...B, date: '2023-06-06', published: oldLevel, level: newLevel },
    ]);
    ledger.when(publish('2023-06-07'));
    expect(ledger.warnings).toEqual([expect.stringContaining('2023-06-06 now differs')]);

    expect(ledger.refusal({ ...restate('2023-06-07'), reason: undefined }).code).toBe('reason-required');
    const notice = { ...B, date: '2023-06-06', oldLevel, newLevel, cause: 'A quote was mistyped' };
    expect(ledger.when(restate('2023-06-06'))).toEqual([
      { type: 'LevelRestated', data: { ...notice, rulesVersion: 1 } },
    ]);
    expect(levels(ledger, '2023-06-06').at(-1)).toMatchObject({ published: newLevel, differs: false, restated: true });
    expect(ledger.show('differences')).toEqual([]);
    expect(ledger.when(restate('2023-06-06'))).toEqual([]);

    ledger.given(correct('2023-06-06', 81), restate('2023-06-06', 'Mistyped again'));
    expect(ledger.show('restatements')).toMatchObject([notice, { oldLevel: newLevel, cause: 'Mistyped again' }]);
    expect(checkPublications(ledger.facts)).toEqual([]);
  });

  it('is restated with the rebalance that moved, and not while an input is missing', () => {
    const ledger = benchmark().given(publish('2023-06-01'));
    ledger.given(voiding(ledger, 'QuoteRecorded', { family: EUROPE, tenor: '5Y', date: '2023-05-31' }));
    expect(ledger.show('differences').map(({ level }) => level)).toEqual([null, null]);
    expect(ledger.refusal(restate('2023-06-01')).code).toBe('missing-quote');
    ledger.given(correct('2023-05-31', 80));
    expect(ledger.show('rebalances', B).at(-1).differs).toBe(true);
    expect(summary(ledger.when(restate('2023-06-01')))).toEqual(
      expect.arrayContaining(['LevelRestated 2023-05-31', 'PortfolioRebalanced 2023-06-01']),
    );
    expect(ledger.show('rebalances', B).at(-1).differs).toBe(false);
    expect(benchmark().refusal(restate('2023-06-01')).code).toBe('nothing-published');
  });
});

describe('a disruption', () => {
  const withGap = () => {
    const ledger = benchmark();
    return ledger.given(voiding(ledger, 'QuoteRecorded', { family: EUROPE, tenor: '5Y', date: '2023-06-01' }));
  };

  it('skips its day, so that the next takes its rebalance', () => {
    const ledger = withGap();
    expect(ledger.when(disruption('2023-06-01', 'skip'))).toEqual([
      {
        type: 'DisruptionRecorded',
        data: { ...B, date: '2023-06-01', action: 'skip', statement: 'No closing prices' },
      },
    ]);
    expect(levels(ledger, '2023-06-02').map(({ date, rebalance }) => [date, rebalance])).toEqual([
      ['2023-05-30', false],
      ['2023-05-31', false],
      ['2023-06-02', true],
    ]);
    expect(ledger.show('disruptions')).toMatchObject([{ date: '2023-06-01', statement: 'No closing prices' }]);
    expect(ledger.refusal(disruption('2023-05-30', 'skip')).code).toBe('base-date-skipped');
    expect(ledger.refusal({ ...disruption('2023-06-02', 'skip'), statement: undefined }).field).toBe('statement');
  });

  it('or carries the missing inputs, and the published day is flagged', () => {
    const ledger = withGap().given(disruption('2023-06-01', 'carry'), publish('2023-06-02'));
    expect(levels(ledger, '2023-06-01').at(-1).carried).toBe('iTraxx.Europe 1 5Y from 2023-05-31');
    expect(ledger.show('published-levels').map(({ flags }) => flags)).toEqual([null, null, 'carried-input', null]);
  });

  it('withdraws a published day by restatement, and a later one brings it back', () => {
    const ledger = benchmark().given(publish('2023-06-02'), disruption('2023-06-01', 'skip'));
    const first = ledger.show('published-levels').map(({ date, level }) => [date, level]);
    expect(summary(ledger.when(restate('2023-06-02')))).toEqual([
      'FactVoided',
      'LevelRestated 2023-06-01',
      'PortfolioRebalanced 2023-06-02',
      'LevelRestated 2023-06-02',
    ]);
    expect(ledger.show('published-levels').map(({ date }) => date)).not.toContain('2023-06-01');
    ledger.given(voiding(ledger, 'DisruptionRecorded'), restate('2023-06-02'));
    expect(ledger.show('published-levels').map(({ date, level }) => [date, level])).toEqual(first);
    expect(checkPublications(ledger.facts)).toEqual([]);
  });
});

describe('checkPublications', () => {
  const level = { ...B, date: '2023-06-02', rulesVersion: 1 };

  it.each([
    [
      'LevelPublished',
      { ...level, level: '123.0000' },
      'The published level of b on 2023-06-02 is 123.0000, but the facts known then give',
    ],
    ['LevelPublished', { ...level, date: '2023-06-08', level: '100.0000' }, 'could not have been calculated'],
    ['LevelPublished', { ...level, date: '2023-06-03', level: '100.0000' }, 'give no level'],
    ['LevelPublished', { ...level, date: '2023-05-30', level: '100.0000' }, 'with no restatement'],
    ['LevelPublished', { ...level, level: '100.0000', rulesVersion: 2 }, 'rules version 2'],
    [
      'LevelRestated',
      { ...level, date: '2023-05-30', oldLevel: '100.0000', newLevel: '99.0000', cause: 'None' },
      'give 100.0000',
    ],
    [
      'LevelRestated',
      { ...level, date: '2023-05-30', oldLevel: '99.0000', newLevel: '100.0000', cause: 'None' },
      'but 100.0000 stood',
    ],
    [
      'PortfolioRebalanced',
      { ...level, date: '2023-06-01', kind: 'monthly', legs: [] },
      'is not what the facts known then give',
    ],
  ])('finds a forged %s of %j', (type, data, words) => {
    const ledger = benchmark().given(publish('2023-06-01'), correct('2023-05-31', 80));
    const { logPosition: position } = ledger.book.evolve(
      { type, data },
      { recordedAt: ledger.now, actor: 'forger', approver: null, reason: null },
    );
    expect(checkPublications(ledger.facts)).toEqual([{ position, fault: expect.stringContaining(words) }]);
  });
});
