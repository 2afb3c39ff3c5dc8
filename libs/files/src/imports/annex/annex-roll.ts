import { addMonths, type IsoDate, Refusal, yearOf } from '@rollbook/conventions';
import { type CommandInput } from '@rollbook/declarations';
import { calendarOf, findSeries, requireFamily, type Series, type SeriesKey, seriesName } from '@rollbook/indices';
import { type Reading } from '../reading';

/** A provisional annex comes out a week or two before its roll. */
const HALF_YEARS_AROUND = [6, 0, -6];

function scheduledRollBy({ facts }: Reading, key: SeriesKey, date: IsoDate): IsoDate | undefined {
  const { springRoll, centres } = requireFamily(facts, key.family);
  const rolls = HALF_YEARS_AROUND.map((months) => addMonths(`${yearOf(date)}-${springRoll}`, months));
  const roll = rolls.find((each) => addMonths(each, -1) <= date);
  return roll && calendarOf(facts, centres).following(roll);
}

/** A basket is dated the day it was drawn up, which tells the half-year of its roll and no more. */
export function rollDateOf(
  reading: Reading,
  key: SeriesKey,
  stated: IsoDate | undefined,
  drawnUp: IsoDate | undefined,
): IsoDate {
  const known = reading.options.date ?? stated ?? findSeries(reading.facts, key)?.date;
  if (known !== undefined) return known;
  const scheduled = drawnUp && scheduledRollBy(reading, key, drawnUp);
  if (scheduled === undefined) {
    throw new Refusal('missing-option', `The file does not say when ${seriesName(key)} rolls. Give --date.`, {
      field: 'date',
    });
  }
  reading.notes.add(
    `The file is dated ${drawnUp ?? ''} and has no roll date, so the roll is on ${scheduled}, as scheduled. If not, give --date.`,
  );
  return scheduled;
}

/** An annex has only names, so correcting a roll from one must leave its other terms as they are. */
export function termsToKeep(
  { tenors, tranches, recoveryPct, currency, quotedIn }: Series,
  date: IsoDate,
  rolled: IsoDate,
): CommandInput {
  return {
    tenors: tenors.map(({ tenor }) => tenor),
    couponBp: Object.fromEntries(tenors.map(({ tenor, couponBp }) => [tenor, couponBp])),
    maturities:
      date === rolled ? Object.fromEntries(tenors.map(({ tenor, maturity }) => [tenor, maturity])) : undefined,
    tranches: tranches.length > 0 && tranches.map(({ tranche, couponBp }) => ({ tranche, couponBp })),
    recoveryPct,
    currency,
    quotedIn,
  };
}
