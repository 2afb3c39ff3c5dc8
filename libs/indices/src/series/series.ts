import {
  type Calendar,
  compareText,
  type Decimal,
  fromPct,
  type IsoDate,
  laterOf,
  listed,
  ONE,
  Refusal,
  sumOf,
  type Tenor,
} from '@rollbook/conventions';
import { derive, type Fact, type Facts, type Note } from '@rollbook/declarations';
import { calendarOf } from '../calendars/calendars';
import { findFamily, requireFamily } from '../families/families';
import {
  keyOf,
  knownFrom,
  type Roll,
  type SeriesKey,
  seriesName,
  SeriesRolled,
  type SeriesTenor,
  type RolledTranche,
} from './series-rolled';

export interface SeriesTranche extends RolledTranche {
  /** Its quoted points in percent: "0-15". */
  readonly tranche: string;
  /** The quoted points as fractions. */
  readonly attach: Decimal;
  readonly detach: Decimal;
  readonly firstTradingDay: IsoDate;
}

/** A series as launched, or as loaded. What has happened to it since is in its removals. */
export interface Series extends Roll {
  readonly tranches: readonly SeriesTranche[];
  /** Its business days, with added holidays and opened days. */
  readonly calendar: Calendar;
  /** The maturity of its longest tenor. */
  readonly lastMaturity: IsoDate;
  /** The first day on which the ledger knows its names: the opening date of a loaded series, else the roll date. */
  readonly knownFrom: IsoDate;
  /** Its version and factor on that day, which are 1 unless it was loaded. */
  readonly firstVersion: number;
  readonly openingFactor: Decimal;
  /** The position of the roll in the log. */
  readonly logPosition: number;
}

const DAYS_TO_FIRST_TRANCHE_TRADE = 4;

export const trancheName = ({ attachPct, detachPct }: RolledTranche): string => `${attachPct}-${detachPct}`;

export function launched(facts: Facts, { data: roll, logPosition }: Pick<Fact<Roll>, 'data' | 'logPosition'>): Series {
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
  const { opening } = roll;
  return {
    ...roll,
    tranches,
    calendar,
    lastMaturity,
    knownFrom: knownFrom(roll),
    firstVersion: opening?.version ?? 1,
    openingFactor: opening ? sumOf(roll.constituents.map(({ weightPct }) => fromPct(weightPct))) : ONE,
    logPosition,
  };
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
  const [first, last] = [Math.min(...numbers), Math.max(...numbers)];
  const span =
    numbers.length > 1 && numbers.length > last - first ? `${first} to ${last}` : listed(numbers.map(String));
  const known = span === '' ? 'The family has no series yet' : `The family has series ${span}`;
  const message = `${family} series ${key.series} has not been rolled. ${known}; RollSeries adds one, and LoadSeries one that is under way.`;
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

/** Such a series has no tranches, as their points cannot be worked out. */
export const isLoadedWithoutLoss = ({ opening }: Series): boolean =>
  opening !== undefined && opening.lossPct === undefined;

export function requireTranche(series: Series, tranche: string): SeriesTranche {
  const found = series.tranches.find((each) => each.tranche === tranche);
  if (found) return found;
  const known = listed(series.tranches.map((each) => each.tranche)) || 'none';
  const hint = isLoadedWithoutLoss(series)
    ? 'It was loaded without lossPct, which tranches need. Load it again with that.'
    : `It has ${known}.`;
  const message = `${seriesName(series)} has no tranche ${tranche}. ${hint}`;
  throw new Refusal('unknown-tranche', message, { field: 'tranche' });
}

const unknownBefore = (series: Series): string =>
  `${seriesName(series)} was loaded as it stood on ${series.knownFrom}. Nothing is known of it before that day.`;

/** Whether a view must show nothing of a loaded series, as the date is before its opening. It then leaves a note. */
export function isBeforeOpening(series: Series, date: IsoDate, note?: Note): boolean {
  const isBefore = series.opening !== undefined && date < series.opening.date;
  if (isBefore) note?.(unknownBefore(series));
  return isBefore;
}

export function requireOpened(series: Series, asOf: IsoDate): void {
  if (isBeforeOpening(series, asOf)) throw new Refusal('before-opening', unknownBefore(series), { field: 'asOf' });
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
