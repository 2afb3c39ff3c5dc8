import { type DayNumber, fromDayNumber, type IsoDate, Refusal } from '@rollbook/conventions';
import { badInput, readDay } from './inputs';

export interface DiscountFactor {
  readonly date: IsoDate;
  readonly factor: number;
}

/** Discount factors whose logarithm is linear between nodes. The last slope carries on past the last node. */
export class DiscountCurve {
  /** The curve's own date, then each node's. */
  readonly #days: DayNumber[];
  readonly #logFactors = [0];

  /** Nodes may come in any order. One on the curve's own date must be 1, and may be left out. */
  constructor(
    readonly date: IsoDate,
    factors: readonly DiscountFactor[],
  ) {
    const firstDay = readDay('date', date);
    this.#days = [firstDay];
    const nodes = factors.map((node) => ({ ...node, day: readDay('date', node.date) })).sort((a, b) => a.day - b.day);
    for (const { date: nodeDate, day, factor } of nodes) {
      if (day === firstDay && factor === 1) continue;
      if (!(factor > 0 && factor < Infinity)) throw badInput(`The discount factor of ${nodeDate}`, 'above 0', factor);
      if (day <= firstDay)
        throw badCurve(`The curve starts at 1 on ${date}, so it cannot be ${factor} on ${nodeDate}.`);
      if (day === this.#days.at(-1)) throw badCurve(`The curve has two discount factors for ${nodeDate}. Keep one.`);
      this.#days.push(day);
      this.#logFactors.push(Math.log(factor));
    }
    if (this.#days.length < 2) throw badCurve(`The curve needs a discount factor for a date after ${date}.`);
  }

  /** The nodes after the curve's own date. */
  get factors(): DiscountFactor[] {
    return this.#days.slice(1).map((day) => ({ date: fromDayNumber(day), factor: Math.exp(this.logFactor(day)) }));
  }

  factorOn(date: IsoDate): number {
    return Math.exp(this.logFactor(readDay('date', date)));
  }

  logFactor(day: DayNumber): number {
    const days = this.#days;
    let node = 1;
    while (node < days.length - 1 && (days[node] as number) < day) node++;
    const from = days[node - 1] as number;
    const start = this.#logFactors[node - 1] as number;
    return start + (((this.#logFactors[node] as number) - start) * (day - from)) / ((days[node] as number) - from);
  }

  /** The first node strictly after the day; Infinity if there is none. */
  nodeAfter(day: DayNumber): DayNumber {
    for (const node of this.#days) if (node > day) return node;
    return Infinity;
  }
}

const badCurve = (message: string): Refusal => new Refusal('invalid-curve', message, { field: 'factors' });

/** What 1 paid on a later day is worth on an earlier one, on a curve or at a flat rate. A day may have a fraction. */
export function discountBetween(discount: number | DiscountCurve, from: DayNumber, to: DayNumber): number {
  if (typeof discount === 'number') return Math.exp((discount * (from - to)) / 365);
  return Math.exp(discount.logFactor(to) - discount.logFactor(from));
}
