import { daysBetween, groupBy, nearestTo } from '@rollbook/conventions';
import { echo } from '@rollbook/declarations';
import {
  allCreditEvents,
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
import { findColumns, tableHeaded } from '../../tables/named-columns';
import { type Importer } from '../importer';
import { type Reading } from '../reading';
import { AUCTION_HEADINGS, type AuctionResult, auctionResults } from './auction-results';

/** An auction later than this, unless announced for that day, is taken to follow some other credit event. */
const MOST_DAYS_TO_AUCTION = 366;
const MOST_NAMES_COMPARED = 5000;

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

function eventBefore(events: readonly CreditEvent[], { date }: AuctionResult, tier: Tier): CreditEvent | undefined {
  const event = events.findLast((each) => each.determinationDate <= date && touchesTier(each, tier));
  const isExpected = date === event?.announcedAuctionDate || date === event?.outcomes[tier]?.date;
  return event && (isExpected || daysBetween(event.determinationDate, date) <= MOST_DAYS_TO_AUCTION)
    ? event
    : undefined;
}

/** The rows of one credit event and tier. Its auction is on the recorded or announced day, else the earliest. */
function settle(reading: Reading, event: CreditEvent, tier: Tier, results: readonly AuctionResult[]): void {
  const dates = results.map(({ date }) => date).sort();
  const auctionDate = [event.outcomes[tier]?.date, event.announcedAuctionDate, dates[0]].find(
    (date) => date && dates.includes(date),
  );
  const hasBuckets = results.some(({ date, isBucket }) => date === auctionDate && isBucket);
  const [entity, { determinationDate }] = [entityName(reading.facts, event.entity), event];
  for (const { line, name, date, recoveryPct } of results) {
    if (date !== auctionDate) {
      reading.skip(line, 'Another auction settles that credit event', `${name} (${date})`);
    } else if (hasBuckets) {
      reading.skip(
        line,
        'The file does not say where its maturity buckets end. Give them to SetAuctionRecovery',
        `${name} (${date})`,
      );
    } else {
      const fields = { type: 'SetAuctionRecovery', entity, determinationDate, tier, auctionDate, recoveryPct };
      reading.badRows.attempt(line, () => reading.add(line, `${entity}, ${tier}`, date, fields));
    }
  }
}

function noteStillAwaited(reading: Reading, event: CreditEvent, results: readonly AuctionResult[]): void {
  const entity = entityName(reading.facts, event.entity);
  const names = results
    .filter(
      ({ date }) =>
        date >= event.determinationDate && daysBetween(event.determinationDate, date) <= MOST_DAYS_TO_AUCTION,
    )
    .slice(0, MOST_NAMES_COMPARED)
    .map(({ name }) => name.slice(0, 200));
  const firstWord = (name: string): string => spellingKey(name.replace(/^the /i, '').split(' ')[0] ?? '');
  const near = nearestTo(entity, names) ?? names.find((name) => firstWord(name) === firstWord(entity));
  const hint = near === undefined || near === entity ? '' : ` If it is ${echo(near)}, say so with --map.`;
  reading.notes.add(`${entity} (${event.kind}, ${event.determinationDate}) still awaits a price.${hint}`);
}

export const auctions: Importer = {
  summary: 'Final prices of credit event auctions. Those that no credit event awaits are listed and left out.',
  takes: ['unit'],
  layout: {
    needs: 'headings such as entity, auction date and final price',
    find: (sheet, options) => tableHeaded(sheet, AUCTION_HEADINGS, options),
  },
  read(reading) {
    const results = auctionResults(reading);
    const entityOf = entityFinder(reading);
    const matches = results.flatMap((result) => {
      const entity = entityOf(result);
      const events = entity ? creditEventsOf(reading.facts, entity.id) : [];
      const found = result.tiers.flatMap((tier) => {
        const event = eventBefore(events, result, tier);
        return event ? [{ event, tier, result }] : [];
      });
      if (found.length === 0)
        reading.skip(result.line, 'No credit event awaits a price', `${result.name} (${result.date})`);
      return found;
    });
    const byEvent = groupBy(matches, ({ event }) => event);
    for (const [event, ofEvent] of byEvent) {
      for (const [tier, ofTier] of groupBy(ofEvent, ({ tier }) => tier))
        settle(
          reading,
          event,
          tier,
          ofTier.map(({ result }) => result),
        );
    }
    for (const event of allCreditEvents(reading.facts)) {
      if (!byEvent.has(event) && Object.keys(event.outcomes).length === 0) noteStillAwaited(reading, event, results);
    }
    return Object.values(findColumns(reading.table, AUCTION_HEADINGS));
  },
};
