import { type IsoDate, isWeekend } from '@rollbook/conventions';
import { type Facts } from '@rollbook/declarations';
import {
  findSeries,
  missingSeriesOn,
  nextScheduledRoll,
  onTheRun,
  type Series,
  seriesOfFamily,
} from '@rollbook/indices';

const rollNotRecorded = (family: string, due: IsoDate): string =>
  `The roll of ${family} due on ${due} is not recorded, so the series on the run is not known`;

function seriesOnTheRun(facts: Facts, family: string, date: IsoDate): Series | string {
  const latest = seriesOfFamily(facts, family).at(-1);
  if (!latest) return `No series of ${family} has been rolled`;
  const series = onTheRun(facts, family, date);
  const missing = series ? undefined : missingSeriesOn(facts, family, date);
  if (missing) return rollNotRecorded(family, missing.due);
  if (!series) return `Before the first recorded roll of ${family}`;
  const due = series.series === latest.series ? nextScheduledRoll(facts, series) : undefined;
  if (due !== undefined && date >= due) return rollNotRecorded(family, due);
  return isWeekend(date) ? 'A weekend, which on-the-run histories fill with Friday' : series;
}

/** The series that a quote belongs to, by default the one on the run, or the cause for which the ledger has none. */
export function seriesQuoted(
  facts: Facts,
  { family, series }: { readonly family: string; readonly series?: number },
  date: IsoDate,
): Series | string {
  if (series === undefined) return seriesOnTheRun(facts, family, date);
  return findSeries(facts, { family, series }) ?? `${family} ${series} has not been rolled`;
}
