import { type Cds } from '../cds';
import { badInput, readBp, readFraction } from '../inputs';
import { valueAtSpread } from '../standard-model';
import { BaseTranches } from './base-tranches';
import { type Pool, readPool, SAME_POINT } from './pool';
import { type TrancheLegs } from './tranche-legs';

export const MOST_CORRELATION = 0.99;

/** Points as quoted, in fractions of the pool at launch: 0.03 and 0.07. */
export interface TranchePoints {
  readonly attach: number;
  readonly detach: number;
}

export interface TrancheTerms extends TranchePoints {
  readonly couponBp: number;
}

/** The base correlations at a tranche's two points. A point at the bottom or the top of the pool needs none. */
export type TrancheCorrelations = Partial<TranchePoints>;

/** Amounts are fractions of the tranche's current notional at cash settlement, for the protection buyer. */
export interface TrancheValue extends TrancheLegs {
  /** The share of the tranche that is still outstanding. */
  readonly factor: number;
  readonly cleanUpfront: number;
}

export interface TrancheRisk {
  /** The rise in the clean upfront for an index spread one basis point wider. */
  readonly spreadDv01: number;
  /** The current notional of index that has the same DV01 as one of the tranche. */
  readonly delta: number;
}

/** The one-factor Gaussian copula, for the tranches of one index on one day. */
export class TrancheModel {
  readonly #pool: ReturnType<typeof readPool>;
  #bases: BaseTranches | undefined;
  #wider: TrancheModel | undefined;

  /** `index` and `spreadBp` are the index's own terms and quote. */
  constructor(
    readonly index: Cds,
    readonly spreadBp: number,
    pool: Pool,
  ) {
    this.#pool = readPool(pool);
  }

  /** What every name's hazard rate is multiplied by, so that the whole pool is worth the index. */
  get hazardScale(): number {
    return this.#baseTranches.hazardScale;
  }

  /** False for a tranche that is wiped out, and for one that reaches the most that the names left can lose. */
  impliesCorrelation(tranche: TranchePoints): boolean {
    const { attach, detach } = this.pointsLeft(tranche);
    return detach - attach > SAME_POINT && detach < (1 - this.index.recovery) * this.#pool.factor - SAME_POINT;
  }

  /** Where the points stand after the pool's losses and recoveries, still in fractions of the pool at launch. */
  pointsLeft({ attach, detach }: TranchePoints): TranchePoints {
    if (readFraction('attach', attach) >= readFraction('detach', detach)) {
      throw badInput('detach', `above attach, which is ${attach}`, detach);
    }
    const { loss, factor } = this.#pool;
    const left = (point: number): number => Math.min(Math.max(point - loss, 0), factor);
    return { attach: left(attach), detach: left(detach) };
  }

  /** A negative protection leg is an arbitrage in the correlations, and is given as it is. */
  value(tranche: TrancheTerms, correlations: TrancheCorrelations): TrancheValue {
    const coupon = readBp('couponBp', tranche.couponBp);
    const { attach, detach } = this.pointsLeft(tranche);
    const width = detach - attach;
    if (width <= SAME_POINT) return { factor: 0, protection: 0, rpv01: 0, cleanUpfront: 0 };
    const below = this.#base(attach, 'correlations.attach', correlations.attach);
    const through = this.#base(detach, 'correlations.detach', correlations.detach);
    const protection = (through.protection - below.protection) / width;
    const rpv01 = (through.rpv01 - below.rpv01) / width;
    const factor = width / (tranche.detach - tranche.attach);
    return { factor, protection, rpv01, cleanUpfront: protection - coupon * rpv01 };
  }

  /** The correlations and the names' own spreads are held, and the hazard rates scaled again. */
  risk(tranche: TrancheTerms, correlations: TrancheCorrelations): TrancheRisk {
    const wider = (this.#wider ??= new TrancheModel(this.index, this.spreadBp + 1, this.#pool));
    const spreadDv01 = wider.value(tranche, correlations).cleanUpfront - this.value(tranche, correlations).cleanUpfront;
    return { spreadDv01, delta: spreadDv01 / valueAtSpread(this.index, this.spreadBp).spreadDv01 };
  }

  get #baseTranches(): BaseTranches {
    return (this.#bases ??= new BaseTranches(this.index, this.spreadBp, this.#pool));
  }

  #base(size: number, field: string, correlation: number | undefined): TrancheLegs {
    if (size <= SAME_POINT) return { protection: 0, rpv01: 0 };
    if (size >= this.#pool.factor - SAME_POINT) return this.#baseTranches.whole;
    if (correlation === undefined) throw badInput(field, 'given for a point inside the pool', correlation);
    return this.#baseTranches.upTo(size, readFraction(field, correlation, MOST_CORRELATION));
  }
}
