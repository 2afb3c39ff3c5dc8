import { column, defineView } from '@rollbook/declarations';
import { EntityFilter } from '../fields';
import { percentText } from '../percent';
import { allSeries, isLive } from '../series/series';
import { constituentsOn } from '../versions/constituents';
import { versionOn, versionsOf } from '../versions/versions';
import { entityName, publicEntityFilter } from './entities';

export const entitySeriesView = defineView({
  name: 'entity-series',
  summary: 'The series that hold a name, and the versions in which it left others.',
  keys: EntityFilter,
  example: { entity: 'Acme Corp' },
  openToConsumers: true,
  columns: {
    entity: column.text('The name.'),
    family: column.text('The index family.'),
    series: column.whole('The series.'),
    status: column.text('held; pending, from a credit event until it leaves; removed; or matured, with the series.'),
    weightPct: column.decimal('Its weight in percent of the series at launch.'),
    version: column.whole('The version in force, or for a name that was removed the first without it.'),
    effectiveDate: column.date('The first day of that version.'),
    factor: column.decimal('The factor of that version.'),
    cause: column.text('Why it was removed: auction, no-auction, restructuring, poll or repaid.'),
  },
  // A name that has left can come back in the same version, as the successor of another.
  rowKey: ['entity', 'family', 'series', 'version', 'cause'],
  rows(facts, keys, { asOf }) {
    const isWanted = publicEntityFilter(facts, keys.entity);
    return allSeries(facts)
      .filter(({ knownFrom }) => knownFrom <= asOf)
      .flatMap((series) => {
        const removed = versionsOf(facts, series)
          .filter(({ effectiveDate }) => effectiveDate <= asOf)
          .flatMap((version) =>
            version.removals.map(({ entity, weight, cause }) => ({
              entity,
              weight,
              version,
              status: 'removed',
              cause,
            })),
          );
        const inForce = versionOn(facts, series, asOf);
        const held = constituentsOn(facts, series, asOf).map(({ entity, weight, pending }) => {
          const status = !isLive(series, asOf) ? 'matured' : pending ? 'pending' : 'held';
          return { entity, weight, version: inForce, status, cause: null };
        });
        return [...removed, ...held]
          .filter(({ entity }) => isWanted(entity))
          .map(({ entity, weight, version: { version, effectiveDate, factor }, status, cause }) => ({
            entity: entityName(facts, entity, asOf),
            family: series.family,
            series: series.series,
            status,
            weightPct: percentText(weight),
            version,
            effectiveDate,
            factor: factor.toFixed(),
            cause,
          }));
      });
  },
  everyKey: () => [{}],
});
