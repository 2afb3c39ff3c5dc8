import { earlierOf, FIRST_DATE, type IsoDate, laterOf } from '@rollbook/conventions';
import { type Fact } from '@rollbook/declarations';
import { MARKET_FACTS, QuoteRecorded } from '@rollbook/market-data';
import { type Basis } from './basis';
import { type TrackedSeries } from './tracked-series';

/** One thing in a basis: the first day that it can touch, what it is, and the facts that it comes from. */
type Milestone = readonly [from: IsoDate, what: string, sources: readonly number[]];

function seriesMilestones({ series, removals, leavers, couponDates }: TrackedSeries): Milestone[] {
  const of = `of ${series.position}`;
  return [
    [series.date, 'roll', [series.position]],
    ...couponDates.map((date): Milestone => [laterOf(date, series.date), `coupon ${date} ${of}`, []]),
    ...removals.map(({ effectiveDate, version, sources }): Milestone => [
      effectiveDate,
      `version ${version} ${of}`,
      sources,
    ]),
    ...leavers.map(({ date, removal, exit }): Milestone => [
      date,
      `exit ${removal.version} ${of}`,
      exit?.sources ?? [],
    ]),
  ];
}

function milestonesOf(basis: Basis): Map<string, Milestone> {
  const milestones: Milestone[] = [
    [FIRST_DATE, 'definition', [basis.position]],
    ...[...basis.series.values()].flat().flatMap(seriesMilestones),
    ...basis.closures.map((date): Milestone => [date, 'closed', []]),
    ...basis.parameters.map(({ from = FIRST_DATE, position }): Milestone => [from, 'parameter', [position]]),
    ...Array.from(basis.disruptions, ([date, { position }]): Milestone => [date, 'disruption', [position]]),
    ...Array.from(basis.extraRebalances, ([date, position]): Milestone => [date, 'rebalance', [position]]),
  ];
  return new Map(milestones.map((milestone) => [milestone.join(), milestone]));
}

function basisChanges(before: Basis, after: Basis, changes: readonly Fact[]): IsoDate[] {
  if (before === after) return [];
  const [was, now] = [milestonesOf(before), milestonesOf(after)];
  // After a dry run is taken back, another fact may stand at the same position.
  const changed = new Set(changes.map(({ position }) => position));
  return [...was, ...now]
    .filter(([key, [, , sources]]) => !was.has(key) || !now.has(key) || sources.some((each) => changed.has(each)))
    .map(([, [from]]) => from);
}

const MARKET_TYPES = new Set(MARKET_FACTS.map(({ type }) => type));

function marketDate({ terms }: Basis, fact: Fact): IsoDate | undefined {
  if (!QuoteRecorded.is(fact)) return MARKET_TYPES.has(fact.type) ? (fact.data as { date: IsoDate }).date : undefined;
  const { family, tenor, date } = fact.data;
  return terms.families.includes(family) && terms.exposures.some((each) => each.tenor === tenor) ? date : undefined;
}

/** The first day whose calculation may differ between two states of a ledger. Undefined where none can. */
export function earliestChange(before: Basis, after: Basis, changes: readonly Fact[]): IsoDate | undefined {
  let earliest: IsoDate | undefined;
  for (const date of [...basisChanges(before, after, changes), ...changes.map((fact) => marketDate(after, fact))]) {
    if (date !== undefined) earliest = earlierOf(earliest ?? date, date);
  }
  return earliest;
}
