import { listed, Refusal } from '@rollbook/conventions';
import { type Facts, type Warn } from '@rollbook/declarations';
import { type OfEntity } from '../entities/entity-facts';
import { identityOf } from '../entities/merges';
import { allFamilies } from '../families/families';
import { type Family } from '../families/family';
import { holdingsOf } from '../versions/holdings';
import { findSeries } from './series';
import { knownFrom, linesOf, type Roll, seriesName } from './series-rolled';

function strangersTo(facts: Facts, parentNames: readonly OfEntity[], subIndex: Roll): string[] {
  const names = new Set(parentNames.map(({ entity }) => identityOf(facts, entity)));
  return subIndex.constituents.map(({ entity }) => entity).filter((entity) => !names.has(identityOf(facts, entity)));
}

function requireWithinParent(facts: Facts, family: Family, roll: Roll, warn: Warn): void {
  if (family.parent === undefined) return;
  const parent = findSeries(facts, { family: family.parent, series: roll.series });
  if (!parent) return;
  // A loaded sub-index may hold the successors of its parent's names.
  const strangers = strangersTo(facts, [...linesOf(parent), ...(roll.opening ? holdingsOf(facts, parent) : [])], roll);
  if (strangers.length === 0) return;
  const message = `${seriesName(roll)} may hold only names of its parent ${seriesName(parent)}, which lacks ${listed(strangers)}.`;
  const mayHaveLeftParent = parent.opening !== undefined && parent.knownFrom > knownFrom(roll);
  if (!mayHaveLeftParent) throw new Refusal('not-in-parent', message, { field: 'constituents' });
  warn(`${message} Check that each left the parent before it was loaded on ${parent.knownFrom}.`);
}

function warnOfSubIndices(facts: Facts, roll: Roll, warn: Warn): void {
  for (const { family } of allFamilies(facts).filter(({ parent }) => parent === roll.family)) {
    const subIndex = findSeries(facts, { family, series: roll.series });
    if (!subIndex) continue;
    const strangers = strangersTo(facts, linesOf(roll), subIndex);
    if (strangers.length === 0) continue;
    const mend = roll.opening || subIndex.opening ? 'Check both lists.' : 'Correct its roll.';
    warn(`The sub-index ${seriesName(subIndex)} holds ${listed(strangers)}, which this series lacks. ${mend}`);
  }
}

/**
 * A sub-index holds only names of its parent's series of the same number, where that has been rolled.
 * A parent rolled after its sub-index is only warned, as it is the sub-index that must be mended.
 */
export function checkAgainstRelatives(facts: Facts, family: Family, roll: Roll, warn: Warn): void {
  requireWithinParent(facts, family, roll, warn);
  warnOfSubIndices(facts, roll, warn);
}
