import { daysBetween, Decimal, type IsoDate, Refusal } from '@rollbook/conventions';
import { type Ask } from '@rollbook/declarations';
import { MissingInput, type OtherNames } from '@rollbook/market-data';
import { type Benchmark, isReturnMethod } from '../definition/benchmark';
import { steepener } from '../steepener/steepener';
import { totalReturn } from '../total-return/total-return';
import { basisOf, type WholeBasis } from './basis';
import { basisOn } from './basis-on';
import { type Cash, type Day, type RebalanceKind } from './day';
import { earningOf } from './earning';
import { Inputs } from './inputs';
import { type Method } from './method';

const methodOf = ({ method }: Benchmark): Method => (isReturnMethod(method) ? totalReturn : steepener);

/** The rebalance that the method's schedule sets for a benchmark day after the base date. */
export const scheduledRebalanceOn = (basis: WholeBasis, date: IsoDate): RebalanceKind | undefined =>
  methodOf(basis.terms).scheduledOn(basis, basis.calendar.before(date), date);

/** One refusal that names every missing input. Its code and remedy are those of the first. */
function allMissing(missing: readonly Refusal[]): Refusal {
  const [first] = missing;
  const message = missing.map((each) => each.message).join(' ');
  const remedies = missing.flatMap((each) => (each instanceof MissingInput ? each.remedies : []));
  return first instanceof MissingInput
    ? new MissingInput(message, first.remedy, remedies)
    : new Refusal(first?.code ?? 'missing-input', message);
}

type Result = Omit<Day, 'date' | 'ordinal' | 'carried' | 'sources'>;

/** At the previous day's rate, ACT/360. */
function cashOf(method: Method, inputs: Inputs, previous: Day, date: IsoDate): Cash | undefined {
  const fixing = inputs.basis.terms.overnight.findLast(({ from = previous.date }) => from <= previous.date)?.name;
  if (fixing === undefined) return undefined;
  const ratePct = inputs.fixing(fixing, previous.date);
  const { balance, spreadPct } = method.cash(inputs, previous);
  const days = daysBetween(previous.date, date);
  const interest = new Decimal(ratePct).minus(spreadPct).times(days).times(balance).div(36_000);
  return { balance, fixing, ratePct, spreadPct: spreadPct.toFixed(), days, interest };
}

function baseDay(method: Method, inputs: Inputs, date: IsoDate): Result {
  const level = new Decimal(inputs.basis.terms.baseLevel);
  return {
    level,
    earnings: [],
    cash: undefined,
    costs: [],
    rebalance: 'opening',
    legs: method.open(inputs, date, level),
  };
}

function laterDay(method: Method, inputs: Inputs, previous: Day, date: IsoDate): Result {
  if (previous.level.lte(0)) {
    throw new Refusal(
      'benchmark-exhausted',
      `The level fell to zero or below on ${previous.date}, which ends the benchmark.`,
    );
  }
  const earnings = previous.legs.map((leg) => earningOf(method, inputs, leg, date));
  const cash = cashOf(method, inputs, previous, date);
  const held = earnings.map(({ after }) => after);
  const trading = method.trade(inputs, previous, date, held);
  let level = cash ? previous.level.plus(cash.interest) : previous.level;
  for (const { gain } of earnings) level = level.plus(gain);
  for (const { amount } of trading.costs) level = level.minus(amount);
  return { level, earnings, cash, costs: trading.costs, rebalance: trading.rebalance, legs: trading.legsAt(level) };
}

export const dateAfter = ({ calendar, terms }: WholeBasis, previous: Day | undefined): IsoDate =>
  previous ? calendar.after(previous.date) : terms.baseDate;

/** The benchmark day after `previous`, or the first. */
export function nextDay(ask: Ask, benchmark: string, previous: Day | undefined, otherNames: OtherNames): Day {
  const [date, basis] = ask((facts) => {
    const whole = basisOf(facts, benchmark);
    const next = dateAfter(whole, previous);
    return [next, basisOn(whole, next, previous?.legs ?? [])] as const;
  });
  return calculateDay(new Inputs(ask, basis, otherNames), previous, date);
}

/** One day from the one before. Refused, naming every input that it lacks, where it cannot be calculated. */
export function calculateDay(inputs: Inputs, previous: Day | undefined, date: IsoDate): Day {
  const method = methodOf(inputs.basis.terms);
  const { sources, carried, missing } = inputs;
  try {
    const { level, earnings, cash, costs, rebalance, legs } = previous
      ? laterDay(method, inputs, previous, date)
      : baseDay(method, inputs, date);
    const ordinal = (previous?.ordinal ?? 0) + 1;
    if (missing.length === 0) return { date, ordinal, level, earnings, cash, costs, rebalance, legs, carried, sources };
  } catch (error) {
    // If an input is missing, its stand-in value may have caused this refusal, so the missing input is reported instead.
    if (!(error instanceof Refusal) || missing.length === 0) throw error;
  }
  throw allMissing(missing);
}
