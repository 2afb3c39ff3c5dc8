import { addDays, Decimal, ONE, sumOf } from '@rollbook/conventions';
import fc from 'fast-check';
import { requireSeries } from './series/series';
import { auction, declare, ledgerWith, names, pick, positivePoll, roll } from './testing/commands';
import { trancheState } from './tranches/tranche-after-auction';
import { poolLossesOf, poolOn } from './tranches/tranche-pool';
import { constituentsOn } from './versions/constituents';
import { versionOn } from './versions/versions';

const SEEDED = { seed: 20_180_920, numRuns: 30 };
const key = { family: 'iTraxx.Crossover', series: 30 };
const END = '2029-12-31';
const launch = (size) => roll(key.family, key.series, '2018-09-20', names(size));
/** Wednesdays from late September 2018, none of which is a holiday in this span. */
const wednesday = (week) => addDays('2018-09-26', 7 * week);
const fate = (...fates) =>
  fc.record({ fate: fc.constantFrom(...fates), week: fc.nat(8), wait: fc.nat(3), eighths: fc.nat(840) });

/** The commands about one name, which must keep their own order. */
function story({ fate, week, wait, eighths }, entity) {
  const [start, end] = [wednesday(week), wednesday(week + wait)];
  const settled = auction(entity, end, eighths / 8);
  const succession = (successors) => ({ type: 'RecordSuccession', entity, successors, date: start });
  return {
    survives: [],
    defaults: [declare(entity, start), settled],
    restructures: [declare(entity, start, 'restructuring'), settled],
    polled: [...positivePoll(key.family, entity, start), declare(entity, end), settled],
    splits: [succession([entity, 'Acquirer', `Spin-off of ${entity}`])],
  }[fate];
}

const storiesOf = (fates) => names(fates.length).map((entity, index) => story(fates[index], entity));
const anyFates = fc.array(fate('survives', 'defaults', 'restructures', 'polled', 'splits'), {
  minLength: 1,
  maxLength: 13,
});

test('default weights sum to exactly 100, and differ by at most 0.001', () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 300 }), (size) => {
      const weights = ledgerWith()
        .when(launch(size))[0]
        .data.constituents.map(({ weightPct }) => new Decimal(weightPct));
      expect(sumOf(weights).toFixed()).toBe('100');
      expect(
        Decimal.max(...weights)
          .minus(Decimal.min(...weights))
          .lte('0.001'),
      ).toBe(true);
    }),
    SEEDED,
  );
});

test('on every day, the weights of the names sum to the factor', () => {
  fc.assert(
    fc.property(anyFates, fc.nat(90), (fates, days) => {
      const { facts } = ledgerWith(launch(fates.length), ...storiesOf(fates));
      const date = addDays('2018-09-20', days);
      expect(sumOf(constituentsOn(facts, key, date).map(({ weight }) => weight))).toEqual(
        versionOn(facts, key, date).factor,
      );
    }),
    SEEDED,
  );
});

test('where every removal was auctioned, factor + loss + recovery = 1, and the ladder adds up to the index', () => {
  fc.assert(
    fc.property(anyFates, (fates) => {
      const { facts } = ledgerWith(launch(fates.length), ...storiesOf(fates));
      const { factor } = versionOn(facts, key, END);
      const pool = poolOn(facts, key, '5Y', END);
      const recovered = sumOf(poolLossesOf(facts, key, '5Y').map(({ weight, recovery }) => weight.times(recovery)));
      expect(factor.plus(pool.loss).plus(recovered)).toEqual(ONE);

      const { tranches } = requireSeries(facts, key);
      const overLadder = (share) =>
        sumOf(tranches.map((each) => trancheState(each, pool)[share].times(each.detach.minus(each.attach)))).toFixed(
          25,
        );
      expect([overLadder('paid'), overLadder('factor')]).toEqual([pool.loss.toFixed(25), factor.toFixed(25)]);
    }),
    SEEDED,
  );
});

test('the order of entry changes no date, factor, weight or tranche point', () => {
  const figures = (ledger) => ({
    removals: pick(ledger.show('versions', key), 'effectiveDate', 'entity', 'weightPct', 'cause').sort(),
    byWeek: Array.from({ length: 13 }, (_, week) => [
      ledger.show('series', {}, wednesday(week))[0].factor,
      ledger.show('constituents', key, wednesday(week)),
      ledger.show('tranches', key, wednesday(week)),
    ]),
  });
  fc.assert(
    fc.property(anyFates, fc.infiniteStream(fc.nat()), (fates, picks) => {
      const shuffled = ledgerWith(launch(fates.length));
      for (let left = storiesOf(fates); (left = left.filter(({ length }) => length > 0)).length > 0;) {
        shuffled.given(left[picks.next().value % left.length].shift());
      }
      expect(figures(shuffled)).toEqual(figures(ledgerWith(launch(fates.length), ...storiesOf(fates))));
    }),
    SEEDED,
  );
});
