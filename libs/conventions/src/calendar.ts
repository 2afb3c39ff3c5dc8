import { addDays, type IsoDate, isWeekend, yearOf } from './dates';
import { londonHolidays } from './holidays/london';
import { newYorkHolidays } from './holidays/new-york';
import { targetHolidays } from './holidays/target';
import { tokyoHolidays } from './holidays/tokyo';

/** Frozen under a digest test, as stored figures were worked out on them. A later change of holiday is a command. */
const HOLIDAY_RULES = {
  London: londonHolidays,
  NewYork: newYorkHolidays,
  TARGET: targetHolidays,
  Tokyo: tokyoHolidays,
};

export type Centre = keyof typeof HOLIDAY_RULES;
export const CENTRES = Object.keys(HOLIDAY_RULES) as Centre[];

export interface CentreDay {
  readonly centre: Centre;
  readonly date: IsoDate;
}

/** The days on which every one of some centres is open. With no centre, that is Monday to Friday. */
export class Calendar {
  readonly #holidaysByYear = new Map<number, ReadonlySet<IsoDate>>();

  constructor(
    readonly centres: readonly Centre[],
    /** Closing days that the rules don't know. */
    private readonly addedHolidays: readonly IsoDate[] = [],
    /** Holidays by the rules on which a centre opens after all. */
    private readonly openedDays: readonly CentreDay[] = [],
  ) {}

  /** The same calendar, closed on some more days. */
  closedOn(dates: readonly IsoDate[]): Calendar {
    return new Calendar(this.centres, [...this.addedHolidays, ...dates], this.openedDays);
  }

  isOpen(date: IsoDate): boolean {
    return !isWeekend(date) && !this.#holidaysIn(yearOf(date)).has(date);
  }

  /** The date itself if open, else the next business day. */
  following(date: IsoDate): IsoDate {
    return this.isOpen(date) ? date : this.after(date);
  }

  /** The `count`-th business day strictly after the date, which need not be open. */
  after(date: IsoDate, count = 1): IsoDate {
    return this.#step(date, count, 1);
  }

  /** The `count`-th business day strictly before the date, which need not be open. */
  before(date: IsoDate, count = 1): IsoDate {
    return this.#step(date, count, -1);
  }

  /** Includes both ends where they are open. */
  openDays(from: IsoDate, through: IsoDate): IsoDate[] {
    const days: IsoDate[] = [];
    for (let day = this.following(from); day <= through; day = this.after(day)) days.push(day);
    return days;
  }

  #step(from: IsoDate, count: number, direction: 1 | -1): IsoDate {
    let date = from;
    for (let left = count; left > 0;) {
      date = addDays(date, direction);
      if (this.isOpen(date)) left--;
    }
    return date;
  }

  #holidaysIn(year: number): ReadonlySet<IsoDate> {
    let holidays = this.#holidaysByYear.get(year);
    if (!holidays) {
      const byRules = this.centres.flatMap((centre) =>
        HOLIDAY_RULES[centre](year).filter(
          (date) => !this.openedDays.some((opened) => opened.centre === centre && opened.date === date),
        ),
      );
      holidays = new Set([...byRules, ...this.addedHolidays]);
      this.#holidaysByYear.set(year, holidays);
    }
    return holidays;
  }
}

export const WEEKDAYS = new Calendar([]);
