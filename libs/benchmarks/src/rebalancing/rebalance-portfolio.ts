import { addDays, type IsoDate, Refusal } from '@rollbook/conventions';
import { day, defineCommand, type DecisionContext, type Facts, Field, type NewFact } from '@rollbook/declarations';
import { basisOf, type WholeBasis } from '../calculation/basis';
import { basisOn } from '../calculation/basis-on';
import { calculateDay, scheduledRebalanceOn } from '../calculation/calculate-day';
import { type Day } from '../calculation/day';
import { requireHistory } from '../calculation/history';
import { Inputs } from '../calculation/inputs';
import { BenchmarkFields } from '../definition/benchmark';
import { requireBenchmarkDay } from '../definition/benchmark-days';
import { publishedOn } from '../publication/publications';
import { PortfolioRebalanced, RebalanceOrdered } from './rebalance-facts';
import { rebalanceOf, stillHolds } from './rebalance-record';

class RebalancePortfolio extends BenchmarkFields {
  @Field(day(), 'The benchmark day. On one with no rebalance or roll due, this adds one, and needs a reason.')
  date!: IsoDate;
}

function recordOf(facts: Facts, benchmark: string, day: Day | undefined): NewFact[] {
  const rebalance = day && rebalanceOf(benchmark, day);
  const standing = rebalance && facts.find(PortfolioRebalanced, rebalance)?.data;
  return !rebalance || (standing && stillHolds(standing, day)) ? [] : [PortfolioRebalanced.of(rebalance)];
}

/**
 * Orders a rebalance off the schedule. It is recorded even while that day's inputs are missing, as a committee decides
 * before the close.
 */
function extraRebalance(facts: Facts, basis: WholeBasis, date: IsoDate, { reason, warn }: DecisionContext): NewFact[] {
  const { benchmark } = basis.terms;
  if (!basis.extraRebalances.has(date)) {
    if (reason === undefined) {
      const message = `No rebalance of ${benchmark} is due on ${date}. To add one, give a reason.`;
      throw new Refusal('reason-required', message, { field: 'reason' });
    }
    if (publishedOn(facts, benchmark, date))
      warn(`The levels from ${date} are published, and stand until RestateLevels.`);
  }
  const order = RebalanceOrdered.of({ benchmark, date });
  try {
    const previous = requireHistory(facts, benchmark, addDays(date, -1), 'date').days.at(-1);
    const extraRebalances = new Map([[date, facts.logPosition + 1]]);
    const ordered = { ...basisOn(basis, date, previous?.legs ?? []), extraRebalances };
    const inputs = new Inputs((question) => question(facts), ordered);
    return [order, ...recordOf(facts, benchmark, calculateDay(inputs, previous, date))];
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    warn(`The rebalance is ordered, and its notionals will be recorded when the day is published. ${error.message}`);
    return [order];
  }
}

export const rebalancePortfolio = defineCommand({
  type: 'RebalancePortfolio',
  summary: "Record a benchmark's rebalance, with its notionals and trades. Off the schedule, add one.",
  fields: RebalancePortfolio,
  example: { benchmark: 'ig-5y-total-return', date: '2024-04-25' },
  decide(facts, { benchmark, date }, context) {
    const basis = basisOf(facts, benchmark);
    requireBenchmarkDay(basis, date);
    const isDue = date === basis.terms.baseDate || scheduledRebalanceOn(basis, date) !== undefined;
    if (!isDue) return extraRebalance(facts, basis, date, context);
    return recordOf(facts, benchmark, requireHistory(facts, benchmark, date, 'date').days.at(-1));
  },
});
