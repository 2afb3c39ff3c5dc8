import { type Facts } from '@rollbook/declarations';
import { type Candidate } from '../drafts/draft-facts';
import { entityName } from '../entities/entities';
import { identityOf } from '../entities/merges';
import { compareNames } from '../entities/name-order';
import { type AnnexLine, type Roll } from './series-rolled';

/**
 * Names as a roll stores them, in the order that hands out the odd thousandths of weight: that of their names on the
 * day of the roll. A roll entered again keeps the ids that it has, and with the same names their order too,
 * so that no rename or merge moves a weight.
 */
export function inAnnexOrder(
  facts: Facts,
  names: readonly Candidate[],
  roll: Pick<Roll, 'date' | 'tier'>,
  standing: readonly AnnexLine[] = [],
): Candidate[] {
  const recorded = new Map(standing.map(({ entity }, place) => [identityOf(facts, entity), { entity, place }]));
  const lines = names.map((name) => {
    const { entity = name.entity, place = -1 } = recorded.get(identityOf(facts, name.entity)) ?? {};
    const tier = name.tier === roll.tier ? undefined : name.tier;
    return { name: { ...name, entity, tier }, place, shown: entityName(facts, entity, roll.date) };
  });
  const hasSameNames = lines.length === standing.length && lines.every(({ place }) => place >= 0);
  return lines
    .sort((a, b) => (hasSameNames ? a.place - b.place : compareNames(a.shown, b.shown)))
    .map(({ name }) => name);
}
