import { type DecimalString, type IsoDate } from '@rollbook/conventions';
import { type Facts } from '@rollbook/declarations';
import { historyThrough } from '../calculation/history';
import { publishedForm } from '../levels/places';
import { type Published, publishedThrough } from './publications';

export interface Difference {
  readonly published: Published;
  /** To four places. Null where the day now has no level. */
  readonly level: DecimalString | null;
}

/** The published levels that are not what is now calculated, oldest first. */
export function differencesOf(facts: Facts, benchmark: string, through: IsoDate): Difference[] {
  const publications = publishedThrough(facts, benchmark, through);
  const last = publications.at(-1);
  if (!last) return [];
  const levels = new Map(historyThrough(facts, benchmark, last.date).days.map(({ date, level }) => [date, level]));
  return publications.flatMap((published) => {
    const exact = levels.get(published.date);
    const level = exact ? publishedForm(exact) : null;
    return level === published.level ? [] : { published, level };
  });
}
