import { earlierOf, groupBy, type IsoDate } from '@rollbook/conventions';
import { type Series } from '../series/series';
import { type Removal, removalOf, inOrderOfEffect } from './removals';
import { type Holding } from './holdings';
import { type Announced } from './version-announced';

/** A version after the first, before it has its number. */
export interface VersionStep {
  readonly effectiveDate: IsoDate;
  readonly firstPosition: number;
  /** One name, unless an announcement lists several or none. */
  readonly removals: readonly Removal[];
  readonly announcement?: Announced;
}

const stepOf = (removal: Removal): VersionStep => ({
  effectiveDate: removal.effectiveDate,
  firstPosition: removal.firstPosition,
  removals: [removal],
});

/** An announcement takes effect with the first of its names to leave. Any that leave later make their own versions. */
function announcedSteps(announcement: Announced, named: readonly Removal[]): VersionStep[] {
  const { entities, effectiveDate } = announcement;
  if (entities.length === 0 && effectiveDate !== undefined) {
    return [{ effectiveDate, firstPosition: announcement.firstPosition, removals: [], announcement }];
  }
  if (named.length === 0) return [];
  const firstDay = named.map((each) => each.effectiveDate).reduce(earlierOf);
  const removals = named.filter((each) => each.effectiveDate === firstDay).sort(inOrderOfEffect);
  const first = Math.min(...removals.map((each) => each.firstPosition));
  return [
    { effectiveDate: firstDay, firstPosition: first, removals, announcement },
    ...named.filter((each) => each.effectiveDate !== firstDay).map(stepOf),
  ];
}

/** Sorts the announced versions of one day by number, and leaves the unannounced ones where they are. */
function byNumber(steps: readonly VersionStep[]): VersionStep[] {
  const numberOf = ({ announcement }: VersionStep): number => announcement?.version ?? 0;
  const announced = steps.filter(({ announcement }) => announcement).sort((a, b) => numberOf(a) - numberOf(b));
  return steps.map((step) => (step.announcement && announced.shift()) ?? step);
}

/** In the order of effect. An announced version whose names all await their auctions has no step yet. */
export function stepsOf(
  series: Series,
  holdings: readonly Holding[],
  announcements: readonly Announced[],
): VersionStep[] {
  const byVersion = groupBy(holdings, ({ announcement }) => announcement?.version);
  const leavingIn = (announcement?: Announced): Removal[] =>
    (byVersion.get(announcement?.version) ?? []).flatMap((holding) => removalOf(holding, series) ?? []);
  const steps = [
    ...leavingIn(undefined).map(stepOf),
    ...announcements.flatMap((announcement) => announcedSteps(announcement, leavingIn(announcement))),
  ].sort(inOrderOfEffect);
  return [...groupBy(steps, ({ effectiveDate }) => effectiveDate).values()].flatMap(byNumber);
}
