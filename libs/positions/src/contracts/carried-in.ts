import { type IsoDate } from '@rollbook/conventions';
import { type Series } from '@rollbook/indices';

/** Whether something is dated on or before a loaded series' opening date. It then needs no price, and has no flow here. */
export const isCarriedIn = ({ opening }: Series, date: IsoDate): boolean =>
  opening !== undefined && date <= opening.date;

/** The day from which something shows: its own, or the opening date if it is carried in. */
export const shownFrom = (series: Series, date: IsoDate): IsoDate =>
  isCarriedIn(series, date) ? series.knownFrom : date;
