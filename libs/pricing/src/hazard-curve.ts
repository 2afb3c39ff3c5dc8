import { compareText, type IsoDate, Refusal, toDayNumber } from '@rollbook/conventions';
import { type Cds } from './cds';
import { BASIS_POINTS, readBp, readDay } from './inputs';
import { type HazardNode, Legs } from './legs';

export interface ParSpread {
  readonly maturity: IsoDate;
  readonly spreadBp: number;
}

/** What one name's contracts of every maturity have in common. */
export type NameMarket = Pick<Cds, 'tradeDate' | 'recovery' | 'discount'>;

export interface CurveValuation {
  readonly cleanUpfront: number;
  readonly rpv01: number;
  readonly parSpreadBp: number;
}

const legs = new Legs();

/** One name's hazard rates: flat between quoted maturities, and the last one beyond them. */
export class HazardCurve {
  readonly #nodes: HazardNode[] = [];

  /** Bootstraps from the shortest maturity, so that each quoted contract is worth nothing at its spread. */
  constructor(
    private readonly market: NameMarket,
    spreads: readonly ParSpread[],
  ) {
    if (spreads.length === 0) throw new Refusal('invalid-curve', 'A hazard curve needs at least one spread.');
    for (const { maturity, spreadBp } of spreads.toSorted((a, b) => compareText(a.maturity, b.maturity))) {
      legs.layOut({ ...market, maturity }, this.#nodes);
      const day = toDayNumber(maturity);
      if (day === this.#nodes.at(-1)?.day) throw new Refusal('invalid-curve', `${maturity} has two spreads. Keep one.`);
      const rate = legs.hazardFor(readBp('spreadBp', spreadBp), 0);
      if (rate === undefined) {
        const message = `No hazard rate fits ${spreadBp} bp to ${maturity} after the shorter maturities. Check those spreads.`;
        throw new Refusal('no-solution', message, { field: 'spreadBp' });
      }
      this.#nodes.push({ day, rate });
    }
  }

  /** The chance that the name has not defaulted by the end of the day. */
  survivalTo(date: IsoDate): number {
    const end = readDay('date', date);
    let [from, risk] = [toDayNumber(this.market.tradeDate), 0];
    for (const node of this.#nodes) {
      const to = node === this.#nodes.at(-1) ? end : Math.min(node.day, end);
      if (to > from) [from, risk] = [to, risk + (node.rate * (to - from)) / 365];
    }
    return Math.exp(-risk);
  }

  /** A contract on this name, of any maturity and coupon. */
  value(maturity: IsoDate, couponBp: number): CurveValuation {
    legs.layOut({ ...this.market, maturity }, this.#nodes);
    const { protection, rpv01 } = legs.valueAt(this.#nodes.at(-1)?.rate ?? 0);
    return {
      cleanUpfront: protection - readBp('couponBp', couponBp) * rpv01,
      rpv01,
      parSpreadBp: (protection / rpv01) * BASIS_POINTS,
    };
  }
}
