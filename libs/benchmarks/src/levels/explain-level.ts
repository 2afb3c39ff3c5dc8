import { type Decimal, fromModel, type IsoDate, ONE, toPlaces, ZERO } from '@rollbook/conventions';
import { day, defineExplainer, type Facts, Field, type Term } from '@rollbook/declarations';
import { entityName, seriesName } from '@rollbook/indices';
import { basisOf } from '../calculation/basis';
import { type Day, type Earning, type ClosingPrice, signed } from '../calculation/day';
import { requireHistory } from '../calculation/history';
import { BenchmarkFields } from '../definition/benchmark';
import { requireBenchmarkDay } from '../definition/benchmark-days';
import { publishedOn } from '../publication/publications';
import { exactLevel } from './places';

class LevelKeys extends BenchmarkFields {
  @Field(day(), 'The benchmark day.')
  date!: IsoDate;
}

const RETURN_PLACES = 14;

/** A term in points of the level, before it is turned into a share of the return. */
type Points = Omit<Term, 'value'> & { readonly points: Decimal };

const short = (value: Decimal): string => value.toDecimalPlaces(8).toFixed();
const described = ({ pv, factor, spreadBp, version }: ClosingPrice): string =>
  `${short(pv)} × factor ${short(factor)} (version ${version} at ${short(fromModel(spreadBp))} bp)`;

function legTerms(facts: Facts, { before, after: { closing }, coupon, creditEvents }: Earning): Points[] {
  const { closing: was, protection, notional } = before;
  const part = `${seriesName(closing)} ${closing.tenor}, ${protection} ${short(notional)}`;
  const term = (name: string, perUnit: Decimal, detail: string): Points => {
    return { part, name, points: signed(protection, notional.times(perUnit)), detail };
  };
  const valueBefore = was.pv.times(was.factor);
  const priceChange = closing.pv.times(closing.factor).minus(valueBefore);
  const exchange = closing.fx === ONE ? 'none' : `from ${short(was.fx)} to ${short(closing.fx)}`;
  const costs = creditEvents.map(({ entity, cause, cost }) =>
    term(
      'credit event cost',
      cost.neg().times(closing.fx),
      `${entityName(facts, entity, closing.date)}, ${cause}: ${short(cost)} a unit of face`,
    ),
  );
  return [
    term(
      'price change',
      priceChange.times(closing.fx),
      `seller's dirty value from ${described(was)} to ${described(closing)}`,
    ),
    term(
      'coupon',
      coupon.times(was.factor).times(closing.fx),
      coupon.isZero() ? 'none' : `${short(coupon)} × factor ${short(was.factor)}`,
    ),
    term('FX', closing.fx.minus(was.fx).times(valueBefore), exchange),
    ...(costs.length > 0 ? costs : [term('credit event cost', ZERO, 'none')]),
  ];
}

function termsOf(facts: Facts, { earnings, costs, cash, rebalance, level }: Day, previous: Day): Term[] {
  const parts: Points[] = [
    ...earnings.flatMap((earning) => legTerms(facts, earning)),
    ...costs.map(({ family, tenor, amount }) => ({
      part: `${family} ${tenor}`,
      name: 'trading cost',
      points: amount.neg(),
      detail: rebalance,
    })),
  ];
  if (cash) {
    const { balance, fixing, ratePct, spreadPct, days, interest } = cash;
    const rate = spreadPct === '0' ? `${fixing} ${ratePct}%` : `(${fixing} ${ratePct}% − ${spreadPct}%)`;
    parts.push({ part: 'Cash', name: 'cash', points: interest, detail: `${short(balance)} × ${rate} × ${days}/360` });
  }
  const detail = `the sum of the terms above, each a fraction of the level of ${previous.date}, ${exactLevel(previous.level)}`;
  parts.push({ part: 'Total', name: 'return', points: level.minus(previous.level), detail });
  return parts.map(({ points, ...term }) => ({ ...term, value: toPlaces(points.div(previous.level), RETURN_PLACES) }));
}

export const levelExplainer = defineExplainer({
  name: 'level',
  summary:
    "A benchmark's level on one day: each leg's price change, coupon, FX and costs, and cash, summing to the return.",
  keys: LevelKeys,
  example: { benchmark: 'ig-5y-total-return', date: '2024-04-25' },
  explain(facts, { benchmark, date }, { note }) {
    const basis = basisOf(facts, benchmark);
    requireBenchmarkDay(basis, date);
    const { days } = requireHistory(facts, benchmark, date, 'date');
    const [today, previous] = [days.at(-1), days.at(-2)];
    if (!today) throw new Error(`${benchmark} has no day ${date}`);
    const published = publishedOn(facts, benchmark, date);
    if (published) note(`Published as ${published.level}, at position ${published.event.logPosition}.`);
    if (today.carried.length > 0) note(`Older values stood in: ${today.carried.join('; ')}.`);
    const value = exactLevel(today.level);
    const opening = previous?.legs.flatMap(({ closing }) => closing.sources) ?? [];
    return {
      figure: `The level of ${benchmark} on ${date}`,
      value,
      terms: previous
        ? termsOf(facts, today, previous)
        : [{ name: 'base level', value, detail: 'set by the definition' }],
      sources: [...new Set([basis.logPosition, ...opening, ...today.sources])],
    };
  },
});
