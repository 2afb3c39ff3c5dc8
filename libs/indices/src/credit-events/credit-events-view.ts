import { groupBy } from '@rollbook/conventions';
import { column, defineView } from '@rollbook/declarations';
import { entityName, publicEntityFilter } from '../entities/entities';
import { identityOf } from '../entities/merges';
import { EntityFilter } from '../fields';
import { seriesName } from '../series/series-rolled';
import { allCreditEvents, type AuctionOutcome, singlePricePct } from './credit-events';
import { tiersOf } from './exposure';

function statusOf(outcome: AuctionOutcome | undefined): string {
  if (!outcome) return 'pending';
  return outcome.auctioned ? 'auctioned' : 'no-auction';
}

/** "96.25 to 2012-06-20, 65.125 to 2014-10-23" */
function bucketsText(outcome: AuctionOutcome | undefined): string | null {
  const prices = outcome?.prices ?? [];
  return (
    prices.flatMap(({ through, recoveryPct }) => (through ? `${recoveryPct} to ${through}` : [])).join(', ') || null
  );
}

export const creditEventsView = defineView({
  name: 'credit-events',
  summary: 'Credit events and their auctions, with a row for each tier that is traded.',
  keys: EntityFilter,
  example: {},
  openToConsumers: true,
  columns: {
    entity: column.text('The name.'),
    kind: column.text('The kind of credit event.'),
    determinationDate: column.date('The event determination date.'),
    tier: column.text('The tier of debt.'),
    status: column.text('pending, auctioned or no-auction.'),
    auctionDate: column.date(
      'The day of the auction or of the decision to hold none; while pending, the day announced.',
    ),
    recoveryPct: column.decimal('The final price in percent, as the auction gave it.'),
    buckets: column.text("The final prices of a restructuring's maturity buckets."),
    series: column.text('The series that it triggered.'),
    position: column.position('Where the credit event is recorded.'),
    auctionPosition: column.position('Where the auction, or the decision to hold none, is recorded.'),
    settlementDate: column.date("The day on which the auction's cash moves, where its terms gave one."),
  },
  rowKey: ['entity', 'determinationDate', 'tier'],
  rows(facts, keys, { asOf }) {
    const isWanted = publicEntityFilter(facts, keys.entity);
    const perTier = allCreditEvents(facts)
      .filter(({ entity, determinationDate }) => isWanted(entity) && determinationDate <= asOf)
      .flatMap((event) => tiersOf(facts, event).map((triggered) => ({ event, ...triggered })));
    // Two entities that were merged may each have had the same credit event, which makes one row.
    const twins = groupBy(perTier, ({ event, tier }) =>
      [identityOf(facts, event.entity), event.determinationDate, tier].join('\0'),
    );
    return [...twins.values()].flatMap((same) =>
      same.slice(0, 1).map(({ event, tier }) => {
        const recorded = event.outcomes[tier];
        const outcome = recorded && recorded.date <= asOf ? recorded : undefined;
        return {
          entity: entityName(facts, event.entity, asOf),
          kind: event.kind,
          determinationDate: event.determinationDate,
          tier,
          status: statusOf(outcome),
          auctionDate: recorded?.date ?? event.announcedAuctionDate ?? null,
          recoveryPct: singlePricePct(outcome) ?? null,
          buckets: bucketsText(outcome),
          series: same.flatMap(({ series }) => series.map(seriesName)).join(', ') || null,
          position: event.logPosition,
          auctionPosition: outcome?.logPosition ?? null,
          settlementDate: outcome?.settlementDate ?? null,
        };
      }),
    );
  },
  everyKey: () => [{}],
});
