// Every name and figure here is invented.
import { catalogue } from '@rollbook/back-office';
import { addDays, Calendar, WEEKDAYS } from '@rollbook/conventions';
import { poolOn } from '@rollbook/indices';
import { auction, declare, rollOf } from '@test/commands';
import { TestLedger } from '@test/given';
import fc from 'fast-check';

const SEEDED = { seed: 20_240_920, numRuns: 20 };
const key = { family: 'iTraxx.Crossover', series: 30 };
const ROLLED = '2018-09-20';
const OPEN_DAYS = new Calendar(['London', 'TARGET']);
const END = '2019-06-28';
const NAMES = ['Alder', 'Beech', 'Cherry', 'Elm', 'Maple', 'Oak', 'Pine'];
const launch = rollOf([{ entity: NAMES[0], tier: 'subordinated' }, ...NAMES.slice(1), 'Spruce', 'Yew'])(
  key.family,
  key.series,
  ROLLED,
);

/** Wednesdays from October 2018 to April 2019, stepping over Boxing Day. */
const wednesday = (week) => addDays('2018-10-03', 7 * (week < 12 ? week : week + 1));
const ledgerWith = (...commands) => new TestLedger(catalogue.modules).given(...commands);
const without = (rows, ...columns) =>
  rows.map((row) => Object.fromEntries(Object.entries(row).filter(([name]) => !columns.includes(name))));

const fatesAmong = (...kinds) =>
  fc.array(fc.record({ kind: fc.constantFrom(...kinds), week: fc.nat(20), wait: fc.nat(5), eighths: fc.nat(840) }), {
    minLength: 2,
    maxLength: NAMES.length,
  });

function storyOf({ kind, week, wait, eighths }, index) {
  const entity = NAMES[index];
  const [start, end] = [wednesday(week), wednesday(week + wait)];
  if (kind === 'succession') {
    return {
      start,
      end: start,
      commands: [{ type: 'RecordSuccession', entity, successors: [entity, `${index} Spin-off`], date: start }],
    };
  }
  const tier = index === 0 ? 'subordinated' : 'senior';
  return { kind, start, end, commands: [declare(entity, start, kind), auction(entity, end, eighths / 8, { tier })] };
}

const trades = (price) =>
  [undefined, '0-10', '10-20', '35-100'].map((tranche, index) => ({
    type: 'BookTrade',
    trade: `T${index}`,
    book: 'desk',
    ...key,
    tenor: '5Y',
    protection: index % 2 === 0 ? 'buy' : 'sell',
    notional: 7_654_321,
    tradeDate: '2018-09-27',
    tranche,
    price,
  }));

const option = (tradeDate, premiumBp) => ({
  type: 'BookOption',
  trade: 'O',
  book: 'desk',
  ...key,
  tenor: '5Y',
  kind: 'payer',
  side: 'buy',
  notional: 5_000_000,
  tradeDate,
  expiry: '2019-03-20',
  strikePrice: 101,
  premiumBp,
});
const exercise = { type: 'ExerciseOption', trade: 'O', date: '2019-03-20', notional: 3_000_000 };

const marketThrough = (first, last) =>
  WEEKDAYS.openDays(first, last).flatMap((date, day) => [
    { type: 'RecordQuote', ...key, tenor: '5Y', date, spreadBp: 280 + ((day * 7) % 23) },
    { type: 'RecordFixing', name: 'EUR.SWAP.5Y', date, value: 0.4 },
  ]);
const benchmarkFrom = (baseDate) => ({
  type: 'DefineBenchmark',
  benchmark: 'b',
  method: 'excess-return',
  family: key.family,
  tenor: '5Y',
  baseDate,
});

test('a loaded series gives the same later versions, tranches, cash, marks and levels as its full history', () => {
  fc.assert(
    fc.property(fatesAmong('bankruptcy', 'bankruptcy', 'restructuring', 'succession'), fc.nat(150), (fates, days) => {
      const openingDate = addDays('2018-10-01', days);
      const [dealtOn, baseDate] = [OPEN_DAYS.before(addDays(openingDate, 1)), OPEN_DAYS.following(openingDate)];
      const lastQuote = OPEN_DAYS.after(baseDate, 8);
      const later = [marketThrough(baseDate, lastQuote), benchmarkFrom(baseDate), exercise].flat();
      const isOver = ({ kind, end }) => (kind ? end < openingDate : end <= openingDate);
      // A name that has spun off by the opening date is no part of what is loaded, so none does here.
      const stories = fates
        .map(storyOf)
        .filter(({ kind, start }) => kind !== 'restructuring' || start >= openingDate)
        .sort((a, b) =>
          (a.kind === 'restructuring' ? a.start : a.end).localeCompare(b.kind === 'restructuring' ? b.start : b.end),
        );
      const full = ledgerWith(
        launch,
        trades(100),
        ...stories.map(({ commands }) => commands),
        option(dealtOn, 40),
        later,
      );
      const annex = full.show('annex', key, openingDate);
      const load = {
        type: 'LoadSeries',
        ...key,
        date: ROLLED,
        openingDate,
        version: annex[0].version,
        lossPct: poolOn(full.facts, key, '5Y', openingDate).loss.times(100).toFixed(),
        constituents: annex.map(({ entity, weightPct, tier }) => ({ entity, weightPct, tier })),
      };
      const loaded = ledgerWith(
        load,
        trades(undefined),
        ...stories.filter((story) => !isOver(story)).map(({ commands }) => commands),
        option(dealtOn, undefined),
        later,
      );

      const laterFigures = (ledger) => ({
        versions: without(ledger.show('versions', key, END), 'position').filter(
          (row) => row.effectiveDate > openingDate,
        ),
        cash: without(ledger.show('cashflows', {}, END), 'position').filter(({ date }) => date > openingDate),
        levels: ledger.show('levels', { benchmark: 'b' }, lastQuote).map(({ date, level }) => [date, level]),
        pnl: ledger.show('pnl', { trade: 'T0', from: baseDate }, lastQuote),
        marks: ledger.show('valuations', { trade: 'T0' }, lastQuote),
        states: [openingDate, addDays(openingDate, 30), END].map((date) => [
          without(ledger.show('annex', key, date), 'annexDate'),
          ledger.show('tranches', key, date),
          ledger
            .show('positions', {}, date)
            .map(({ trade, factor, currentNotional }) => [trade, factor, currentNotional]),
        ]),
      });
      const expected = laterFigures(full);
      expect(expected.cash.map(({ kind }) => kind)).toContain('exercise');
      expect(expected.levels[0]).toEqual([baseDate, expect.stringMatching(/^100/)]);
      expect(laterFigures(loaded)).toEqual(expected);
    }),
    SEEDED,
  );
});

test('announcing numbers changes no amount or level', () => {
  const LAST_QUOTE = wednesday(9);
  const [market, benchmark] = [marketThrough('2018-10-01', LAST_QUOTE), benchmarkFrom('2018-10-01')];
  const figures = (ledger) => ({
    cash: ledger
      .show('cashflows', {}, END)
      .map(({ trade, date, kind, entity, amount }) => [trade, date, kind, entity, amount].join())
      .sort(),
    values: ledger
      .show('valuations', { trade: 'T0' }, LAST_QUOTE)
      .map(({ cleanValue, accrued }) => [cleanValue, accrued]),
    tranches: ledger.show('tranches', key, END),
    levels: ledger.show('levels', { benchmark: 'b' }, LAST_QUOTE).map(({ date, level }) => [date, level]),
  });
  const choices = fc.infiniteStream(fc.record({ skips: fc.nat(3), how: fc.constantFrom('together', 'first', 'not') }));
  fc.assert(
    fc.property(fatesAmong('bankruptcy'), fc.boolean(), choices, (fates, reissues, choices) => {
      const stories = fates.map((fate, index) => storyOf({ ...fate, week: fate.week % 4, wait: fate.wait % 3 }, index));
      const ledger = ledgerWith(launch, trades(100), market, benchmark, ...stories.map(({ commands }) => commands));
      const before = figures(ledger);
      const announce = (fields) => ledger.given({ type: 'AnnounceVersion', ...key, ...fields });

      let last = 1;
      if (reissues) announce({ version: ++last, effectiveDate: '2018-10-03' });
      for (const day of [...new Set(stories.map(({ end }) => end))].sort()) {
        const entities = NAMES.filter((_, index) => stories[index]?.end === day);
        const { skips, how } = choices.next().value;
        last += entities.length + skips;
        if (how !== 'not') announce({ version: last, entities: how === 'first' ? entities.slice(0, 1) : entities });
        last += entities.length;
      }
      const numbers = ledger.show('versions', key, END).map(({ version }) => version);
      expect(numbers.length).toBeGreaterThan(1);
      expect(before.levels.at(-1)[0]).toBe(LAST_QUOTE);
      expect(figures(ledger)).toEqual(before);
    }),
    SEEDED,
  );
});
