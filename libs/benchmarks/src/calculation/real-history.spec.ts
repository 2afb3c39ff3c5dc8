import { checkPublications } from '../testing/check-publications';
import {
  auction,
  B,
  declare,
  define,
  EUROPE,
  fixing,
  fixings,
  ledgerWith,
  levels,
  market,
  NAMES,
  publish,
  quote,
  quotes,
  roll,
  singleName,
} from '../testing/market';
import { historyThrough } from './history';

const SERIES = { family: EUROPE, series: 1 };
const [FIRST, LAST] = ['2023-05-02', '2023-05-19'];
const announce = (version, more) => ({ type: 'AnnounceVersion', ...SERIES, version, ...more });
const defaultOf = (entity, date) => [declare(entity, '2023-04-03'), auction(entity, date, 25)];
const figures = (ledger) => levels(ledger, LAST).map(({ date, level }) => `${date} ${level}`);
const versionsHeld = (ledger) => [
  ...new Set(historyThrough(ledger.facts, 'b', LAST).days.map(({ legs }) => legs[0].closing.version)),
];

describe.each(['total-return', 'steepener'])('a %s benchmark', (method) => {
  it('holds the announced numbers, and they move no level, even where a quote is carried past a reissue', () => {
    const inputs = market(FIRST, LAST).filter(({ type, date }) => type !== 'RecordQuote' || date !== '2023-05-16');
    const ledger = ledgerWith(
      inputs,
      defaultOf('Alder', '2023-05-09'),
      defaultOf('Beech', '2023-05-09'),
      define(method, FIRST, { carryDays: 3 }),
      publish(LAST),
    );
    const before = figures(ledger);
    ledger.given(announce(4, { entities: ['Alder', 'Beech'] }), announce(5, { effectiveDate: '2023-05-16' }));
    expect(versionsHeld(ledger)).toEqual([1, 4, 5]);
    expect(figures(ledger)).toEqual(before);
    expect(checkPublications(ledger.facts)).toEqual([]);
  });

  it('gives the same levels on a loaded series as on its whole history, and none before its opening', () => {
    const later = [defaultOf('Beech', '2023-05-09'), define(method, FIRST)];
    const [, ...others] = market(FIRST, LAST);
    const load = (openingDate) => ({
      type: 'LoadSeries',
      ...SERIES,
      date: '2023-03-20',
      openingDate,
      version: 2,
      factor: 0.75,
      constituents: NAMES[EUROPE].slice(1),
    });
    const whole = ledgerWith(market(FIRST, LAST), defaultOf('Alder', '2023-04-20'), ...later);
    const loaded = ledgerWith(load('2023-04-28'), others, ...later);
    expect(figures(loaded)).toEqual(figures(whole));
    expect(versionsHeld(loaded)).toEqual([2, 3]);
    const late = ledgerWith(load('2023-05-04'), others, ...later);
    expect([levels(late), late.notes]).toEqual([[], [expect.stringContaining('loaded as of 2023-05-04')]]);
  });

  it("stops at a missing series' scheduled roll, and goes on once it is entered", () => {
    const ledger = ledgerWith(
      market('2023-09-14', '2023-09-27'),
      roll(EUROPE, 3, '2024-03-20'),
      define(method, '2023-09-14'),
    );
    expect(levels(ledger).at(-1).date).toBe('2023-09-19');
    expect(ledger.agenda('2023-09-27')).toContainEqual(
      expect.objectContaining({ command: 'RollSeries', fields: { family: EUROPE, series: 2, date: '2023-09-20' } }),
    );
    ledger.given(roll(EUROPE, 2, '2023-09-20'), quotes(EUROPE, 2, '2023-09-20', '2023-09-27'));
    expect(levels(ledger).at(-1).date).toBe('2023-09-27');
  });
});

it('a restructured name is sold at the quote of its own tier', () => {
  const constituents = [{ entity: 'Alder', tier: 'subordinated' }, 'Beech'];
  const ledger = ledgerWith(
    roll(EUROPE, 1, '2023-03-20', { constituents }),
    market(FIRST, LAST).slice(1),
    declare('Alder', '2023-05-09', 'restructuring'),
    singleName('Alder', '5Y', '2023-05-10', 400),
    define('total-return', FIRST),
  );
  expect(levels(ledger).at(-1).date).toBe('2023-05-09');
  ledger.given({ ...singleName('Alder', '5Y', '2023-05-10', 900), tier: 'subordinated' });
  expect(levels(ledger).at(-1).date).toBe(LAST);
});

it('a day that is opened gains a level, and what was published still verifies', () => {
  const ledger = ledgerWith(market(FIRST, LAST), define('total-return', FIRST), publish(LAST));
  const hasCoronation = () => levels(ledger).some(({ date }) => date === '2023-05-08');
  expect(hasCoronation()).toBe(false);
  ledger.given({ type: 'OpenDay', centre: 'London', date: '2023-05-08' });
  expect(hasCoronation()).toBe(true);
  expect(checkPublications(ledger.facts)).toEqual([]);
});

it('a level that the first release carried past a fixing of another name differs, and still verifies', () => {
  const rates = fixings(FIRST, '2023-05-04').filter(({ name, date }) => name !== 'ESTR' || date === FIRST);
  const published = ledgerWith(
    roll(EUROPE, 1, '2023-03-20'),
    rates,
    quotes(EUROPE, 1, FIRST, '2023-05-04'),
    define('total-return', FIRST, { carryDays: 5 }),
    publish('2023-05-04'),
  );
  const ledger = ledgerWith();
  const stamp = published.book.event(1);
  ledger.book.evolve({ type: 'FixingRecorded', data: { name: 'ESTRON', date: '2023-05-03', value: '3' } }, stamp);
  for (let position = 1; position <= published.book.logPosition; position++)
    ledger.book.evolve(published.book.event(position), stamp);
  expect(ledger.show('differences', B).map(({ date }) => date)).toEqual(['2023-05-04']);
  expect(checkPublications(ledger.facts)).toEqual([]);
});

describe('what is remembered', () => {
  const daysOf = (facts) => historyThrough(facts, 'b', '2023-06-30').days;
  const ready = () => ledgerWith(market(FIRST, LAST), define('total-return', FIRST), publish(LAST));

  it('outlasts reads of the past, and the inputs of the next day', () => {
    const ledger = ready();
    const before = daysOf(ledger.facts);
    ledger.given(quote(EUROPE, 1, '5Y', FIRST, 70, { reason: 'Mistyped' }));
    const present = daysOf(ledger.facts);
    for (let back = 1; back < 8; back++) expect(daysOf(ledger.book.at(ledger.book.logPosition - back))).toEqual(before);
    ledger.given(fixings('2023-05-22', '2023-05-22'), quotes(EUROPE, 1, '2023-05-22', '2023-05-22'));
    const next = daysOf(ledger.facts);
    expect(next.filter((day) => !present.includes(day)).map(({ date }) => date)).toEqual(['2023-05-22']);
  });

  it('cannot lead verification astray', () => {
    const ledger = ready();
    const last = daysOf(ledger.facts).at(-1);
    Object.assign(last, { level: last.level.plus(1) });
    ledger.given(
      fixings('2023-05-22', '2023-05-22'),
      quotes(EUROPE, 1, '2023-05-22', '2023-05-22'),
      publish('2023-05-22'),
    );
    expect(checkPublications(ledger.facts)).toEqual([
      { position: ledger.book.logPosition, fault: expect.stringContaining('the facts known then give') },
    ]);
  });
});

it("gives the manual's worked example", () => {
  const IG = 'CDX.NA.IG';
  const ledger = ledgerWith(
    roll(IG, 42, '2024-03-20'),
    [quote(IG, 42, '5Y', '2024-04-24', 55), quote(IG, 42, '5Y', '2024-04-25', 54.5), fixing('SOFR', '2024-04-24', 5.3)],
    ['2024-04-24', '2024-04-25'].map((date) => fixing('USD.SWAP.5Y', date, 4.47)),
    define('total-return', '2024-04-24', { family: IG }),
  );
  const byHand = 100 * (1 + 0.02142848 - 0.02118191 + ((1 - 0.02118191) * 0.053) / 360);
  expect(Number(levels(ledger).at(-1).level)).toBeCloseTo(byHand, 5);
});
