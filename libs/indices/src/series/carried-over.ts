import { addDays, type IsoDate } from '@rollbook/conventions';
import { type Facts } from '@rollbook/declarations';
import { type Candidate } from '../drafts/draft-facts';
import { identityOf } from '../entities/merges';
import { constituentsOn } from '../versions/constituents';
import { removalsOf } from '../versions/versions';
import { findSeries, type Series } from './series';
import { type SeriesKey } from './series-rolled';

export function previousSeries(facts: Facts, { family, series }: SeriesKey): Series | undefined {
  return findSeries(facts, { family, series: series - 1 });
}

/**
 * The names of the previous series' latest version, with their tiers and reference obligations. It is the latest as
 * of the roll, so that a series entered late starts from the same names as one entered on the day.
 */
export function carriedOver(facts: Facts, key: SeriesKey, rollDate: IsoDate): Candidate[] {
  const previous = previousSeries(facts, key);
  if (!previous) return [];
  const eve = addDays(rollDate, -1);
  // A name triggered before the roll is not carried over once its version is known, even if that takes effect later.
  const leaving = removalsOf(facts, previous)
    .filter(
      ({ effectiveDate, fromTrades }) =>
        effectiveDate > eve && fromTrades !== undefined && fromTrades.determinationDate <= eve,
    )
    .map(({ entity }) => entity);
  const annex = new Map(previous.constituents.map(({ weightPct, ...name }) => [name.entity, name]));
  return constituentsOn(facts, previous, eve)
    .filter(({ entity }) => !leaving.includes(entity))
    .map(({ entity, tier }) => ({
      ...annex.get(entity),
      entity: identityOf(facts, entity),
      tier: tier === previous.tier ? undefined : tier,
    }));
}
