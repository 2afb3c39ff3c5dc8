import { addDays, type Decimal } from '@rollbook/conventions';
import { column, defineView } from '@rollbook/declarations';
import { exclusionOf } from '../drafts/draft-facts';
import { entityName } from '../entities/entities';
import { type EntityId } from '../entities/entity-facts';
import { identityOf } from '../entities/merges';
import { compareNames } from '../entities/name-order';
import { SeriesFields } from '../fields';
import { percentText } from '../percent';
import { constituentsOn } from '../versions/constituents';
import { type Removal } from '../versions/removals';
import { removalsOf } from '../versions/versions';
import { previousSeries } from './carried-over';
import { everySeries, requireSeries, seriesOfFamily } from './series';
import { seriesName } from './series-rolled';

const CHANGES = ['removed', 'excluded', 'included', 'reweighted'];

export const seriesChangesView = defineView({
  name: 'series-changes',
  summary: 'How a series at launch differs from the one before it.',
  keys: SeriesFields,
  example: { family: 'CDX.NA.HY', series: 35 },
  openToConsumers: true,
  columns: {
    entity: column.text('The name.'),
    change: column.text('removed (by a version of the previous series), excluded, included or reweighted.'),
    ground: column.text('The cause of a removal, or the ground that the draft gave for an exclusion.'),
    previousWeightPct: column.decimal('Its last weight in the previous series, in percent.'),
    weightPct: column.decimal('Its weight in this series, in percent.'),
  },
  rowKey: ['entity', 'change'],
  rows(facts, keys, { note }) {
    const series = requireSeries(facts, keys);
    const previous = previousSeries(facts, series);
    if (!previous) {
      const isFirst = seriesOfFamily(facts, series.family)[0]?.series === series.series;
      const why = isFirst
        ? 'is the first series of its family in this ledger'
        : `follows a gap: series ${series.series - 1} is missing`;
      note(`${seriesName(series)} ${why}.`);
      return [];
    }
    const loaded = series.opening ? series : previous.knownFrom >= series.date && previous;
    if (loaded) {
      note(`${seriesName(loaded)} was loaded on ${loaded.knownFrom}, so its names at this roll are not known.`);
      return [];
    }
    const eve = addDays(series.date, -1);
    const was = new Map(
      constituentsOn(facts, previous, eve).map(({ entity, weight }) => [identityOf(facts, entity), weight]),
    );
    const now = new Map(series.constituents.map(({ entity, weightPct }) => [identityOf(facts, entity), weightPct]));
    const row = (entity: EntityId, change: string, weight: Decimal | undefined, ground?: string) => ({
      entity: entityName(facts, entity, series.date),
      change,
      ground: ground ?? null,
      previousWeightPct: weight ? percentText(weight) : null,
      weightPct: change === 'removed' ? null : (now.get(entity) ?? null),
    });

    const removed = new Map<EntityId, Removal>();
    for (const removal of removalsOf(facts, previous)) {
      const { effectiveDate } = removal;
      const entity = identityOf(facts, removal.entity);
      const leavesOnRollDay = effectiveDate === series.date && !now.has(entity);
      if (leavesOnRollDay) was.delete(entity);
      if (leavesOnRollDay || effectiveDate <= eve) removed.set(entity, removal);
    }
    const rows = Array.from(removed, ([entity, { weight, cause }]) => row(entity, 'removed', weight, cause));
    for (const [entity, weight] of was) {
      const ground = exclusionOf(facts, series, entity)?.data.ground;
      if (!now.has(entity)) rows.push(row(entity, 'excluded', weight, ground));
      else if (now.get(entity) !== percentText(weight)) rows.push(row(entity, 'reweighted', weight));
    }
    for (const entity of now.keys()) if (!was.has(entity)) rows.push(row(entity, 'included', undefined));
    return rows.sort(
      (a, b) => CHANGES.indexOf(a.change) - CHANGES.indexOf(b.change) || compareNames(a.entity, b.entity),
    );
  },
  everyKey: everySeries,
});
