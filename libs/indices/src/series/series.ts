import {
  type Calendar,
  compareText,
  type Decimal,
  fromPct,
  type IsoDate,
  lastWhere,
  laterOf,
  listed,
  Refusal,
  type Tenor,
} from '@rollbook/conventions';
import { derive, type Fact, type Facts } from '@rollbook/declarations';
import { calendarOf } from '../calendars/calendars';
import { findFamily, requireFamily } from '../families/families';
import {
  keyOf,
  type Roll,
  type SeriesKey,
  seriesName,
  SeriesRolled,
  type SeriesTenor,
  type TrancheTerms,
} from './series-rolled';

export interface SeriesTranche extends TrancheTerms {
  /** Its quoted points in percent: "0-15". */
  readonly tranche: string;
  /** The quoted points as fractions. */
  readonly attach: Decimal;
  readonly detach: Decimal;
  readonly firstTradingDay: IsoDate;
}

/** A series as launched. What has happened to it since is in its removals. */
export interface Series extends Roll {
  readonly tranches: readonly SeriesTranche[];
  /** Its business days, with added holidays. */
  readonly calendar: Calendar;
  /** The maturity of its longest tenor. */
  readonly lastMaturity: IsoDate;
  /** The position of the roll in the log. */
  readonly position: number;
}

const DAYS_TO_FIRST_TRANCHE_TRADE = 4;

export const trancheName = ({ attachPct, detachPct }: TrancheTerms): string => `${attachPct}-${detachPct}`;

function launched(facts: Facts, { data: roll, position }: Fact<Roll>): Series {
  const calendar = calendarOf(facts, roll.centres);
  const firstTradingDay = calendar.after(roll.date, DAYS_TO_FIRST_TRANCHE_TRADE);
  const tranches = roll.tranches.map((terms) => ({
    ...terms,
    tranche: trancheName(terms),
    attach: fromPct(terms.attachPct),
    detach: fromPct(terms.detachPct),
    firstTradingDay,
  }));
  const lastMaturity = roll.tenors.map(({ maturity }) => maturity).reduce(laterOf);
  return { ...roll, tranches, calendar, lastMaturity, position };
}

/** A family's series, oldest first. The name may be in any spelling; an unknown one has none. */
export const seriesOfFamily = derive((facts, name: string): readonly Series[] =>
  facts
    .within(SeriesRolled, { family: findFamily(facts, name)?.family ?? name })
    .map((roll) => launched(facts, roll))
    .sort((a, b) => a.series - b.series),
);

/** By family name, then oldest first. */
export const allSeries = derive((facts): readonly Series[] => {
  const families = new Set(facts.all(SeriesRolled).map(({ data }) => data.family));
  return [...families].sort(compareText).flatMap((family) => seriesOfFamily(facts, family));
});

/** The family may be in any spelling. */
export function findSeries(facts: Facts, { family, series }: SeriesKey): Series | undefined {
  return seriesOfFamily(facts, family).find((each) => each.series === series);
}

/** As findSeries, but refuses a family or series that is not known. */
export function requireSeries(facts: Facts, key: SeriesKey): Series {
  const found = findSeries(facts, key);
  if (found) return found;
  const { family } = requireFamily(facts, key.family);
  const numbers = seriesOfFamily(facts, family).map(({ series }) => series);
  const span = numbers.length > 1 ? `${Math.min(...numbers)} to ${Math.max(...numbers)}` : numbers.join('');
  const known = span === '' ? 'The family has no series yet' : `The family has series ${span}`;
  const message = `${family} series ${key.series} has not been rolled. ${known}; RollSeries adds one.`;
  throw new Refusal('unknown-series', message, { field: 'series' });
}

export function requireTenor(series: Series, tenor: Tenor): SeriesTenor {
  const found = series.tenors.find((each) => each.tenor === tenor);
  if (found) return found;
  const tenors = listed(series.tenors.map((each) => each.tenor));
  throw new Refusal('unknown-tenor', `${seriesName(series)} has no tenor ${tenor}. It has ${tenors}.`, {
    field: 'tenor',
  });
}

export function requireTranche(series: Series, tranche: string): SeriesTranche {
  const found = series.tranches.find((each) => each.tranche === tranche);
  if (found) return found;
  const known = listed(series.tranches.map((each) => each.tranche)) || 'none';
  const message = `${seriesName(series)} has no tranche ${tranche}. It has ${known}.`;
  throw new Refusal('unknown-tranche', message, { field: 'tranche' });
}

/** The newest series rolled on or before the date. */
export function onTheRun(facts: Facts, family: string, date: IsoDate): Series | undefined {
  return lastWhere(seriesOfFamily(facts, family), (series) => series.date <= date);
}

/** From the roll to the longest tenor's maturity, both included. */
export const isLive = (series: Series, date: IsoDate): boolean => series.date <= date && date <= series.lastMaturity;

/** Remembers a function of one series, which it finds by its key. */
export function derivePerSeries<Value>(
  compute: (facts: Facts, series: Series) => Value,
): (facts: Facts, key: SeriesKey) => Value {
  const remembered = derive((facts, family: string, series: number) =>
    compute(facts, requireSeries(facts, { family, series })),
  );
  return (facts, { family, series }) => remembered(facts, family, series);
}

export const everySeries = (facts: Facts): SeriesKey[] => allSeries(facts).map(keyOf);
