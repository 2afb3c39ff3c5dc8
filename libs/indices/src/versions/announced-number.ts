import { type IsoDate, laterOf, listed, Refusal } from '@rollbook/conventions';
import { type Fact, type Facts, type Warn } from '@rollbook/declarations';
import { allCreditEvents } from '../credit-events/credit-events';
import { entered, NOT_YET_ENTERED } from '../entered';
import { type Series } from '../series/series';
import { seriesName } from '../series/series-rolled';
import { followHoldings, type Holding } from './holdings';
import { type NumberedStep } from './number-steps';
import { numberingOf, numberingWith } from './numbering';
import { stepText } from './step-text';
import { type Announced, type Announcement, announcementsOf, VersionAnnounced } from './version-announced';

/** The earliest day on which a version that awaits its auctions can take effect. */
function earliestDay(series: Series, holdings: readonly Holding[], version: number): IsoDate {
  return holdings
    .flatMap(({ announcement, trigger }) => (announcement?.version === version && trigger ? trigger : []))
    .map(({ announcedAuctionDate, determinationDate }) =>
      series.calendar.after(announcedAuctionDate ?? determinationDate),
    )
    .reduce(laterOf, series.knownFrom);
}

function requireRising(
  facts: Facts,
  version: number,
  earlier: readonly NumberedStep[],
  later: readonly NumberedStep[],
): void {
  const above = earlier.findLast((step) => step.announcement && step.version > version);
  const clash = above ?? later.find((step) => step.announcement && step.version < version);
  if (!clash) return;
  const message = `version is ${version}, but version ${clash.version} is announced for the ${above ? 'earlier' : 'later'} ${stepText(facts, clash)}. Announced numbers rise with their effective dates: mend one of the two.`;
  throw new Refusal('version-out-of-order', message, { field: 'version' });
}

/** The unannounced versions since the last announced one must each find a number below it. */
function requireRoom(
  facts: Facts,
  series: Series,
  version: number,
  earlier: readonly NumberedStep[],
  announced: readonly Announced[],
): void {
  const last = earlier.findLastIndex(({ announcement }) => announcement);
  const after = earlier[last]?.version ?? series.firstVersion;
  const between = earlier.slice(last + 1);
  const coming = announced.filter((each) => each.version > after && each.version < version);
  const lowest = after + between.length + coming.length + 1;
  if (between.length === 0 || version >= lowest) return;
  const message = `version is ${version}, which leaves no number after version ${after} for the earlier ${listed(between.map((step) => stepText(facts, step)))}. Give ${lowest} or more, or first announce those that made one version together.`;
  throw new Refusal('no-room-for-version', message, { field: 'version' });
}

const sourceOf = ({ removals, announcement }: NumberedStep): number | undefined =>
  removals[0]?.logPosition ?? announcement?.logPosition;

/** Refuses a number that cannot be true beside the series' other versions, and warns of those that it renumbers. */
export function requireNumberFits(
  facts: Facts,
  series: Series,
  announcement: Announcement,
  replaced: Fact | undefined,
  warn: Warn,
): void {
  const { version } = announcement;
  const standing = facts.find(VersionAnnounced, announcement);
  const announced = [
    ...announcementsOf(facts, series).filter(
      (each) => each.version !== version && each.logPosition !== replaced?.logPosition,
    ),
    { ...announcement, ...(standing ? entered(standing) : NOT_YET_ENTERED) },
  ];
  const holdings = followHoldings(facts, series, allCreditEvents(facts), announced);
  const { steps } = numberingWith(facts, series, holdings, announced);
  const was = new Map(numberingOf(facts, series).steps.map((step) => [sourceOf(step), step]));

  if (version > series.firstVersion) {
    const place = steps.findIndex((step) => step.announcement?.version === version);
    const earliest = earliestDay(series, holdings, version);
    const earlier = place < 0 ? steps.filter(({ effectiveDate }) => effectiveDate < earliest) : steps.slice(0, place);
    requireRising(facts, version, earlier, place < 0 ? [] : steps.slice(place + 1));
    requireRoom(facts, series, version, earlier, announced);
  }
  const crowded = steps.find(
    (step) => step.crowdedOutBy !== undefined && was.get(sourceOf(step))?.crowdedOutBy === undefined,
  );
  if (crowded) {
    const message = `version is ${version}, which leaves no number below the announced version ${crowded.crowdedOutBy ?? ''} for the ${stepText(facts, crowded)}. Mend one of the announcements.`;
    throw new Refusal('no-room-for-version', message, { field: 'version' });
  }
  const moved = steps.flatMap((step) => {
    const before = was.get(sourceOf(step))?.version ?? step.version;
    return step.announcement || before === step.version ? [] : `${before} becomes ${step.version}`;
  });
  if (moved.length > 0)
    warn(
      `Other versions of ${seriesName(series)} count on: ${listed(moved)}. A quote that states its version keeps that number.`,
    );
}
