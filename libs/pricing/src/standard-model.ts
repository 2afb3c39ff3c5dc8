import { Refusal } from '@rollbook/conventions';
import { type Cds } from './cds';
import { badInput, BASIS_POINTS, readBp } from './inputs';
import { type HazardNode, Legs } from './legs';

/** Amounts are fractions of the notional at cash settlement, positive when the protection buyer pays. */
export interface Valuation {
  readonly spreadBp: number;
  readonly cleanUpfront: number;
  /** 100 × (1 − clean upfront). */
  readonly cleanPrice: number;
  /** From the last coupon date up to step-in. */
  readonly accruedDays: number;
  readonly accrued: number;
  /** What changes hands: the clean upfront less the accrued. */
  readonly cashAmount: number;
  /** In years: the clean value of a premium of 1 a year. */
  readonly rpv01: number;
  /** The rise in the clean upfront for a spread one basis point wider. */
  readonly spreadDv01: number;
  readonly hazardRate: number;
}

const ONE_FLAT_HAZARD: readonly HazardNode[] = [];
const legs = new Legs();

/** Fits the contract that `legs` was last laid out for, and leaves `legs` valued at the hazard rate returned. */
function fitSpread(spreadBp: number): number {
  const hazard = legs.hazardFor(readBp('spreadBp', spreadBp), 0);
  if (hazard !== undefined) return hazard;
  throw new Refusal(
    'no-solution',
    `No hazard rate gives a spread of ${spreadBp} bp. Check that it is in basis points.`,
    {
      field: 'spreadBp',
    },
  );
}

/** The clean upfront at the spread that was last fitted. */
function upfrontAt(spreadBp: number, coupon: number): number {
  return (spreadBp / BASIS_POINTS - coupon) * legs.rpv01;
}

/** The clean upfront of a conventional spread, by the ISDA standard model. */
export function upfrontFromSpread(cds: Cds, spreadBp: number): number {
  legs.layOut(cds, ONE_FLAT_HAZARD);
  fitSpread(spreadBp);
  return upfrontAt(spreadBp, readBp('couponBp', cds.couponBp));
}

/** The flat hazard rate of a conventional spread. */
export function hazardFromSpread(cds: Cds, spreadBp: number): number {
  legs.layOut(cds, ONE_FLAT_HAZARD);
  return fitSpread(spreadBp);
}

/** The conventional spread of a clean upfront, in basis points. */
export function spreadFromUpfront(cds: Cds, cleanUpfront: number): number {
  if (!Number.isFinite(cleanUpfront)) throw badInput('cleanUpfront', 'a number', cleanUpfront);
  const coupon = readBp('couponBp', cds.couponBp);
  if (legs.layOut(cds, ONE_FLAT_HAZARD).hazardFor(coupon, cleanUpfront) !== undefined && legs.rpv01 > 0) {
    return (legs.protection / legs.rpv01) * BASIS_POINTS;
  }
  const price = (upfront: number): number => Number((100 * (1 - upfront)).toFixed(4));
  throw new Refusal(
    'no-solution',
    `No spread gives a price of ${price(cleanUpfront)}. With this coupon, maturity and recovery, a price lies between ` +
      `about ${price(1 - cds.recovery)} and ${price(-coupon * legs.valueAt(0).rpv01)}.`,
    { field: 'price' },
  );
}

export function valueAtSpread(cds: Cds, spreadBp: number): Valuation {
  const coupon = readBp('couponBp', cds.couponBp);
  const { accruedDays } = legs.layOut(cds, ONE_FLAT_HAZARD);
  const hazardRate = fitSpread(spreadBp);
  const { rpv01 } = legs;
  const cleanUpfront = upfrontAt(spreadBp, coupon);
  const accrued = (coupon * accruedDays) / 360;
  fitSpread(spreadBp + 1);
  return {
    spreadBp,
    cleanUpfront,
    cleanPrice: 100 * (1 - cleanUpfront),
    accruedDays,
    accrued,
    cashAmount: cleanUpfront - accrued,
    rpv01,
    spreadDv01: upfrontAt(spreadBp + 1, coupon) - cleanUpfront,
    hazardRate,
  };
}

export function valueAtUpfront(cds: Cds, cleanUpfront: number): Valuation {
  return valueAtSpread(cds, spreadFromUpfront(cds, cleanUpfront));
}

export function valueAtPrice(cds: Cds, cleanPrice: number): Valuation {
  return valueAtUpfront(cds, 1 - cleanPrice / 100);
}
