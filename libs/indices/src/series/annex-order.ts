import { type Facts, firstPosition } from '@rollbook/declarations';
import { type Candidate } from '../drafts/draft-facts';
import { entityName } from '../entities/entities';
import { identityOf } from '../entities/merges';
import { compareNames } from '../entities/name-order';
import { linesOf, type Roll, SeriesRolled } from './series-rolled';

/**
 * Names as a roll stores them, in the order that hands out the odd thousandths of weight: that of their names on the
 * day of the roll. A roll entered again keeps the ids and the order of the names that it has, so that no rename or
 * merge since then moves a weight.
 */
export function inAnnexOrder(
  facts: Facts,
  names: readonly Candidate[],
  roll: Pick<Roll, 'family' | 'series' | 'date' | 'tier'>,
): Candidate[] {
  const standing = facts.find(SeriesRolled, roll);
  const atFirstEntry = standing ? facts.at(firstPosition(standing)) : facts;
  const recorded = new Map(
    (standing ? linesOf(standing.data) : []).map(({ entity }, place) => [identityOf(facts, entity), { entity, place }]),
  );
  const lines = names.map((name) => {
    const { entity = name.entity, place } = recorded.get(identityOf(facts, name.entity)) ?? {};
    const tier = name.tier === roll.tier ? undefined : name.tier;
    const shown = entityName(place === undefined ? facts : atFirstEntry, entity, roll.date);
    return { name: { ...name, entity, tier }, place, shown };
  });
  const hasNewName = lines.some(({ place }) => place === undefined);
  return lines
    .sort((a, b) => (hasNewName ? compareNames(a.shown, b.shown) : (a.place ?? 0) - (b.place ?? 0)))
    .map(({ name }) => name);
}
