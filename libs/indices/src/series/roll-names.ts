import { Refusal } from '@rollbook/conventions';
import { type Facts } from '@rollbook/declarations';
import { type Candidate } from '../drafts/draft-facts';
import { requireEntity } from '../entities/entities';
import { type Identifier } from '../entities/identify';
import { identityOf } from '../entities/merges';
import { holdingsOf } from '../versions/holdings';
import { candidateFrom, requireListedOnce } from './candidates';
import { carriedOver, previousSeries } from './carried-over';
import { type RollSeries } from './roll-fields';
import { linesOf, type SeriesKey, seriesName } from './series-rolled';

function changedNames(facts: Facts, key: SeriesKey, command: RollSeries, identifier: Identifier): Candidate[] {
  const previous = previousSeries(facts, key);
  if (!previous) {
    const message = `${seriesName(key)} has no previous series to exclude from or include in. List its constituents.`;
    throw new Refusal('no-previous-series', message, { field: 'constituents' });
  }
  const excluded = (command.exclude ?? []).map((name) => ({ entity: requireEntity(facts, name, 'exclude').id }));
  requireListedOnce(excluded, 'exclude');
  // A name that has already left may be excluded, so that its auction and the roll can be entered in either order.
  const everHeld = new Set(
    [...linesOf(previous), ...holdingsOf(facts, previous)].map(({ entity }) => identityOf(facts, entity)),
  );
  const stranger = excluded.find(({ entity }) => !everHeld.has(entity));
  if (stranger) {
    const message = `exclude names ${stranger.entity}, which is not in ${seriesName(previous)}. Take it out of the list.`;
    throw new Refusal('not-a-constituent', message, { field: 'exclude' });
  }

  const kept = carriedOver(facts, key, command.date).filter((name) =>
    excluded.every((out) => out.entity !== name.entity),
  );
  const included = (command.include ?? []).map((input) => candidateFrom(input, identifier, 'include'));
  requireListedOnce(included, 'include');
  const present = included.find((name) => kept.some(({ entity }) => entity === name.entity));
  if (present) {
    const message = `include names ${present.entity}, which is already in ${seriesName(previous)} and would be listed twice.`;
    throw new Refusal('duplicate-name', message, { field: 'include' });
  }
  return [...kept, ...included];
}

/** The names that a roll gives, in full or as changes. Undefined where it gives none. */
export function namesGiven(
  facts: Facts,
  key: SeriesKey,
  command: RollSeries,
  identifier: Identifier,
): Candidate[] | undefined {
  const { constituents, exclude, include } = command;
  const givesChanges = exclude !== undefined || include !== undefined;
  if (!constituents) return givesChanges ? changedNames(facts, key, command, identifier) : undefined;
  if (givesChanges) {
    const message = 'Give either constituents, or exclude and include, but not both.';
    throw new Refusal('one-of-fields', message, { field: 'constituents' });
  }
  const names = constituents.map((input) => candidateFrom(input, identifier, 'constituents'));
  requireListedOnce(names, 'constituents');
  return names;
}
