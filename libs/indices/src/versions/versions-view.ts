import { type IsoDate, listed, sumOf } from '@rollbook/conventions';
import { column, defineView, type Facts, flag, Optional } from '@rollbook/declarations';
import { singlePricePct } from '../credit-events/credit-events';
import { entityName } from '../entities/entities';
import { SeriesFields } from '../fields';
import { percentText } from '../percent';
import { everySeries, isBeforeOpening, requireSeries } from '../series/series';
import { comingVersions } from './annexes';
import { VersionWithdrawn } from './numbering';
import { type Removal } from './removals';
import { findVersion, versionsOf } from './versions';

class VersionsKeys extends SeriesFields {
  @Optional(flag(), 'Also list the numbers that were withdrawn. By default they are left out.')
  withdrawn?: boolean;
}

const NOT_IN_FORCE = {
  effectiveDate: null,
  factor: null,
  weightPct: null,
  determinationDate: null,
  recoveryPct: null,
  redCode: null,
  annexDate: null,
  announcementPosition: null,
};

/** The one value that all of a version's names have, if they do. */
function shared(values: readonly (string | undefined)[]): string | null {
  return new Set(values).size === 1 ? (values[0] ?? null) : null;
}

function removalColumns(facts: Facts, removals: readonly Removal[], asOf: IsoDate) {
  const determined = removals.map(({ fromTrades }) => fromTrades?.creditEvent?.determinationDate);
  const outcomes = removals.map(({ fromTrades }) => fromTrades?.outcome);
  return {
    entity: removals.map(({ entity }) => entityName(facts, entity, asOf)).join('; ') || null,
    weightPct: removals.length > 0 ? percentText(sumOf(removals.map(({ weight }) => weight))) : null,
    cause: [...new Set(removals.map(({ cause }) => cause))].join('; '),
    determinationDate: shared(determined.map((date) => (date !== undefined && date <= asOf ? date : undefined))),
    recoveryPct: shared(
      outcomes.map((outcome) => (outcome && outcome.date <= asOf ? singlePricePct(outcome) : undefined)),
    ),
  };
}

export const versionsView = defineView({
  name: 'versions',
  summary: "A series' versions, in the order in which they took effect.",
  keys: VersionsKeys,
  example: { family: 'CDX.NA.HY', series: 34 },
  openToConsumers: true,
  columns: {
    version: column.whole('Its number: as announced, else counted on from the last announced, else as it was issued.'),
    effectiveDate: column.date('The first day on which it is in force; for a loaded version, the opening date.'),
    factor: column.decimal('The sum of the weights that remain.'),
    entity: column.text('The names removed, parted by semicolons.'),
    weightPct: column.decimal('The weight removed, in percent.'),
    cause: column.text('roll, load, auction, no-auction, restructuring, poll, repaid or reissue; or withdrawn.'),
    determinationDate: column.date("The determination date of the names' credit events, where they have the same."),
    recoveryPct: column.decimal(
      "The final price of the names' auctions in percent, as given, where they have the same.",
    ),
    position: column.position('Where the fact that made the version is recorded.'),
    redCode: column.text('The RED code of this version of the index.'),
    annexDate: column.date('The date announced for its annex.'),
    announcementPosition: column.position('Where its announcement is recorded.'),
  },
  rowKey: ['version'],
  rows(facts, keys, { asOf, note }) {
    const series = requireSeries(facts, keys);
    if (isBeforeOpening(series, asOf, note)) return [];
    const versions = versionsOf(facts, series);
    const next = versions.find(({ effectiveDate }) => effectiveDate > asOf);
    if (next) note(`Version ${next.version} takes effect on ${next.effectiveDate}.`);
    for (const { version, entities } of comingVersions(facts, series)) {
      const names = listed(entities.map((entity) => entityName(facts, entity, asOf)));
      note(`Version ${version} is announced, and takes effect after the auction of ${names}.`);
    }
    const firstCause = series.opening ? 'load' : 'roll';
    const inForce = versions
      .filter(({ effectiveDate }) => effectiveDate <= asOf)
      .map(({ version, effectiveDate, factor, removals, redCode, annexDate, announcementPosition }, place) => {
        const removed = removalColumns(facts, removals, asOf);
        return {
          version,
          effectiveDate,
          factor: factor.toFixed(),
          ...removed,
          cause: place === 0 ? firstCause : removed.cause || 'reissue',
          position: place === 0 ? series.logPosition : (removals.at(-1)?.logPosition ?? announcementPosition ?? null),
          redCode: redCode ?? null,
          annexDate: annexDate ?? null,
          announcementPosition: announcementPosition ?? null,
        };
      });
    const withdrawals = keys.withdrawn ? facts.within(VersionWithdrawn, series) : [];
    const withdrawn = withdrawals
      .filter(({ data }) => data.loadedAt === series.opening?.version && !findVersion(facts, series, data.version))
      .map(({ data, logPosition }) => ({
        ...NOT_IN_FORCE,
        version: data.version,
        entity: entityName(facts, data.entity, asOf),
        cause: 'withdrawn',
        position: logPosition,
      }));
    return [...inForce, ...withdrawn];
  },
  everyKey: (facts) => everySeries(facts).map((key) => ({ ...key, withdrawn: true })),
});
