import { Refusal } from '@rollbook/conventions';
import { type Cds } from '../cds';
import { badInput, BASIS_POINTS, readFraction } from '../inputs';
import { solve } from '../solve';
import { valueAtSpread } from '../standard-model';
import { type Forward, forwardOf } from './forward';
import { intrinsicPayoff, payoffOnPrice, payoffOnSpread } from './mean-payoff';
import { type IndexOption, type OptionVolatility } from './option-terms';

/** Amounts are fractions of face × the factor at the trade, at cash settlement, for the option's holder. */
export interface OptionValue {
  readonly premium: number;
  /** The index's price for delivery at expiry, with the protection until then. */
  readonly forwardPrice: number;
  /** The price of today's version at which exercise breaks even. Undefined once no name is left. */
  readonly adjustedStrike: number | undefined;
}

export interface OptionRisk {
  /** The rise in the premium for an index spread one basis point wider. */
  readonly spreadDv01: number;
  /** Deep in the money it is 1 for a payer and −1 for a receiver. */
  readonly delta: number;
  /** The rise in the premium for one more point of volatility. */
  readonly vega: number;
}

const MOST_IMPLIED = 5;
const MOST_VOLATILITY = 10;
const POINT = 0.01;

const PAYOFFS = new Map([
  ['spread', payoffOnSpread],
  ['price', payoffOnPrice],
]);

function premiumOf(forward: Forward, of: OptionVolatility['of'], volatility: number): number {
  const { sign, years, discount, share, cost } = forward;
  const payoff = PAYOFFS.get(of);
  if (!payoff) throw badInput('of', 'spread or price', of);
  if (share === 0) return discount * Math.max(-sign * cost, 0);
  const [strike, deviation] = [cost / share, volatility * Math.sqrt(years)];
  return discount * share * (deviation === 0 ? intrinsicPayoff(forward, strike) : payoff(forward, strike, deviation));
}

/** `index` and `spreadBp` are the terms and the quote of the version in force. */
export function valueOption(
  index: Cds,
  spreadBp: number,
  option: IndexOption,
  { of, volatility }: OptionVolatility,
): OptionValue {
  const forward = forwardOf(index, spreadBp, option);
  return {
    premium: premiumOf(forward, of, readFraction('volatility', volatility, MOST_VOLATILITY)),
    forwardPrice: 100 * (1 - forward.upfront),
    adjustedStrike: forward.share === 0 ? undefined : 100 * (1 - forward.cost / forward.share),
  };
}

/** The spread and the volatility are each moved upwards only, as the spread is for the index's DV01. */
export function optionRisk(
  index: Cds,
  spreadBp: number,
  option: IndexOption,
  { of, volatility }: OptionVolatility,
): OptionRisk {
  const forward = forwardOf(index, spreadBp, option);
  const premium = premiumOf(forward, of, readFraction('volatility', volatility, MOST_VOLATILITY));
  const spreadDv01 = premiumOf(forwardOf(index, spreadBp + 1, option), of, volatility) - premium;
  return {
    spreadDv01,
    delta: forward.share === 0 ? 0 : spreadDv01 / (forward.share * valueAtSpread(index, spreadBp).spreadDv01),
    vega: premiumOf(forward, of, volatility + POINT) - premium,
  };
}

/** The volatility, above 0 and at most 5, at which the option is worth a premium. */
export function impliedVolatility(
  index: Cds,
  spreadBp: number,
  option: IndexOption,
  premium: number,
  of: OptionVolatility['of'],
): number {
  if (!Number.isFinite(premium)) throw badInput('premium', 'a number', premium);
  const forward = forwardOf(index, spreadBp, option);
  const premiumAt = (volatility: number): number => premiumOf(forward, of, volatility);
  const gapAt = (volatility: number): number => premiumAt(volatility) - premium;
  const slopeAt = (volatility: number): number => (premiumAt(volatility + POINT) - premiumAt(volatility)) / POINT;
  const guess = of === 'price' ? 0.1 : 0.5;
  const implied = premium > premiumAt(0) ? solve({ gapAt, slopeAt }, guess, 0, MOST_IMPLIED) : undefined;
  if (implied !== undefined) return implied;

  const bp = (value: number): string => `${Number((value * BASIS_POINTS).toFixed(4))} bp`;
  const message =
    forward.years === 0
      ? `At expiry a premium implies no volatility. The option is worth ${bp(premiumAt(0))}.`
      : `No volatility of the ${of} gives a premium of ${bp(premium)}. It must be above ${bp(premiumAt(0))}, ` +
        `the value with no volatility, and at most ${bp(premiumAt(MOST_IMPLIED))}, the value at 500%.`;
  throw new Refusal('no-solution', message, { field: 'premium' });
}
