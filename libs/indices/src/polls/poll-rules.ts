import {
  addDays,
  type Calendar,
  type Instant,
  type IsoDate,
  lastWeekday,
  SUNDAY,
  utcDateOf,
  yearOf,
} from '@rollbook/conventions';
import { type PollResult } from './poll-facts';

export const REQUESTS_TO_OPEN = 3;

/** British Summer Time runs from the last Sunday of March to that of October. No poll is held on a Sunday. */
function isSummerTime(date: IsoDate): boolean {
  return date >= lastWeekday(yearOf(date), 3, SUNDAY) && date < lastWeekday(yearOf(date), 10, SUNDAY);
}

/** The moment on a day at which London's clocks show the hour. */
export function londonTime(date: IsoDate, hour: number): Instant {
  const utcHour = isSummerTime(date) ? hour - 1 : hour;
  return utcHour < 0 ? `${addDays(date, -1)}T23:00:00.000Z` : `${date}T${String(utcHour).padStart(2, '0')}:00:00.000Z`;
}

/** The day of the third request if that came before noon in London on a business day, else the next business day. */
export function pollDate(thirdRequest: Instant, calendar: Calendar): IsoDate {
  const day = utcDateOf(thirdRequest);
  return thirdRequest < londonTime(day, 12) ? calendar.following(day) : calendar.after(day);
}

export const pollClose = (date: IsoDate): Instant => londonTime(date, 16);
export const resultDeadline = (date: IsoDate): Instant => londonTime(date, 17);

/** Those who opened an invalid poll may ask again a week after its day. */
export const barLiftsOn = (invalidPollDate: IsoDate): IsoDate => addDays(invalidPollDate, 7);

/** Valid if more than half of the market makers vote, and then positive if at least 75% of the votes agree. */
export function verdictOf({ marketMakers, votesFor, votesAgainst }: PollResult): 'invalid' | 'positive' | 'negative' {
  const votes = votesFor + votesAgainst;
  if (2 * votes <= marketMakers) return 'invalid';
  return 4 * votesFor >= 3 * votes ? 'positive' : 'negative';
}
