import { compareText, Decimal, fromPct, groupBy, type IsoDate, ONE } from '@rollbook/conventions';
import { derive, type Fact, type Facts } from '@rollbook/declarations';
import { type Entered, entered } from '../entered';
import { type EntityId } from '../entities/entity-facts';
import { identityOf, idsOf } from '../entities/merges';
import { type Tier } from '../families/family';
import { isLive, type Series } from '../series/series';
import {
  AuctionAnnounced,
  type AuctionPrice,
  AuctionRecoverySet,
  CreditEventDeclared,
  type Declaration,
  type Determination,
  NoAuctionDecided,
  type OfCreditEvent,
  touchesTier,
} from './credit-event-facts';
import { isSameEpisode, sharesTier } from './same-episode';

/** How a credit event ended for one tier: in an auction, or in the decision to hold none. */
export interface AuctionOutcome extends Entered {
  /** False where there was no auction, and trades settle physically. */
  readonly auctioned: boolean;
  /** The date of the auction, or of the decision to hold none. */
  readonly date: IsoDate;
  /** The final prices, which recoveryAt picks from. With no auction, there is at most a valuation for tranches. */
  readonly prices: readonly AuctionPrice[];
  /** As in AuctionRecoverySet. From these two, auctionSettlementDate gives the day on which cash moves. */
  readonly settlementDate?: IsoDate;
  readonly settlesNextDay?: true;
}

export interface CreditEvent extends Determination, OfCreditEvent, Entered {
  /** The latest date announced for the auction, after any postponement. */
  readonly announcedAuctionDate: IsoDate | undefined;
  /** A tier with none still awaits its auction. */
  readonly outcomes: Readonly<Partial<Record<Tier, AuctionOutcome>>>;
  /** The same credit event as it was also recorded under the entity's other ids, before they were merged. */
  readonly twins: readonly OfCreditEvent[];
}

/** The recovery as a fraction, at most 1: that of the first bucket to end on or after the maturity, else the last. */
export function recoveryAt({ prices }: Pick<AuctionOutcome, 'prices'>, maturity: IsoDate): Decimal {
  const price = prices.find(({ through }) => through !== undefined && through >= maturity) ?? prices.at(-1);
  if (!price) throw new Error('A recovery was asked of a credit event that has no price');
  return Decimal.min(fromPct(price.recoveryPct), ONE);
}

/** Whether a credit event is of a kind, tier and date to trigger a series that holds its name at that tier. */
export function triggers(event: Determination, series: Series, tier: Tier = series.tier): boolean {
  return series.kinds.includes(event.kind) && touchesTier(event, tier) && isLive(series, event.determinationDate);
}

function outcomesOf(facts: Facts, event: OfCreditEvent): CreditEvent['outcomes'] {
  const outcomes: Partial<Record<Tier, AuctionOutcome>> = {};
  for (const fact of facts.within(NoAuctionDecided, event)) {
    const { tier, date, trancheRecoveryPct: recoveryPct } = fact.data;
    const prices = recoveryPct === undefined ? [] : [{ recoveryPct }];
    outcomes[tier] = { auctioned: false, date, prices, ...entered(fact) };
  }
  for (const fact of facts.within(AuctionRecoverySet, event)) {
    const { tier, auctionDate, recoveryPct, buckets = [], settlementDate, settlesNextDay } = fact.data;
    const prices = recoveryPct === undefined ? buckets : [{ recoveryPct }];
    outcomes[tier] = { auctioned: true, date: auctionDate, prices, settlementDate, settlesNextDay, ...entered(fact) };
  }
  return outcomes;
}

function creditEventOf(facts: Facts, fact: Fact<Declaration>): CreditEvent {
  const { auctionDate, ...declared } = fact.data;
  const announced = facts.within(AuctionAnnounced, declared).map(({ data }) => data.auctionDate);
  if (auctionDate !== undefined) announced.push(auctionDate);
  const announcedAuctionDate = announced.sort(compareText).at(-1);
  return { ...declared, ...entered(fact), announcedAuctionDate, outcomes: outcomesOf(facts, declared), twins: [] };
}

/** Where both of two merged entities had the credit event, an auction recorded for either serves both. */
function withTwins(facts: Facts, event: CreditEvent): CreditEvent {
  const twins = idsOf(facts, event.entity)
    .flatMap((entity) => (entity === event.entity ? [] : facts.within(CreditEventDeclared, { entity })))
    .map((fact) => creditEventOf(facts, fact))
    .filter((other) => sharesTier(event, other) && isSameEpisode(event, other) && isSameEpisode(other, event));
  const outcomes = twins.reduce((known, twin) => ({ ...twin.outcomes, ...known }), event.outcomes);
  return twins.length === 0 ? event : { ...event, outcomes, twins };
}

/** By determination date. */
export const allCreditEvents = derive((facts): readonly CreditEvent[] =>
  facts
    .all(CreditEventDeclared)
    .map((fact) => withTwins(facts, creditEventOf(facts, fact)))
    .sort((a, b) => compareText(a.determinationDate, b.determinationDate) || a.firstPosition - b.firstPosition),
);

const byEntity = derive((facts) => groupBy(allCreditEvents(facts), ({ entity }) => identityOf(facts, entity)));

/** By determination date, under whichever of the entity's ids they were recorded. */
export function creditEventsOf(facts: Facts, entity: EntityId): readonly CreditEvent[] {
  return byEntity(facts).get(identityOf(facts, entity)) ?? [];
}

/** The final price of an auction that had no buckets, as given. */
export function singlePricePct(outcome: AuctionOutcome | undefined): string | undefined {
  return outcome?.auctioned ? outcome.prices.find(({ through }) => through === undefined)?.recoveryPct : undefined;
}
