import { badInput } from '../inputs';
import { interpolate, type Point } from '../interpolate';
import { solve } from '../solve';
import { SAME_POINT } from './pool';
import {
  MOST_CORRELATION,
  type TrancheCorrelations,
  type TrancheModel,
  type TranchePoints,
  type TrancheTerms,
} from './tranche-model';

/** The base correlation at a detachment point as quoted. A default does not move the point. */
export interface CorrelationPoint {
  readonly detach: number;
  readonly correlation: number;
}

/** Linear between the points and flat outside them. One given for 100% is ignored. */
export function correlationsAt(points: readonly CorrelationPoint[], tranche: TranchePoints): TrancheCorrelations {
  const line = points.filter(({ detach }) => detach < 1).map(({ detach, correlation }): Point => [detach, correlation]);
  return { attach: interpolate(line, tranche.attach), detach: interpolate(line, tranche.detach) };
}

/** A par spread is a coupon with an upfront of 0. */
export interface QuotedTranche extends TrancheTerms {
  readonly cleanUpfront: number;
}

export interface UnsolvedTranche extends TranchePoints {
  /** Its upfronts at a correlation of 0 and at `MOST_CORRELATION`. Left out where the ladder has a gap here. */
  readonly upfronts?: readonly [uncorrelated: number, mostCorrelated: number];
}

export interface BootstrappedLadder {
  readonly points: readonly CorrelationPoint[];
  /** The quote less the model, for each tranche that is too senior to imply a correlation. */
  readonly residuals: readonly (TranchePoints & { readonly residual: number })[];
  /** Where the bootstrap stopped. The points below it stand. */
  readonly unsolved?: UnsolvedTranche;
}

const FIRST_GUESS = 0.35;
/** About how fast an equity tranche's upfront falls with its correlation. It only sizes the first step. */
const USUAL_SLOPE = 0.5;
const CLOSE_ENOUGH = 1e-12;

/** Solves a day's base correlations from the bottom of the ladder up, passing over tranches that are wiped out. */
export function bootstrapCorrelations(model: TrancheModel, quotes: readonly QuotedTranche[]): BootstrappedLadder {
  const points: CorrelationPoint[] = [];
  const residuals: BootstrappedLadder['residuals'][number][] = [];
  let reached = { quoted: 0, left: 0 };
  for (const quote of quotes.toSorted((a, b) => a.attach - b.attach)) {
    const { attach, detach, cleanUpfront } = quote;
    if (!Number.isFinite(cleanUpfront)) throw badInput('cleanUpfront', 'a number', cleanUpfront);
    if (attach < reached.quoted) throw badInput('attach', `at least ${reached.quoted}, where the last ends`, attach);
    const left = model.pointsLeft(quote);
    if (left.detach - left.attach > SAME_POINT) {
      if (left.attach - reached.left > SAME_POINT) {
        return { points, residuals, unsolved: { attach: reached.quoted, detach: attach } };
      }
      const known = points.at(-1)?.correlation;
      const upfrontAt = (correlation: number | undefined): number =>
        model.value(quote, { attach: known, detach: correlation }).cleanUpfront;
      if (!model.impliesCorrelation(quote)) {
        residuals.push({ attach, detach, residual: cleanUpfront - upfrontAt(known) });
      } else {
        const gapAt = (correlation: number): number => {
          const gap = cleanUpfront - upfrontAt(correlation);
          return Math.abs(gap) < CLOSE_ENOUGH ? 0 : gap;
        };
        const correlation = solve({ gapAt, slopeAt: () => USUAL_SLOPE }, known ?? FIRST_GUESS, 0, MOST_CORRELATION);
        if (correlation === undefined) {
          const upfronts = [upfrontAt(0), upfrontAt(MOST_CORRELATION)] as const;
          return { points, residuals, unsolved: { attach, detach, upfronts } };
        }
        points.push({ detach, correlation });
      }
      reached = { quoted: detach, left: left.detach };
    }
  }
  return { points, residuals };
}
