import { Decimal, sumOf } from './decimal';
import { DIGITS_A_GROUP, firstPlaceOf } from './digit-groups';

/**
 * The sum of very many amounts. Each `plus` would copy two numbers, so this adds up their digits place
 * by place, and carries only at the end. The sums are whole numbers, exact for 900 million amounts.
 */
export class RunningTotal {
  readonly #byPlace = new Map<number, { sum: number }>();

  add(amount: Decimal): void {
    let place = firstPlaceOf(amount);
    for (const group of amount.d) {
      let column = this.#byPlace.get(place);
      if (!column) this.#byPlace.set(place, (column = { sum: 0 }));
      column.sum += amount.s * group;
      place--;
    }
  }

  get value(): Decimal {
    return sumOf(Array.from(this.#byPlace, ([place, { sum }]) => new Decimal(`${sum}e${place * DIGITS_A_GROUP}`)));
  }
}
