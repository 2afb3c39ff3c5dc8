import { spreadOf } from '@rollbook/market-data';
import { requireOnTheRun } from '../calculation/basis';
import { type RebalanceKind } from '../calculation/day';
import { dirtyValue } from '../calculation/dirty-value';
import { type Method } from '../calculation/method';
import { type ScheduledStep, stepOn } from './schedule';
import { rebalanceFamily, rollFamily, targetLegs } from './trades';

function kindOf(steps: readonly (ScheduledStep | undefined)[]): RebalanceKind | undefined {
  return (steps.find((step) => step?.kind === 'roll') ?? steps.find((step) => step !== undefined))?.kind;
}

/** The steepener and the flattener: 5Y against 10Y in two families, each of which rolls and rebalances on its own. */
export const steepener: Method = {
  price(inputs, { tracked, tenor, date }, quote) {
    const cds = inputs.cds(tracked.series, tenor, date);
    const spreadBp = spreadOf(cds, quote);
    return { spreadBp, pv: dirtyValue(tracked, cds, spreadBp) };
  },

  open: (inputs, date, level) =>
    inputs.basis.terms.families.flatMap((family) =>
      targetLegs(steepener, inputs, requireOnTheRun(inputs.basis, family, date), { date, level, legs: [] }, date, []),
    ),

  cash: (inputs, { date, level }) => ({ balance: level, spreadPct: inputs.parameter('cashSpreadPct', date) }),

  scheduledOn: (basis, previous, date) =>
    kindOf(basis.terms.families.map((family) => stepOn(basis, family, previous, date))),

  trade(inputs, previous, date, held) {
    const { basis } = inputs;
    const steps = basis.terms.families.map((family) => stepOn(basis, family, previous.date, date));
    const order = basis.extraRebalances.get(date);
    const rebalance = kindOf(steps) ?? (order === undefined ? undefined : 'extra');
    if (!rebalance) return { rebalance, costs: [], legsAt: () => held };

    if (order !== undefined) inputs.sources.push(order);
    const trades = basis.terms.families.map((family, index) => {
      const step = steps[index];
      const legs = held.filter(({ closing }) => closing.family === family);
      if (step?.kind === 'roll') return rollFamily(steepener, inputs, previous, date, legs, step);
      return step || order !== undefined
        ? rebalanceFamily(steepener, inputs, previous, date, legs)
        : { legs, costs: [] };
    });
    return { rebalance, costs: trades.flatMap(({ costs }) => costs), legsAt: () => trades.flatMap(({ legs }) => legs) };
  },
};
