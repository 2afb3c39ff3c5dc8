import { type Decimal, type IsoDate, sumOf, ZERO } from '@rollbook/conventions';
import { spreadOf } from '@rollbook/market-data';
import { type Basis, findOnTheRun, requireOnTheRun } from '../calculation/basis';
import { type Leg, type ClosingPrice, type RebalanceKind, signed } from '../calculation/day';
import { type Inputs } from '../calculation/inputs';
import { closingPriceOf, type Method } from '../calculation/method';
import { removalsBetween, versionHeld } from '../calculation/tracked-series';
import { guideValue } from './guide-value';
import { earlyRollMargin, rollCost, seriesRollMargin } from './roll-cost';

const familyOf = ({ terms }: Basis): string => terms.families[0];

function closingOnTheRun(inputs: Inputs, date: IsoDate): ClosingPrice {
  const { basis } = inputs;
  const tracked = requireOnTheRun(basis, familyOf(basis), date);
  for (const { removal } of tracked.heldRemovals.filter((each) => each.date <= date))
    inputs.sources.push(...removal.sources);
  return closingPriceOf(
    totalReturn,
    inputs,
    { tracked, tenor: basis.terms.exposures[0].tenor, date },
    versionHeld(tracked, date),
  );
}

/** Each close sets the current notional to the leverage times the level. */
function legAt(inputs: Inputs, closing: ClosingPrice, level: Decimal): Leg {
  const { protection } = inputs.basis.terms.exposures[0];
  const current = level.times(inputs.parameter('leverage', closing.date));
  return { closing, protection, notional: closing.factor.isZero() ? ZERO : current.div(closing.factor) };
}

function scheduledOn(basis: Basis, previous: IsoDate, date: IsoDate): RebalanceKind {
  const tracked = findOnTheRun(basis, familyOf(basis), date);
  if (!tracked) return 'daily';
  if (tracked.series.date > previous) return 'roll';
  return removalsBetween(tracked, previous, date).some(({ fromTrades }) => !fromTrades) ? 'early-roll' : 'daily';
}

/** Total and excess return: one leg, always on the run. They differ only in whether cash earns anything. */
export const totalReturn: Method = {
  price(inputs, instrument, quote) {
    const { tracked, tenor, date } = instrument;
    const spreadBp =
      quote.spreadBp === undefined ? spreadOf(inputs.cds(tracked.series, tenor, date), quote) : Number(quote.spreadBp);
    return { spreadBp, pv: guideValue(inputs, instrument, spreadBp) };
  },

  open: (inputs, date, level) => [legAt(inputs, closingOnTheRun(inputs, date), level)],

  /** Interest is earned on the part of the level that is not tied up in the leg. */
  cash(_inputs, { level, legs }) {
    const invested = sumOf(
      legs.map(({ closing, protection, notional }) => signed(protection, notional.times(closing.value))),
    );
    return { balance: level.minus(invested), spreadPct: ZERO };
  },

  scheduledOn,

  trade(inputs, previous, date, held) {
    const rebalance = scheduledOn(inputs.basis, previous.date, date);
    if (rebalance === 'daily') {
      return { rebalance, costs: [], legsAt: (level) => held.map(({ closing }) => legAt(inputs, closing, level)) };
    }
    const next = closingOnTheRun(inputs, date);
    const rolled = previous.level.times(inputs.parameter('leverage', previous.date));
    const margin = rebalance === 'roll' ? seriesRollMargin : earlyRollMargin;
    const { family, tenor } = next;
    const costs = held.map((old) => ({ family, tenor, amount: rolled.times(rollCost(inputs, old, next, margin)) }));
    return { rebalance, costs, legsAt: (level) => [legAt(inputs, next, level)] };
  },
};
