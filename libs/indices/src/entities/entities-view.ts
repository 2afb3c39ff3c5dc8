import { getOrCreate } from '@rollbook/conventions';
import { column, defineView } from '@rollbook/declarations';
import { creditEventsOf } from '../credit-events/credit-events';
import { EntityFilter } from '../fields';
import { allSeries, isLive } from '../series/series';
import { constituentsOn } from '../versions/constituents';
import { allEntities, entityName, publicEntityFilter } from './entities';
import { type EntityId } from './entity-facts';
import { identityOf } from './merges';

export const entitiesView = defineView({
  name: 'entities',
  summary:
    'The reference entities, with their RED codes and other names. Those that only a draft has are in draft-names.',
  keys: EntityFilter,
  example: {},
  openToConsumers: true,
  columns: {
    entity: column.text('Its name on the as-of date.'),
    redCode: column.text('Its six-character RED code.'),
    otherNames: column.text('Its aliases, and its earlier and later names.'),
    families: column.text('The families with a live series that holds it.'),
    liveSeries: column.whole('The number of live series that hold it.'),
    lastCreditEvent: column.date('The determination date of its latest credit event.'),
  },
  rowKey: ['entity'],
  rows(facts, keys, { asOf }) {
    const isWanted = publicEntityFilter(facts, keys.entity);
    const holders = new Map<EntityId, string[]>();
    for (const series of allSeries(facts).filter((each) => isLive(each, asOf) && each.knownFrom <= asOf)) {
      for (const { entity } of constituentsOn(facts, series, asOf)) {
        getOrCreate(holders, identityOf(facts, entity), () => []).push(series.family);
      }
    }
    return allEntities(facts)
      .filter(({ id, isPublic }) => isPublic && isWanted(id))
      .map(({ id, redCode, names }) => {
        const entity = entityName(facts, id, asOf);
        const families = holders.get(id) ?? [];
        const event = creditEventsOf(facts, id).findLast(({ determinationDate }) => determinationDate <= asOf);
        return {
          entity,
          redCode: redCode ?? null,
          otherNames: names.filter((name) => name !== entity).join('; ') || null,
          families: [...new Set(families)].join(' ') || null,
          liveSeries: families.length,
          lastCreditEvent: event?.determinationDate ?? null,
        };
      });
  },
  everyKey: () => [{}],
});
