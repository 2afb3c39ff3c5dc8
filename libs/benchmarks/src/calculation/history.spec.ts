import { createHash } from 'node:crypto';
import { Refusal } from '@rollbook/conventions';
import fc from 'fast-check';
import { benchmarkNames } from '../definition/benchmark';
import { checkPublications } from '../testing/check-publications';
import { longHistory } from '../testing/long-history';
import {
  auction,
  declare,
  define,
  EUROPE,
  fixing,
  IG,
  ledgerWith,
  market,
  NAMES,
  positivePoll,
  quote,
  quotes,
  roll,
  weekdays,
} from '../testing/market';
import { historyThrough } from './history';

const [FIRST, LAST] = ['2023-09-13', '2023-10-05'];
const BENCHMARKS = ['steepener', 'total-return'];

/** Everything calculated, down to the log positions of the facts read. */
function calculated(facts, through) {
  return benchmarkNames(facts).map((benchmark) => {
    const { days, stop } = historyThrough(facts, benchmark, through);
    return JSON.stringify([days, stop?.refusal.message]);
  });
}

function fromScratch({ book, catalogue }, position, through) {
  const fresh = catalogue.initialState();
  for (let at = 1; at <= position; at++) fresh.evolve(book.event(at), book.event(at));
  return calculated(fresh.at(), through);
}

const date = fc.constantFrom(...weekdays(FIRST, LAST));
const family = fc.constantFrom(EUROPE, IG);
const benchmark = fc.constantFrom(...BENCHMARKS);
const entity = fc.constantFrom(...NAMES[EUROPE].slice(0, 2), NAMES[IG][0]);
const figure = fc.integer({ min: 20, max: 90 });
const of = (type, fields) => fc.record(fields).map((values) => [{ type, ...values }]);

const commands = fc.oneof(
  fc
    .tuple(family, fc.constantFrom(1, 2), fc.constantFrom('5Y', '10Y'), date, figure)
    .map((values) => [quote(...values)]),
  fc
    .tuple(fc.constantFrom('ESTR', 'EURUSD', 'EUR.SWAP.5Y'), date, figure)
    .map(([name, day, value]) => [fixing(name, day, value / 40)]),
  fc.tuple(entity, date, figure).map(([name, day, recovery]) => [declare(name, FIRST), auction(name, day, recovery)]),
  fc.tuple(entity, date).map(([name, day]) => positivePoll(EUROPE, name, day)),
  fc.tuple(family, date, figure).map(([name, day, couponBp]) => [roll(name, 2, day, { couponBp })]),
  fc
    .tuple(benchmark, figure)
    .map(([name, baseLevel]) => [define(name, FIRST, { benchmark: name, carryDays: 5, baseLevel })]),
  of('RecordDisruption', {
    benchmark,
    date,
    action: fc.constantFrom('skip', 'carry'),
    statement: fc.constant('Disrupted'),
  }),
  of('RebalancePortfolio', { benchmark, date }),
  of('AddHoliday', { centre: fc.constantFrom('London', 'NewYork'), date }),
  of('RecordSuccession', { entity, successors: entity.map((name) => [name]), date }),
  entity.map((name) => [
    { type: 'RecordSuccession', entity: NAMES[EUROPE][2], successors: [name], date: '2023-09-05' },
    declare(name, FIRST),
    auction(name, '2023-09-15', 25),
  ]),
  of('RecordSuccession', { entity, successors: fc.constant([NAMES[EUROPE][3]]), date: fc.constant('2023-09-01') }),
  of('AnnounceVersion', { family, series: fc.constantFrom(1, 2), version: fc.constantFrom(2, 5), effectiveDate: date }),
  of('PublishLevels', { benchmark, through: date }),
  of('RestateLevels', { benchmark, through: date }),
  of('AnnounceParameterChange', {
    benchmark,
    parameter: fc.constantFrom('leverage', 'weight10Y'),
    noticeDate: fc.constantFrom('2023-09-04', '2023-09-14'),
    value: fc.constantFrom(2, 3),
    statement: fc.constant('Review'),
  }),
);
const step = fc.record({
  commands,
  act: fc.constantFrom('write', 'write', 'write', 'dry-run', 'replace', 'void', 'look-back'),
  back: fc.oneof(fc.nat(3), fc.nat(200)),
  through: fc.oneof(date, fc.constant(LAST)),
});

function attempt(ledger, batch) {
  try {
    ledger.given(batch.map((command) => ({ ...command, reason: 'Mended' })));
  } catch (error) {
    if (!(error instanceof Refusal) || error.code === 'unknown-command') throw error;
  }
}

describe('the history of a benchmark', () => {
  it('is the same carried on as from scratch, through corrections, voids, dry runs and looks at the past', () => {
    const ledger = ledgerWith(
      BENCHMARKS.map((name) => define(name, FIRST, { benchmark: name, carryDays: 5 })),
      market(FIRST, LAST),
      [EUROPE, IG].flatMap((name) => [roll(name, 2, '2023-09-20'), ...quotes(name, 2, FIRST, LAST)]),
    );
    const { book } = ledger;
    const start = book.logPosition;
    const property = fc.property(fc.array(step, { minLength: 4, maxLength: 8 }), (steps) => {
      book.rewindTo(start);
      for (const { commands, act, back, through } of steps) {
        const before = book.logPosition;
        const isTried = act === 'dry-run' || act === 'replace';
        attempt(ledger, act === 'void' ? [{ type: 'Void', position: before - back }] : commands);
        if (isTried) {
          calculated(book.at(), LAST);
          book.rewindTo(before);
        }
        // Other values at the very positions that the dry run used.
        if (act === 'replace')
          attempt(
            ledger,
            commands.map((each) => ({ ...each, ...otherFigures(each) })),
          );
        const position = act === 'look-back' ? book.logPosition - back : book.logPosition;
        expect(calculated(book.at(position), through)).toEqual(fromScratch(ledger, position, through));
      }
      expect(checkPublications(book.at())).toEqual([]);
    });
    fc.assert(property, { seed: 7, numRuns: 25 });
  });

  it('keeps the days before a change as they were calculated', () => {
    const ledger = ledgerWith(market(FIRST, '2023-09-19'), define('steepener', FIRST));
    const { days: before } = historyThrough(ledger.facts, 'b', LAST);
    ledger.given(
      quote(IG, 1, '5Y', '2023-09-18', 80, { reason: 'Typo' }),
      roll(IG, 2, '2023-09-20'),
      declare('Oak', FIRST),
    );
    const { days: after } = historyThrough(ledger.facts, 'b', LAST);
    expect(after.map((day, index) => day === before[index])).toEqual([true, true, true, false, false]);
  });

  it("follows a late succession that changes a defaulted name's weight", () => {
    const succession = (entity, successor, date) => ({
      type: 'RecordSuccession',
      entity,
      successors: [successor],
      date,
    });
    const ledger = ledgerWith(
      market(FIRST, '2023-09-19'),
      [succession('Beech', 'Alder', '2023-09-05'), declare('Alder', FIRST), auction('Alder', '2023-09-15', 25)],
      define('total-return', FIRST),
    );
    const before = calculated(ledger.facts, LAST);
    ledger.given(succession('Alder', 'Cherry', '2023-09-01'));
    expect(calculated(ledger.facts, LAST)).not.toEqual(before);
    expect(calculated(ledger.facts, LAST)).toEqual(fromScratch(ledger, ledger.book.logPosition, LAST));
  });

  it('is not moved by a holiday announced on a coupon date to come', () => {
    const ledger = ledgerWith(market(FIRST, '2023-09-19'), define('total-return', FIRST));
    const before = ledger.show('levels', { benchmark: 'b' });
    ledger.given({ type: 'AddHoliday', centre: 'London', date: '2023-12-20' });
    ledger.book.memos.clear();
    expect(ledger.show('levels', { benchmark: 'b' })).toEqual(before);
  });

  it('gives the same levels over six years on every engine', () => {
    const { commands, through } = longHistory(6);
    const ledger = ledgerWith(
      commands,
      BENCHMARKS.map((name) => define(name, '2007-03-20', { benchmark: name })),
    );
    const rows = BENCHMARKS.flatMap((benchmark) => ledger.show('levels', { benchmark }, through));
    expect(rows.filter(({ date }) => date === through)).toHaveLength(2);
    const text = rows.map(({ date, level }) => `${date} ${level}`).join('\n');
    expect(createHash('sha256').update(text).digest('hex')).toBe(
      'b55ee1c54479237297d74d754bc5bacb4f46dd03e8f6d8a188b61330844c9bc8',
    );
  });
});

function otherFigures(command) {
  const figures = ['spreadBp', 'value', 'recoveryPct', 'couponBp', 'baseLevel'].filter((name) => name in command);
  return Object.fromEntries(figures.map((name) => [name, command[name] + 1]));
}
