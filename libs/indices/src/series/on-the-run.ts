import { type IsoDate, lastWhere } from '@rollbook/conventions';
import { type Facts } from '@rollbook/declarations';
import { nextScheduledRoll } from './roll-schedule';
import { type Series, seriesOfFamily } from './series';
import { type SeriesKey } from './series-rolled';

interface MissingSeries extends SeriesKey {
  /** Its scheduled roll. */
  readonly due: IsoDate;
}

const newestBy = (facts: Facts, family: string, date: IsoDate): Series | undefined =>
  lastWhere(seriesOfFamily(facts, family), (series) => series.date <= date);

/** The first series of a gap in a family's numbers, from its scheduled roll until the next roll that is recorded. */
export function missingSeriesOn(facts: Facts, family: string, date: IsoDate): MissingSeries | undefined {
  const newest = newestBy(facts, family, date);
  if (!newest) return undefined;
  const next = seriesOfFamily(facts, family).find(({ series }) => series > newest.series);
  if (!next || next.series === newest.series + 1) return undefined;
  const due = nextScheduledRoll(facts, newest);
  return due !== undefined && due <= date ? { family: newest.family, series: newest.series + 1, due } : undefined;
}

/** The newest series rolled on or before the date. There is none on the days of a missing series. */
export function onTheRun(facts: Facts, family: string, date: IsoDate): Series | undefined {
  return missingSeriesOn(facts, family, date) ? undefined : newestBy(facts, family, date);
}
