import { fromDayNumber, type IsoDate, toDayNumber, utcDateOf } from '@rollbook/conventions';
import { type Fact, type Facts } from '@rollbook/declarations';
import { perReading } from '../contracts/per-reading';

/** More days than the calendar has. */
const FIRST_STRIDE = 2 ** 17;

const atEndOf = perReading((facts, day: number) =>
  facts.at(facts.book.positionAt(`${fromDayNumber(day)}T23:59:59.999Z`)),
);

/**
 * The day, since a settlement, on which the ledger came to give what it gives now. It bisects the
 * days of recording on a fixed grid, so the answer stays put as the log grows.
 */
export function dayOfCorrection(facts: Facts, settlement: Fact, isAsNow: (then: Facts) => boolean): IsoDate {
  const dayOf = (fact: Fact): number => toDayNumber(utcDateOf(fact.recordedAt));
  const [first, last] = [dayOf(settlement), dayOf(facts.head ?? settlement)];
  let lastUnchanged = -1;
  for (let stride = FIRST_STRIDE; stride >= 1; stride /= 2) {
    const day = lastUnchanged + stride;
    if (day < first || (day < last && !isAsNow(atEndOf(facts, day)))) lastUnchanged = day;
  }
  return fromDayNumber(lastUnchanged + 1);
}
