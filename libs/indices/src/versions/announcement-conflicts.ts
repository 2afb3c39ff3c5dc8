import { type IsoDate, listed } from '@rollbook/conventions';
import { type Agenda, type Facts } from '@rollbook/declarations';
import { entityName } from '../entities/entities';
import { allSeries, type Series } from '../series/series';
import { keyOf, seriesName } from '../series/series-rolled';
import { removalOf } from './removals';
import { holdingsOf } from './holdings';
import { type NumberedStep } from './number-steps';
import { numberingOf } from './numbering';
import { stepText } from './step-text';
import { VersionAnnounced } from './version-announced';

/** Something recorded after an announcement that contradicts it. The facts stand, and the announcement is to be mended. */
export interface Conflict {
  readonly due: IsoDate;
  readonly version: number;
  readonly detail: string;
  /** Set where the only fault is a missing auction, which the next command may enter. It gets no warning yet. */
  readonly isUnconfirmed?: boolean;
}

type Finding = Omit<Conflict, 'due' | 'version'>;

function namesLeftBehind(facts: Facts, series: Series, step: NumberedStep): Finding | undefined {
  const { version, effectiveDate, announcement } = step;
  const others = holdingsOf(facts, series)
    .filter((holding) => announcement && holding.announcement?.version === version)
    .map((holding) => {
      const auctionDate = holding.trigger?.announcedAuctionDate;
      const leavesOn = removalOf(holding, series)?.effectiveDate;
      return {
        name: entityName(facts, holding.entity),
        leavesOn,
        expectedOn: auctionDate && series.calendar.after(auctionDate),
      };
    })
    .filter(({ leavesOn }) => leavesOn !== effectiveDate);
  if (others.length === 0) return undefined;
  const fates = others.map(
    ({ name, leavesOn }) => `${name} ${leavesOn ? `leaves on ${leavesOn}` : 'still awaits its auction'}`,
  );
  return {
    detail: `Version ${version} of ${seriesName(series)} takes effect with the ${stepText(facts, step)}, but of the names announced for it ${listed(fates)}. Names that leave on different days make a version each: correct the announcement, or the auction.`,
    isUnconfirmed: others.every(
      ({ leavesOn, expectedOn = effectiveDate }) => !leavesOn && expectedOn === effectiveDate,
    ),
  };
}

/** A restructured name leaves at its auction at the latest, whatever day was announced. */
function auctionCameFirst(facts: Facts, series: Series, step: NumberedStep): Finding | undefined {
  const announced = step.announcement?.effectiveDate;
  if (announced === undefined || announced <= step.effectiveDate) return undefined;
  return {
    detail: `Version ${step.version} of ${seriesName(series)} is announced for ${announced}, but an auction or poll brings it forward to the ${stepText(facts, step)}. Correct the announcement, or the auction.`,
  };
}

function numberOutOfOrder(
  facts: Facts,
  series: Series,
  step: NumberedStep,
  earlier: readonly NumberedStep[],
): Finding | undefined {
  const own = `Version ${step.version} of ${seriesName(series)}, the ${stepText(facts, step)},`;
  if (step.crowdedOutBy !== undefined) {
    return {
      detail: `${own} comes before the announced version ${step.crowdedOutBy}, which leaves it no lower number. Correct the announcement, or the dates.`,
    };
  }
  const higher = step.announcement && earlier.findLast((each) => each.announcement && each.version > step.version);
  return (
    higher && {
      detail: `${own} follows the announced version ${higher.version}. Announced numbers rise with their dates: correct the announcement, or the dates.`,
    }
  );
}

export function conflictsOf(facts: Facts, series: Series): Conflict[] {
  if (facts.within(VersionAnnounced, series).length === 0) return [];
  const { steps } = numberingOf(facts, series);
  return steps.flatMap((step, place) => {
    const finding =
      namesLeftBehind(facts, series, step) ??
      auctionCameFirst(facts, series, step) ??
      numberOutOfOrder(facts, series, step, steps.slice(0, place));
    return finding ? { ...finding, due: step.effectiveDate, version: step.version } : [];
  });
}

export const announcementsToMend: Agenda = (facts, asOf, through) =>
  allSeries(facts).flatMap((series) =>
    conflictsOf(facts, series)
      .filter(({ due, isUnconfirmed }) => due <= (isUnconfirmed ? asOf : through))
      .map(({ due, version, detail }) => ({
        due,
        kind: 'version',
        subject: `${seriesName(series)} version ${version}`,
        detail,
        command: 'AnnounceVersion',
        fields: { ...keyOf(series), version },
      })),
  );
