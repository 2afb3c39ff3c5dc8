import { Refusal } from '@rollbook/conventions';
import { normalDistribution } from '../normal';
import { solve } from '../solve';
import { type Forward } from './forward';
import { evenNormalNodes, normalNodes } from './normal-integral';

// Each function gives the mean payoff on a unit of today's index. `strike` is the adjusted strike as an upfront,
// and `deviation` is the volatility times the square root of the years to expiry.

export const intrinsicPayoff = ({ sign, upfront }: Forward, strike: number): number =>
  Math.max(sign * (upfront - strike), 0);

/** Black's formula, on a lognormal price. */
export function payoffOnPrice(forward: Forward, strike: number, deviation: number): number {
  const { sign, upfront } = forward;
  if (strike >= 1 || upfront >= 1) return intrinsicPayoff(forward, strike);
  const d1 = Math.log((1 - upfront) / (1 - strike)) / deviation + deviation / 2;
  const [paid, received] = [normalDistribution(sign * (deviation - d1)), normalDistribution(-sign * d1)];
  return sign * ((1 - strike) * paid - (1 - upfront) * received);
}

/** Standard deviations on each side. */
const REACH = 8;
/** The logarithm of the median hazard rate lies within this of 0. */
const LOG_REACH = 200;
/** The widest steps, in standard deviations and in the logarithm of the hazard rate, that sum to within 1e-12. */
const WIDEST_STEP = 0.65;
const WIDEST_LOG_STEP = 0.27;
const CLOSE_ENOUGH = 1e-13;

/** Pedersen's model: the hazard rate at expiry is lognormal, about a median at which the index is worth its forward. */
export function payoffOnSpread(forward: Forward, strike: number, deviation: number): number {
  const { sign, upfront, upfrontAt, hazard, years } = forward;
  if (hazard === 0) return intrinsicPayoff(forward, strike);
  const parts = Math.ceil(deviation);
  const meanOver = (nodes: ReturnType<typeof normalNodes>, logMedian: number, less: number): number => {
    let sum = 0;
    for (const { x, weight } of nodes) sum += weight * (upfrontAt(Math.exp(logMedian + deviation * x)) - less);
    return Math.abs(sum) < CLOSE_ENOUGH ? 0 : sum;
  };
  const slopeAt = (log: number): number => (upfrontAt(Math.exp(log + 0.01)) - upfrontAt(Math.exp(log))) / 0.01;
  const logRateOf = (target: number, guess: number, least: number, most: number): number | undefined =>
    solve({ gapAt: (log) => upfrontAt(Math.exp(log)) - target, slopeAt }, guess, least, most);

  const all = evenNormalNodes(REACH, Math.min(WIDEST_STEP, WIDEST_LOG_STEP / deviation));
  const logMean = logRateOf(upfront, Math.log(hazard * (1 + years / 5)), -LOG_REACH, LOG_REACH) ?? Math.log(hazard);
  const toForward = { gapAt: (log: number) => meanOver(all, log, upfront), slopeAt: () => slopeAt(logMean) };
  const logMedian = solve(toForward, logMean - deviation ** 2 / 2, -LOG_REACH, LOG_REACH);
  if (logMedian === undefined) {
    const message = "No hazard rate at expiry gives the index's forward price. Check the spread and the volatility.";
    throw new Refusal('no-solution', message, { field: 'volatility' });
  }

  const [least, most] = [logMedian - deviation * REACH, logMedian + deviation * REACH];
  const logStrike = logRateOf(strike, logMean, least, most) ?? (upfrontAt(Math.exp(least)) > strike ? least : most);
  const boundary = (logStrike - logMedian) / deviation;
  const exercised = sign > 0 ? normalNodes(boundary, REACH, parts) : normalNodes(-REACH, boundary, parts);
  return Math.max(sign * meanOver(exercised, logMedian, strike), 0);
}
