import { earlierOf, groupBy, type IsoDate } from '@rollbook/conventions';
import { firstPosition } from '@rollbook/declarations';
import { type Series } from '../series/series';
import { type Departure, departureOf, inOrderOfEffect } from './departures';
import { type Holding } from './holdings';
import { type Announced } from './version-announced';

/** A version after the first, before it has its number. */
export interface Step {
  readonly effectiveDate: IsoDate;
  readonly firstPosition: number;
  /** One, unless it is announced. */
  readonly departures: readonly Departure[];
  readonly announcement?: Announced;
}

const stepOf = (departure: Departure): Step => ({
  effectiveDate: departure.effectiveDate,
  firstPosition: departure.firstPosition,
  departures: [departure],
});

/** An announcement takes effect with the first of its names to leave. Any that leave later make their own versions. */
function announcedSteps(announcement: Announced, named: readonly Departure[]): Step[] {
  const { entities, effectiveDate } = announcement;
  if (entities.length === 0 && effectiveDate !== undefined) {
    return [{ effectiveDate, firstPosition: announcement.firstPosition, departures: [], announcement }];
  }
  if (named.length === 0) return [];
  const firstDay = named.map((each) => each.effectiveDate).reduce(earlierOf);
  const departures = named.filter((each) => each.effectiveDate === firstDay).sort(inOrderOfEffect);
  const first = Math.min(...departures.map((each) => each.firstPosition));
  return [
    { effectiveDate: firstDay, firstPosition: first, departures, announcement },
    ...named.filter((each) => each.effectiveDate !== firstDay).map(stepOf),
  ];
}

/** The announced versions of one day go by their numbers, in the places that their commands gave them. */
function byNumber(steps: readonly Step[]): Step[] {
  const numberOf = ({ announcement }: Step): number => announcement?.version ?? 0;
  const announced = steps.filter(({ announcement }) => announcement).sort((a, b) => numberOf(a) - numberOf(b));
  return steps.map((step) => (step.announcement && announced.shift()) ?? step);
}

/** In the order of effect. An announced version whose names all await their auctions has no step yet. */
export function stepsOf(series: Series, holdings: readonly Holding[], announcements: readonly Announced[]): Step[] {
  const byVersion = groupBy(holdings, ({ announcement }) => announcement?.version);
  const leavingIn = (announcement?: Announced): Departure[] =>
    (byVersion.get(announcement?.version) ?? []).flatMap((holding) => departureOf(holding, series) ?? []);
  const steps = [
    ...leavingIn(undefined).map(stepOf),
    ...announcements.flatMap((announcement) => announcedSteps(announcement, leavingIn(announcement))),
  ].sort(inOrderOfEffect);
  return [...groupBy(steps, ({ effectiveDate }) => effectiveDate).values()].flatMap(byNumber);
}
