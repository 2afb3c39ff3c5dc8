import { groupBy } from '@rollbook/conventions';
import { allCreditEvents, type CreditEvent, entityName, type Tier } from '@rollbook/indices';
import { findColumns, headedLayout } from '../../tables/named-columns';
import { type Importer } from '../importer';
import { type Reading } from '../reading';
import { matchAuctions, noteStillAwaited } from './auction-matches';
import { AUCTION_HEADINGS, type AuctionResult, auctionResults } from './auction-results';

const HAS_BUCKETS = 'The file does not say where its maturity buckets end. Give them to SetAuctionRecovery';

/** The rows of one credit event and tier. Its auction is on the recorded or announced day, else the earliest. */
function recordPrice(reading: Reading, event: CreditEvent, tier: Tier, results: readonly AuctionResult[]): void {
  const dates = results.map(({ date }) => date).sort();
  const auctionDate = [event.outcomes[tier]?.date, event.announcedAuctionDate, dates[0]].find(
    (date) => date && dates.includes(date),
  );
  const hasBuckets = results.some(({ date, isBucket }) => date === auctionDate && isBucket);
  const entity = entityName(reading.facts, event.entity);
  const { determinationDate } = event;
  for (const { line, name, date, recoveryPct } of results) {
    if (date !== auctionDate) {
      reading.skip(line, 'Another auction settles that credit event', `${name} (${date})`);
    } else if (hasBuckets) {
      reading.skip(line, HAS_BUCKETS, `${name} (${date})`);
    } else {
      const fields = { type: 'SetAuctionRecovery', entity, determinationDate, tier, auctionDate, recoveryPct };
      reading.badRows.attempt(line, () => reading.add(line, `${entity}, ${tier}`, date, fields));
    }
  }
}

export const auctions: Importer = {
  summary: 'Final prices of credit event auctions. Those that no credit event awaits are listed and left out.',
  takes: ['unit'],
  layout: headedLayout(AUCTION_HEADINGS, 'headings such as entity, auction date and final price'),
  read(reading) {
    const results = auctionResults(reading);
    const byEvent = groupBy(matchAuctions(reading, results), ({ event }) => event);
    for (const [event, ofEvent] of byEvent) {
      for (const [tier, ofTier] of groupBy(ofEvent, ({ tier }) => tier)) recordPrice(reading, event, tier, ofTier);
    }
    for (const event of allCreditEvents(reading.facts)) {
      if (!byEvent.has(event) && Object.keys(event.outcomes).length === 0) noteStillAwaited(reading, event, results);
    }
    return Object.values(findColumns(reading.table, AUCTION_HEADINGS));
  },
};
