import { getOrCreate, Refusal } from '@rollbook/conventions';
import { type Cds } from '../cds';
import { readBp } from '../inputs';
import { solve } from '../solve';
import { hazardFromSpread, upfrontFromSpread } from '../standard-model';
import { copula, type Defaults, homogeneousDefaults, namedDefaults } from './default-counts';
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
  #defaults: readonly Defaults[] | undefined;

  constructor(
    private readonly cds: Cds,
    spreadBp: number,
    private readonly pool: Pool & { readonly factor: number },
  ) {
    const upfront = upfrontFromSpread(cds, spreadBp);
    const coupon = readBp('couponBp', cds.couponBp);
    this.#schedule = trancheSchedule(cds);
    this.#hazards = (pool.nameSpreadsBp ?? [spreadBp]).map((each) => hazardFromSpread(cds, each));
    const gapAt = (scale: number): number => {
      const { protection, rpv01 } = this.#wholePool(1, scale);
      return protection - coupon * rpv01 - upfront;
    };
    const slopeAt = (scale: number): number => this.#wholePool(1, scale).protection / scale;
    // With no risk at all, every scale gives the same values.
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
      const gone = this.#chances(scale, years).reduce((sum, chance) => sum + chance) / this.#hazards.length;
      return { loss: (1 - this.cds.recovery) * size * gone, left: size * (1 - gone) };
    });
    return baseLegs(this.#schedule, size, ends);
  }

  #defaultsByPeriod(): Defaults[] {
    const chances = this.#schedule.periods.map(({ years }) => this.#chances(this.hazardScale, years));
    return this.pool.nameSpreadsBp
      ? chances.map(namedDefaults)
      : chances.flat().map(homogeneousDefaults(this.pool.names));
  }

  #value(size: number, correlation: number): TrancheLegs {
    const { names, factor } = this.pool;
    const weight = factor / names;
    const lossEach = (1 - this.cds.recovery) * weight;
    // Any more defaults than this wipe the tranche out, so their chances are not needed one by one.
    const countsOf = copula(names, correlation, Math.min(Math.floor(size / lossEach), names));
    const ends = (this.#defaults ??= this.#defaultsByPeriod()).map((defaults) => {
      let [loss, left] = [size, 0];
      countsOf(defaults).forEach((chance, count) => {
        const unhit = size - count * lossEach;
        loss -= chance * unhit;
        left += chance * Math.min(unhit, factor - count * weight);
      });
      return { loss, left };
    });
    return baseLegs(this.#schedule, size, ends);
  }
}
