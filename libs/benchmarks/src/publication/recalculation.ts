import { type IsoDate } from '@rollbook/conventions';
import { type Facts, sameValue } from '@rollbook/declarations';
import { nextDay } from '../calculation/calculate-day';
import { type Day } from '../calculation/day';
import { FIXING_NAMES, type FixingNames, type History, historyThrough } from '../calculation/history';

/** The days that the last publication was checked against, and the facts known when it was made. */
interface Relied {
  readonly known: Facts;
  readonly benchmark: string;
  readonly names: FixingNames;
  readonly days: readonly Day[];
}

/** Works each day out again from the one before, with nothing remembered. */
function confirm({ known, benchmark, names, days }: Relied, from: number): void {
  const facts = known.withMemos(new Map());
  for (const day of days.slice(from)) {
    const again = nextDay((question) => question(facts), benchmark, days[day.ordinal - 2], FIXING_NAMES[names]);
    if (sameValue(day, again)) continue;
    throw new Error(`The level of ${benchmark} on ${day.date} comes out in two ways at position ${known.logPosition}`);
  }
}

/**
 * Calculates levels for verification, using nothing that the running ledger has cached. Starting from the base date
 * for each publication would take hours, so it reuses its own days from one publication to the next. To check that
 * reuse, it calculates each day once more, with no cache, from the last facts for which the day was used.
 */
export class Recalculation {
  readonly #memos = new Map<object, unknown>();
  readonly #relied = new Map<string, Relied>();

  through(facts: Facts, benchmark: string, date: IsoDate, names: FixingNames): History {
    const known = facts.withMemos(this.#memos);
    const history = historyThrough(known, benchmark, date, names);
    const { days } = history;
    const key = `${names} ${benchmark}`;
    const last = this.#relied.get(key);
    if (last) confirm(last, last.days.findLastIndex((day, index) => day === days[index]) + 1);
    this.#relied.set(key, { known, benchmark, names, days });
    return history;
  }

  confirmAll(): void {
    for (const relied of this.#relied.values()) confirm(relied, 0);
    this.#relied.clear();
  }
}
