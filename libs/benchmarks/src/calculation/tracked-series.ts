import {
  Calendar,
  compareText,
  CouponSchedule,
  type Decimal,
  getOrCreate,
  type IsoDate,
  lastWhere,
  laterOf,
} from '@rollbook/conventions';
import { type Facts } from '@rollbook/declarations';
import { type RemovalFromTrades, type Removal, type Series, versionsOf } from '@rollbook/indices';
import { type QuotedVersions } from '@rollbook/market-data';
import { type Benchmark, isReturnMethod } from '../definition/benchmark';

/**
 * A removal, dated by when the name leaves the version that a benchmark holds. After a poll that is later than the
 * index's date.
 */
export interface HeldRemoval {
  readonly date: IsoDate;
  readonly removal: Removal;
  /** How it settles. Undefined where the benchmark rolls out of it instead. */
  readonly fromTrades: RemovalFromTrades | undefined;
  /** The number of the version that it made. */
  readonly version: number;
  /** Its place among the series' removals. */
  readonly rank: number;
}

/** A series as one benchmark follows it. */
export interface TrackedSeries {
  /** Its calendar is the built-in one. Holidays added since reach a level only through the dates below. */
  readonly series: Series;
  readonly versions: QuotedVersions;
  /** In date order. */
  readonly heldRemovals: readonly HeldRemoval[];
  /** The coupon dates, starting with the last one before the roll. */
  readonly couponDates: readonly IsoDate[];
  /**
   * The coupon dates without added holidays. Future periods use these, so that announcing a holiday cannot move a past
   * level.
   */
  readonly plannedCouponDates: readonly IsoDate[];
  /** The benchmark's second, third and fourth day of this series. */
  readonly rollDays: readonly [IsoDate, IsoDate, IsoDate];
}

export interface HeldVersion {
  readonly version: number;
  readonly factor: Decimal;
}

const DAYS_FROM_POLL_TO_ROLL = 2;

function heldRemovalOf(
  terms: Benchmark,
  series: Series,
  place: Pick<HeldRemoval, 'removal' | 'version' | 'rank'>,
): HeldRemoval | undefined {
  const { cause, effectiveDate, fromTrades } = place.removal;
  const settles = fromTrades && { ...place, date: fromTrades.date, fromTrades };
  if (cause !== 'poll') return settles;
  const rollsOn = (date: IsoDate): HeldRemoval => ({ ...place, date, fromTrades: undefined });
  // A benchmark that enters the series after the poll never holds the name.
  if (effectiveDate <= laterOf(terms.baseDate, series.date)) return rollsOn(effectiveDate);
  if (!isReturnMethod(terms.method)) return settles;
  const earlyRoll = series.calendar.after(effectiveDate, DAYS_FROM_POLL_TO_ROLL);
  return settles && settles.date < earlyRoll ? settles : rollsOn(earlyRoll);
}

const builtInCalendars = new Map<string, Calendar>();

export function trackSeries(facts: Facts, terms: Benchmark, calendar: Calendar, series: Series): TrackedSeries {
  const couponDatesBy = (businessDays: Calendar): IsoDate[] =>
    new CouponSchedule(series.date, series.lastMaturity, businessDays, series.couponMonths).periods.map(
      ({ start }) => start,
    );
  const planned = getOrCreate(builtInCalendars, series.centres.join(), () => new Calendar(series.centres));
  const firstDay = calendar.following(series.date);
  const versions = versionsOf(facts, series);
  return {
    series: { ...series, calendar: planned },
    versions,
    heldRemovals: versions
      .flatMap(({ version, removals }) => removals.map((removal) => ({ removal, version })))
      .flatMap((each, rank) => heldRemovalOf(terms, series, { ...each, rank }) ?? [])
      .sort((a, b) => compareText(a.date, b.date)),
    couponDates: couponDatesBy(series.calendar),
    plannedCouponDates: couponDatesBy(planned),
    rollDays: [calendar.after(firstDay), calendar.after(firstDay, 2), calendar.after(firstDay, 3)],
  };
}

/**
 * What is held once these names have gone. While a polled name is kept past a later removal, no
 * version matches exactly: the factor is then the benchmark's own, and the quotes the later version's.
 */
export function versionWithout(
  { series, versions }: TrackedSeries,
  gone: readonly HeldRemoval[],
  date: IsoDate,
): HeldVersion {
  let [factor, version, highest] = [series.openingFactor, series.firstVersion, -1];
  for (const { removal, version: made, rank } of gone) {
    factor = factor.minus(removal.weight);
    if (rank > highest) [version, highest] = [made, rank];
  }
  // A reissue changes the number and nothing else.
  for (const next of versions.slice(versions.findIndex((each) => each.version === version) + 1)) {
    if (next.removals.length > 0 || next.effectiveDate > date) break;
    version = next.version;
  }
  return { version, factor };
}

export const versionHeld = (tracked: TrackedSeries, date: IsoDate): HeldVersion =>
  versionWithout(
    tracked,
    tracked.heldRemovals.filter((each) => each.date <= date),
    date,
  );

/** The removals dated after `previous` and up to `date`. */
export const removalsBetween = ({ heldRemovals }: TrackedSeries, previous: IsoDate, date: IsoDate): HeldRemoval[] =>
  heldRemovals.filter((each) => each.date > previous && each.date <= date);

/** The last coupon date on or before the date. */
export const lastCouponDate = ({ couponDates, series }: TrackedSeries, date: IsoDate): IsoDate =>
  lastWhere(couponDates, (each) => each <= date) ?? series.date;
