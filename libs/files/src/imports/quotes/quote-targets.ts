import { type IsoDate, isWeekend, type Tenor } from '@rollbook/conventions';
import { type Facts } from '@rollbook/declarations';
import { findSeries, nextScheduledRoll, onTheRun, type Series, seriesName, seriesOfFamily } from '@rollbook/indices';

export interface QuotedContract {
  readonly family: string;
  /** Left out for whichever is on the run. */
  readonly series?: number;
  readonly version?: number;
  readonly tenor: Tenor;
}

function seriesOnTheRun(facts: Facts, family: string, date: IsoDate): Series | string {
  const series = onTheRun(facts, family, date);
  const latest = seriesOfFamily(facts, family).at(-1);
  if (!latest) return `No series of ${family} has been rolled`;
  if (!series) return `Before the first recorded roll of ${family}`;
  const due = series.series === latest.series ? nextScheduledRoll(facts, series) : undefined;
  if (due !== undefined && date >= due)
    return `The roll of ${family} due on ${due} is not recorded, so the series on the run is not known`;
  return isWeekend(date) ? 'A weekend, which on-the-run histories fill with Friday' : series;
}

/** The series that a quote belongs to, or the cause for which the ledger has no place for it. */
export function seriesQuoted(facts: Facts, contract: QuotedContract, date: IsoDate): Series | string {
  const { family, series: number, tenor } = contract;
  const series =
    number === undefined
      ? seriesOnTheRun(facts, family, date)
      : (findSeries(facts, { family, series: number }) ?? `${family} ${number} has not been rolled`);
  if (typeof series === 'string') return series;
  return series.tenors.some((each) => each.tenor === tenor) ? series : `${seriesName(series)} has no tenor ${tenor}`;
}
