import { getOrCreate, Refusal } from '@rollbook/conventions';
import { type Cds } from '../cds';
import { readBp } from '../inputs';
import { solve } from '../solve';
import { hazardFromSpread, upfrontFromSpread } from '../standard-model';
import { copulaOf, type PoolDefaults } from './copula';
import { homogeneousDefaults } from './homogeneous-defaults';
import { namedDefaults } from './named-defaults';
import { type Pool } from './pool';
import { baseLegs, type TrancheLegs, type TrancheSchedule, trancheSchedule } from './tranche-legs';

const LEAST_SCALE = 0.01;
const MOST_SCALE = 100;

/** The tranches that start at 0, on a pool whose hazard rates are scaled so that all of it is worth the index. */
export class BaseTranches {
  readonly hazardScale: number;
  readonly #schedule: TrancheSchedule;
  readonly #hazards: readonly number[];
  readonly #valued = new Map<string, TrancheLegs>();
  #defaults: PoolDefaults | undefined;

  constructor(
    private readonly cds: Cds,
    spreadBp: number,
    private readonly pool: Pool & { readonly factor: number },
  ) {
    const upfront = upfrontFromSpread(cds, spreadBp);
    const coupon = readBp('couponBp', cds.couponBp);
    this.#schedule = trancheSchedule(cds);
    this.#hazards = (pool.nameSpreadsBp ?? [spreadBp]).map((each) => hazardFromSpread(cds, each));
    let tried: TrancheLegs;
    const gapAt = (scale: number): number => {
      tried = this.#wholePool(1, scale);
      return tried.protection - coupon * tried.rpv01 - upfront;
    };
    const slopeAt = (scale: number): number => tried.protection / scale;
    // At a spread of zero, every scale gives the same values.
    const isRiskless = spreadBp === 0 && this.#hazards.every((hazard) => hazard === 0);
    const scale = isRiskless ? 1 : solve({ gapAt, slopeAt }, 1, LEAST_SCALE, MOST_SCALE);
    if (scale === undefined) {
      const message = `The names' spreads cannot be scaled to the index's ${spreadBp} bp. Check that all are in basis points.`;
      throw new Refusal('no-solution', message, { field: 'spreadBp' });
    }
    this.hazardScale = scale;
  }

  /** The base tranche that is all of the pool. It needs no correlation. */
  get whole(): TrancheLegs {
    return this.#wholePool(this.pool.factor, this.hazardScale);
  }

  /** Two tranches that meet at a point share its base tranche, so each is valued once. */
  upTo(size: number, correlation: number): TrancheLegs {
    return getOrCreate(this.#valued, `${size} ${correlation}`, () => this.#value(size, correlation));
  }

  #chances(scale: number, years: number): number[] {
    return this.#hazards.map((hazard) => -Math.expm1(-scale * hazard * years));
  }

  #wholePool(size: number, scale: number): TrancheLegs {
    const ends = this.#schedule.periods.map(({ years }) => {
      let gone = 0;
      for (const hazard of this.#hazards) gone -= Math.expm1(-scale * hazard * years) / this.#hazards.length;
      return { loss: (1 - this.cds.recovery) * size * gone, left: size * (1 - gone) };
    });
    return baseLegs(this.#schedule, size, ends);
  }

  #poolDefaults(): PoolDefaults {
    const chances = this.#schedule.periods.map(({ years }) => this.#chances(this.hazardScale, years));
    return this.pool.nameSpreadsBp ? namedDefaults(chances) : homogeneousDefaults(this.pool.names, chances.flat());
  }

  #value(size: number, correlation: number): TrancheLegs {
    const { names, factor } = this.pool;
    const weightEach = factor / names;
    const lossEach = (1 - this.cds.recovery) * weightEach;
    const tranche = { size, factor, weightEach, lossEach, mostDefaults: Math.min(Math.floor(size / lossEach), names) };
    const expectations = (this.#defaults ??= this.#poolDefaults())(tranche, copulaOf(names, correlation));
    const ends = expectations.map(({ unhit, left }) => ({ loss: size - unhit, left }));
    return baseLegs(this.#schedule, size, ends);
  }
}
