import { daysBetween, groupBy, nearestTo } from '@rollbook/conventions';
import { echo } from '@rollbook/declarations';
import {
  allEntities,
  type CreditEvent,
  creditEventsOf,
  type Entity,
  entityName,
  findEntity,
  type Tier,
  touchesTier,
} from '@rollbook/indices';
import { spellingKey } from '../../names/entity-names';
import { type Reading } from '../reading';
import { type AuctionResult } from './auction-results';

/** An auction later than this, unless announced for that day, is taken to follow some other credit event. */
const MOST_DAYS_TO_AUCTION = 366;
const MOST_NAMES_COMPARED = 5000;

/** A row's price, for one tier of the credit event that it follows. */
export interface AuctionMatch extends AuctionResult {
  readonly event: CreditEvent;
  readonly tier: Tier;
}

const couldFollow = ({ determinationDate }: CreditEvent, { date }: AuctionResult): boolean =>
  date >= determinationDate && daysBetween(determinationDate, date) <= MOST_DAYS_TO_AUCTION;

function entityFinder(reading: Reading): (result: AuctionResult) => Entity | undefined {
  const spellings = allEntities(reading.facts).flatMap((entity) =>
    entity.names.map((name) => ({ key: spellingKey(name), entity })),
  );
  const bySpelling = groupBy(spellings, ({ key }) => key);
  const spelled = (name: string): Entity | undefined => {
    const [only, another] = new Set(bySpelling.get(spellingKey(name))?.map(({ entity }) => entity));
    return another ? undefined : only;
  };
  return ({ names }) =>
    names.map((name) => findEntity(reading.facts, reading.mapped(name)) ?? spelled(name)).find(Boolean);
}

function eventBefore(events: readonly CreditEvent[], result: AuctionResult, tier: Tier): CreditEvent | undefined {
  const event = events.findLast((each) => each.determinationDate <= result.date && touchesTier(each, tier));
  if (!event) return undefined;
  const isExpected = [event.announcedAuctionDate, event.outcomes[tier]?.date].includes(result.date);
  return isExpected || couldFollow(event, result) ? event : undefined;
}

/** Skips the rows that follow no credit event. */
export function matchAuctions(reading: Reading, results: readonly AuctionResult[]): AuctionMatch[] {
  const entityOf = entityFinder(reading);
  return results.flatMap((result) => {
    const { line, name, date, tiers } = result;
    const entity = entityOf(result);
    const events = entity ? creditEventsOf(reading.facts, entity.id) : [];
    const matches = tiers.flatMap((tier) => {
      const event = eventBefore(events, result, tier);
      return event ? [{ ...result, event, tier }] : [];
    });
    if (matches.length === 0) reading.skip(line, 'No credit event awaits a price', `${name} (${date})`);
    return matches;
  });
}

/** Points to the row that may be this credit event's under another name. */
export function noteStillAwaited(reading: Reading, event: CreditEvent, results: readonly AuctionResult[]): void {
  const entity = entityName(reading.facts, event.entity);
  const names = results
    .filter((result) => couldFollow(event, result))
    .slice(0, MOST_NAMES_COMPARED)
    .map(({ name }) => name.slice(0, 200));
  const firstWord = (name: string): string => spellingKey(name.replace(/^the /i, '').split(' ')[0] ?? '');
  const near = nearestTo(entity, names) ?? names.find((name) => firstWord(name) === firstWord(entity));
  const hint = near === undefined || near === entity ? '' : ` If it is ${echo(near)}, say so with --map.`;
  reading.notes.add(`${entity} (${event.kind}, ${event.determinationDate}) still awaits a price.${hint}`);
}
