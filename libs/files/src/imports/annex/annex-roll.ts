import { addMonths, type IsoDate, yearOf } from '@rollbook/conventions';
import { type CommandInput } from '@rollbook/declarations';
import {
  calendarOf,
  findSeries,
  nextScheduledRoll,
  requireFamily,
  type SeriesKey,
  seriesName,
} from '@rollbook/indices';
import { missingOption, type Reading } from '../reading';

/**
 * The latest scheduled roll up to a month after the date. It looks ahead because a provisional annex comes out before
 * its roll.
 */
function scheduledRollAround({ facts }: Reading, key: SeriesKey, date: IsoDate): IsoDate | undefined {
  const { springRoll, centres } = requireFamily(facts, key.family);
  const rolls = [6, 0, -6].map((months) => addMonths(`${yearOf(date)}-${springRoll}`, months));
  const roll = rolls.find((each) => addMonths(each, -1) <= date);
  return roll && calendarOf(facts, centres).following(roll);
}

/** For a file with no roll date. The day that it was drawn up tells the half-year of its roll, and no more. */
export function rollDateOf(reading: Reading, key: SeriesKey, drawnUp: IsoDate | undefined): IsoDate | undefined {
  const { facts, notes } = reading;
  const rolled = findSeries(facts, key);
  if (rolled) return rolled.date;
  const previous = findSeries(facts, { ...key, series: key.series - 1 });
  const scheduled = previous
    ? nextScheduledRoll(facts, previous)
    : drawnUp && scheduledRollAround(reading, key, drawnUp);
  if (scheduled === undefined) {
    reading.findings.doubt(missingOption('date', `The file does not say when ${seriesName(key)} rolls. Give --date.`));
    return undefined;
  }
  notes.add(
    `The file has no roll date, so ${seriesName(key)} rolls on ${scheduled}, as scheduled. If not, give --date.`,
  );
  return scheduled;
}

/** An annex has only names, so correcting a roll from one leaves its other terms as they are. */
export function rollTerms({ facts, options }: Reading, key: SeriesKey, date: IsoDate): CommandInput {
  const { size, couponBp, recoveryPct } = options;
  const rolled = findSeries(facts, key);
  if (!rolled) return { size, couponBp, recoveryPct };
  const byTenor = (term: 'couponBp' | 'maturity'): object =>
    Object.fromEntries(rolled.tenors.map((each) => [each.tenor, each[term]]));
  return {
    size,
    tenors: rolled.tenors.map(({ tenor }) => tenor),
    couponBp: couponBp ?? byTenor('couponBp'),
    maturities: date === rolled.date ? byTenor('maturity') : undefined,
    tranches: rolled.tranches.map((each) => ({ tranche: each.tranche, couponBp: each.couponBp })),
    recoveryPct: recoveryPct ?? rolled.recoveryPct,
    currency: rolled.currency,
    quotedIn: rolled.quotedIn,
  };
}
