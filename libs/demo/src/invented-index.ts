import { Calendar, type Centre, daysBetween, type IsoDate, makeDate, monthOf, yearOf } from '@rollbook/conventions';
import { type CommandInput } from '@rollbook/declarations';
import { type Dice } from './dice';
import { inventedName } from './invented-names';

export interface IndexSketch {
  readonly family: string;
  readonly size: number;
  readonly centres: readonly Centre[];
  readonly rollDay: number;
  /** The number of the series of spring 2021, from which the others count. */
  readonly seriesOfSpring2021: number;
  /** The usual spread of each tenor that is quoted. */
  readonly spreadsBp: Readonly<Record<string, number>>;
  readonly quotedInPrice?: boolean;
  readonly firstName: number;
  readonly legalForm: string;
}

/** The first names of an index are never rolled out, so that a story can count on them. */
const NAMES_KEPT = 12;
const NAMES_REPLACED = 4;
const DAYS_OLD_SERIES_IS_QUOTED = 21;
const MOST_OLD_SERIES_QUOTED = 5;

/** One family's rolls and quotes, day by day. */
export class InventedIndex {
  readonly #calendar: Calendar;
  #names: string[] = [];
  #namesUsed = 0;
  #ownStress = 0;
  #stress = 0;

  constructor(
    readonly sketch: IndexSketch,
    private readonly dice: Dice,
  ) {
    this.#calendar = new Calendar(sketch.centres);
  }

  name(index: number): string {
    return inventedName(this.sketch.firstName + index, this.sketch.legalForm);
  }

  /** The on-the-run series. */
  seriesOn(date: IsoDate): number {
    const spring = this.sketch.seriesOfSpring2021 + 2 * (yearOf(date) - 2021);
    if (date < this.rollDateOf(spring)) return spring - 1;
    return date < this.rollDateOf(spring + 1) ? spring : spring + 1;
  }

  rollDateOf(series: number): IsoDate {
    const halves = series - this.sketch.seriesOfSpring2021;
    return this.#calendar.following(
      makeDate(2021 + Math.floor(halves / 2), halves % 2 === 0 ? 3 : 9, this.sketch.rollDay),
    );
  }

  /** Keeps a name out of later series. */
  drop(entity: unknown): void {
    this.#names = this.#names.filter((name) => name !== entity);
  }

  /** Call it for each weekday in turn. `stress` moves all spreads: 0.1 is a tenth wider than usual. */
  commandsOn(date: IsoDate, stress: number, quoteEverySeries: boolean): CommandInput[] {
    this.#ownStress += -0.02 * this.#ownStress + 0.008 * this.dice.shock();
    this.#stress = stress + this.#ownStress;
    const series = this.seriesOn(date);
    const age = daysBetween(this.rollDateOf(series), date);
    const roll = age === 0 ? [this.#roll(series, date)] : [];
    if (this.#names.length === 0 || !this.#calendar.isOpen(date)) return roll;

    const hasRolledBefore = this.#namesUsed > this.sketch.size;
    const usualOlder = hasRolledBefore && age <= DAYS_OLD_SERIES_IS_QUOTED ? 1 : 0;
    const older = quoteEverySeries ? MOST_OLD_SERIES_QUOTED : usualOlder;
    const quoted = Array.from({ length: older + 1 }, (_, back) => series - back);
    return [...roll, ...quoted.flatMap((each) => this.#quotes(each, date))];
  }

  #roll(series: number, date: IsoDate): CommandInput {
    for (let left = NAMES_REPLACED; left > 0 && this.#names.length > 0; left--) {
      this.#names.splice(NAMES_KEPT + Math.floor(this.dice.fraction() * (this.#names.length - NAMES_KEPT)), 1);
    }
    while (this.#names.length < this.sketch.size) this.#names.push(this.name(this.#namesUsed++));
    return { type: 'RollSeries', family: this.sketch.family, series, date, constituents: [...this.#names] };
  }

  /** How wide spreads stand on the day last played: 1.1 is a tenth wider than usual. */
  widening(years = 5): number {
    // Short tenors move more than long ones.
    return Math.max(0.4, 1 + this.#stress * (1.3 - 0.06 * years));
  }

  /** Of the five-year tenor. */
  maturityOf(series: number): IsoDate {
    const rolled = this.rollDateOf(series);
    return makeDate(yearOf(rolled) + 5, monthOf(rolled) <= 6 ? 6 : 12, 20);
  }

  /** The spread or price on the day last played, as a command gives it. */
  spreadOrPriceOf(series: number, tenor: string, date: IsoDate): { price?: string; spreadBp?: string } {
    const { spreadsBp, quotedInPrice } = this.sketch;
    const years = parseInt(tenor);
    // A series tightens as it ages.
    const yearsAged = daysBetween(this.rollDateOf(series), date) / 365;
    const spreadBp = (spreadsBp[tenor] ?? 0) * this.widening(years) * (1 - (0.8 * yearsAged) / years);
    const price = 100 + ((500 - spreadBp) / 100) * 0.82 * (years + 0.25 - yearsAged);
    return quotedInPrice ? { price: price.toFixed(3) } : { spreadBp: spreadBp.toFixed(3) };
  }

  quoteOf(series: number, tenor: string, date: IsoDate): CommandInput {
    return {
      type: 'RecordQuote',
      family: this.sketch.family,
      series,
      tenor,
      date,
      ...this.spreadOrPriceOf(series, tenor, date),
    };
  }

  #quotes(series: number, date: IsoDate): CommandInput[] {
    return Object.keys(this.sketch.spreadsBp).map((tenor) => this.quoteOf(series, tenor, date));
  }
}
