import { listed, Refusal } from '@rollbook/conventions';
import { type Facts } from '@rollbook/declarations';
import { allFamilies } from '../families/families';
import { type Family } from '../families/family';
import { findSeries } from './series';
import { type Roll, seriesName } from './series-rolled';

function strangersTo(parent: Roll, subIndex: Roll): string[] {
  const names = new Set(parent.constituents.map(({ entity }) => entity));
  return subIndex.constituents.map(({ entity }) => entity).filter((entity) => !names.has(entity));
}

/** A sub-index holds only names of its parent's series of the same number, where that has been rolled. */
export function requireWithinParent(facts: Facts, family: Family, roll: Roll): void {
  if (family.parent === undefined) return;
  const parent = findSeries(facts, { family: family.parent, series: roll.series });
  if (!parent) return;
  const strangers = strangersTo(parent, roll);
  if (strangers.length === 0) return;
  const message = `${seriesName(roll)} may hold only names of its parent ${seriesName(parent)}, which lacks ${listed(strangers)}.`;
  throw new Refusal('not-in-parent', message, { field: 'constituents' });
}

/** A parent rolled after its sub-index is only warned, as it is the sub-index that must be mended. */
export function warnOfSubIndices(facts: Facts, roll: Roll, warn: (message: string) => void): void {
  for (const { family } of allFamilies(facts).filter(({ parent }) => parent === roll.family)) {
    const subIndex = findSeries(facts, { family, series: roll.series });
    if (!subIndex) continue;
    const strangers = strangersTo(roll, subIndex);
    if (strangers.length === 0) continue;
    warn(
      `The sub-index ${seriesName(subIndex)} holds ${listed(strangers)}, which this series lacks. Correct its roll.`,
    );
  }
}
