import { addDays, type IsoDate } from '@rollbook/conventions';
import { type Fact } from '@rollbook/declarations';
import { lookBack } from '../look-back';

interface Dated {
  readonly date: IsoDate;
}

/** The recorded values of one thing, such as a fixing. */
export interface Recorded<Data extends Dated> {
  readonly on: (date: IsoDate) => Fact<Data> | undefined;
  /** The last value before the date, however old. It may read every value, so it is tried last. */
  readonly lastBefore: (date: IsoDate) => Fact<Data> | undefined;
}

const DAYS_NEAR = 7;

export const isRecordedNear = (date: IsoDate, on: (date: IsoDate) => Fact | undefined): boolean =>
  lookBack(addDays(date, DAYS_NEAR), 2 * DAYS_NEAR, on) !== undefined;

export function lastAmong<Data extends Dated>(facts: readonly Fact<Data>[], before: IsoDate): Fact<Data> | undefined {
  let last: Fact<Data> | undefined;
  for (const fact of facts) {
    if (fact.data.date < before && (!last || fact.data.date > last.data.date)) last = fact;
  }
  return last;
}

/**
 * Compares a new value with the last one before it, and gives any warning that `doubt` has. A file may list its
 * newest day first, so with nothing in the week before, a value that agrees with one in the week after passes.
 */
export function doubtAgainstLast<Data extends Dated>(
  date: IsoDate,
  { on, lastBefore }: Recorded<Data>,
  doubt: (other: Data) => string | undefined,
): string | undefined {
  const justBefore = lookBack(addDays(date, -1), DAYS_NEAR - 1, on);
  if (justBefore) return doubt(justBefore.data);
  let justAfter: Fact<Data> | undefined;
  for (let days = 1; !justAfter && days <= DAYS_NEAR; days++) justAfter = on(addDays(date, days));
  if (justAfter && doubt(justAfter.data) === undefined) return undefined;
  const other = lastBefore(date) ?? justAfter;
  return other && doubt(other.data);
}
