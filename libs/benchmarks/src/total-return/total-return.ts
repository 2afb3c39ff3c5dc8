import { type Decimal, type IsoDate, sumOf, ZERO } from '@rollbook/conventions';
import { spreadOf } from '@rollbook/market-data';
import { type Basis, findOnTheRun, requireOnTheRun } from '../calculation/basis';
import { type Leg, type Mark, type RebalanceKind, signed } from '../calculation/day';
import { type Inputs } from '../calculation/inputs';
import { markOf, type Method } from '../calculation/method';
import { leaversBetween, versionHeld } from '../calculation/tracked-series';
import { guideValue } from './guide-value';
import { earlyRollMargin, rollCost, seriesRollMargin } from './roll-cost';

const familyOf = ({ terms }: Basis): string => terms.families[0];

function markOnTheRun(inputs: Inputs, date: IsoDate): Mark {
  const { basis } = inputs;
  const tracked = requireOnTheRun(basis, familyOf(basis), date);
  for (const { removal } of tracked.leavers.filter((leaver) => leaver.date <= date))
    inputs.sources.push(...removal.sources);
  return markOf(
    totalReturn,
    inputs,
    { tracked, tenor: basis.terms.exposures[0].tenor, date },
    versionHeld(tracked, date),
  );
}

/** Each close sets the current notional to the leverage times the level. */
function legAt(inputs: Inputs, mark: Mark, level: Decimal): Leg {
  const { protection } = inputs.basis.terms.exposures[0];
  const current = level.times(inputs.parameter('leverage', mark.date));
  return { mark, protection, notional: mark.factor.isZero() ? ZERO : current.div(mark.factor) };
}

function scheduledOn(basis: Basis, previous: IsoDate, date: IsoDate): RebalanceKind {
  const tracked = findOnTheRun(basis, familyOf(basis), date);
  if (!tracked) return 'daily';
  if (tracked.series.date > previous) return 'roll';
  return leaversBetween(tracked, previous, date).some(({ exit }) => !exit) ? 'early-roll' : 'daily';
}

/** Total and excess return: one leg, always on the run. They differ only in whether cash earns anything. */
export const totalReturn: Method = {
  price(inputs, instrument, quote) {
    const { tracked, tenor, date } = instrument;
    const spreadBp =
      quote.spreadBp === undefined
        ? spreadOf(inputs.contract(tracked.series, tenor, date), quote)
        : Number(quote.spreadBp);
    return { spreadBp, pv: guideValue(inputs, instrument, spreadBp) };
  },

  open: (inputs, date, level) => [legAt(inputs, markOnTheRun(inputs, date), level)],

  /** Whatever is not tied up in the leg. */
  cash(_inputs, { level, legs }) {
    const invested = sumOf(
      legs.map(({ mark, protection, notional }) => signed(protection, notional.times(mark.value))),
    );
    return { balance: level.minus(invested), spreadPct: ZERO };
  },

  scheduledOn,

  trade(inputs, previous, date, held) {
    const rebalance = scheduledOn(inputs.basis, previous.date, date);
    if (rebalance === 'daily') {
      return { rebalance, costs: [], legsAt: (level) => held.map(({ mark }) => legAt(inputs, mark, level)) };
    }
    const next = markOnTheRun(inputs, date);
    const rolled = previous.level.times(inputs.parameter('leverage', previous.date));
    const margin = rebalance === 'roll' ? seriesRollMargin : earlyRollMargin;
    const { family, tenor } = next;
    const costs = held.map((old) => ({ family, tenor, amount: rolled.times(rollCost(inputs, old, next, margin)) }));
    return { rebalance, costs, legsAt: (level) => [legAt(inputs, next, level)] };
  },
};
