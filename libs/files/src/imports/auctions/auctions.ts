import { compareText, groupBy, Refusal } from '@rollbook/conventions';
import { allCreditEvents, entityName } from '@rollbook/indices';
import { headedLayout } from '../../tables/headed-layout';
import { type Importer } from '../importer';
import { type Reading } from '../reading';
import { type AuctionMatch, matchAuctions, noteStillAwaited } from './auction-matches';
import { AUCTION_HEADINGS, auctionResults } from './auction-results';

const HAS_BUCKETS =
  'The file does not say where its maturity buckets end. Add a column Bucket End, or give them to SetAuctionRecovery';

function addPrice(reading: Reading, match: AuctionMatch, price: object): void {
  const { line, event, tier, date, settlementDate } = match;
  const [entity, { determinationDate }] = [entityName(reading.facts, event.entity), event];
  const fields = {
    type: 'SetAuctionRecovery',
    entity,
    determinationDate,
    tier,
    auctionDate: date,
    ...price,
    settlementDate,
  };
  reading.add(line, `${entity}, ${tier}`, date, fields);
}

function addBuckets(reading: Reading, first: AuctionMatch, matches: readonly AuctionMatch[]): void {
  const other = matches.find(({ settlementDate }) => settlementDate !== first.settlementDate);
  if (other)
    throw new Refusal('conflicting-rows', `Line ${other.line} settles the same auction on another day. Keep one.`);
  const buckets = new Map(
    matches.map(({ through = '', recoveryPct }) => [`${through} ${recoveryPct}`, { through, recoveryPct }]),
  );
  addPrice(reading, first, { buckets: [...buckets.values()].sort((a, b) => compareText(a.through, b.through)) });
}

/** The rows of one credit event and tier. Its auction is on the recorded or announced day, else the earliest. */
function recordAuction(reading: Reading, matches: readonly AuctionMatch[]): void {
  const [{ event, tier }] = matches as [AuctionMatch];
  const dates = matches.map(({ date }) => date).sort();
  const auctionDate = [event.outcomes[tier]?.date, event.announcedAuctionDate, dates[0]].find(
    (date) => date && dates.includes(date),
  );
  const skip =
    (cause: string) =>
    ({ line, name, date }: AuctionMatch) =>
      reading.skip(line, cause, `${name} (${date})`);
  matches.filter(({ date }) => date !== auctionDate).forEach(skip('Another auction settles that credit event'));
  const ofDay = matches.filter(({ date }) => date === auctionDate) as [AuctionMatch, ...AuctionMatch[]];
  if (!ofDay.some(({ isBucket }) => isBucket)) {
    for (const match of ofDay)
      reading.findings.attempt(match.line, () => addPrice(reading, match, { recoveryPct: match.recoveryPct }));
  } else if (ofDay.every(({ through }) => through !== undefined)) {
    reading.findings.attempt(ofDay[0].line, () => addBuckets(reading, ofDay[0], ofDay));
  } else {
    ofDay.forEach(skip(HAS_BUCKETS));
  }
}

export const auctions: Importer = {
  summary: 'Final prices of credit event auctions. Those that no credit event awaits are listed and left out.',
  takes: ['unit'],
  layout: headedLayout(AUCTION_HEADINGS, 'headings such as entity, auction date and final price'),
  async read(reading) {
    const { pace } = reading.table;
    const results = await auctionResults(reading);
    const byEvent = groupBy(await matchAuctions(reading, results), ({ event }) => event);
    await pace.each(byEvent.values(), (ofEvent) => {
      for (const ofTier of groupBy(ofEvent, ({ tier }) => tier).values()) recordAuction(reading, ofTier);
    });
    await pace.each(allCreditEvents(reading.facts), (event) => {
      if (!byEvent.has(event) && Object.keys(event.outcomes).length === 0) noteStillAwaited(reading, event, results);
    });
  },
};
