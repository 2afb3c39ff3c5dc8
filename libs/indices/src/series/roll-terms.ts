import {
  addMonths,
  type Centre,
  CENTRES,
  type Currency,
  type DecimalString,
  listed,
  maturityAnchor,
  Refusal,
  type Tenor,
  tenorMonths,
} from '@rollbook/conventions';
import { type Family } from '../families/family';
import { ladderOf, ladderOfPoints } from './ladder';
import { type RollTerms } from './roll-fields';
import { isSpring } from './roll-schedule';
import { type Roll, type SeriesTenor, type RolledTranche } from './series-rolled';

/** CDX.EM paid in June and December only, until the series that rolled from this day. */
const EMERGING_MARKETS_QUARTERLY_FROM = '2009-09-20';

/** What the first release assumed for CDX.EM. */
const FORMER_EMERGING_MARKETS_RECOVERY_PCT = '40';

export const inTenorOrder = (tenors: Iterable<Tenor>): Tenor[] =>
  [...new Set(tenors)].sort((a, b) => tenorMonths(a) - tenorMonths(b));

function missingTerm({ family }: Family, field: string, of = ''): Refusal {
  return new Refusal('term-required', `${family} has no standard ${field}, so the roll must give it${of}.`, { field });
}

function tenorsOf(family: Family, command: RollTerms, medians: Record<Tenor, DecimalString>): SeriesTenor[] {
  const { date, couponBp: coupon, maturities = {} } = command;
  const tenors = inTenorOrder(command.tenors ?? [...family.tenors, ...Object.keys({ ...maturities, ...medians })]);
  const coupons = typeof coupon === 'object' ? coupon : {};
  for (const [field, byTenor] of Object.entries({ couponBp: coupons, maturities })) {
    const stray = Object.keys(byTenor).find((tenor) => !tenors.includes(tenor));
    if (stray === undefined) continue;
    const message = `${field} gives ${stray}, but the tenors are ${listed(tenors)}. Drop it, or add it to tenors.`;
    throw new Refusal('unknown-tenor', message, { field });
  }
  return tenors.map((tenor) => {
    const couponBp = (typeof coupon === 'string' ? coupon : coupons[tenor]) ?? medians[tenor] ?? family.couponBp;
    if (couponBp === undefined) throw missingTerm(family, 'couponBp', ` for ${tenor}, or leave that out of tenors`);
    const maturity = maturities[tenor] ?? addMonths(maturityAnchor(date), tenorMonths(tenor));
    if (maturity > date) return { tenor, maturity, couponBp };
    const message = `maturities gives ${maturity} for ${tenor}. It must be after the roll on ${date}.`;
    throw new Refusal('maturity-before-roll', message, { field: 'maturities' });
  });
}

function tranchesOf({ family, tranchePoints }: Family, { date, tranches }: RollTerms): RolledTranche[] {
  if (typeof tranches === 'object') return ladderOf(tranches, 'tranches');
  if (tranches === true && tranchePoints.length === 0) {
    const message = `${family} has no standard tranches. List them in tranches, such as 0-3 and 3-7.`;
    throw new Refusal('term-required', message, { field: 'tranches' });
  }
  const takesFamilyLadder = tranches ?? !isSpring(date);
  return takesFamilyLadder ? ladderOfPoints(tranchePoints, 'tranches') : [];
}

/** Dollars cannot move on a holiday in New York, whatever the family. */
function centresOf({ centres }: Pick<Family, 'centres'>, currency: Currency): readonly Centre[] {
  return currency === 'USD' ? CENTRES.filter((centre) => centre === 'NewYork' || centres.includes(centre)) : centres;
}

/**
 * A family's defaults for one roll. A repeat or a correction keeps those of the release that stored the roll,
 * where they have since changed.
 */
export function defaultsOf(
  family: Family,
  { currency = family.currency }: RollTerms,
  standing: Roll | undefined,
): Family {
  const centres = centresOf(family, currency);
  const lacksOnlyNewYork = standing?.currency === currency && centresOf(standing, currency).join() === centres.join();
  const hasFormerRecovery =
    family.family === 'CDX.EM' && standing?.recoveryPct === FORMER_EMERGING_MARKETS_RECOVERY_PCT;
  return {
    ...family,
    centres: lacksOnlyNewYork ? standing.centres : centres,
    recoveryPct: hasFormerRecovery ? standing.recoveryPct : family.recoveryPct,
  };
}

/** What the roll says, else the dealers' median coupons, else the family's defaults. */
export function resolveTerms(
  family: Family,
  command: RollTerms,
  medians: Record<Tenor, DecimalString>,
): Omit<Roll, 'constituents'> {
  const { series, date, recoveryPct = family.recoveryPct } = command;
  const tenors = tenorsOf(family, command, medians);
  if (recoveryPct === undefined) throw missingTerm(family, 'recoveryPct');
  return {
    family: family.family,
    series,
    date,
    currency: command.currency ?? family.currency,
    centres: family.centres,
    tier: family.tier,
    kinds: family.kinds,
    recoveryPct,
    quotedIn: command.quotedIn ?? family.quotedIn,
    couponMonths: family.family === 'CDX.EM' && date < EMERGING_MARKETS_QUARTERLY_FROM ? 6 : 3,
    tenors,
    tranches: tranchesOf(family, command),
  };
}
