import { type DecimalString, type IsoDate } from '@rollbook/conventions';
import { defineFact, type Fact, type Facts } from '@rollbook/declarations';
import { type EntityId, type OfEntity } from '../entities/entity-facts';
import { idsOf } from '../entities/merges';
import { type CreditEventKind, type Tier } from '../families/family';
import { RESTS_ON_INDEXED_ENTITY } from './succession';

/** What the Determinations Committee ruled. */
export interface Determination extends OfEntity {
  readonly kind: CreditEventKind;
  readonly determinationDate: IsoDate;
  /** Left out where it touches every tier. */
  readonly tiers?: readonly Tier[];
}

export const touchesTier = ({ tiers }: Determination, tier: Tier): boolean => tiers?.includes(tier) ?? true;

export interface OfCreditEvent extends OfEntity {
  /** Counts the entity's credit events as they were entered. A key without the date lets the date be corrected. */
  readonly occurrence: number;
}

export interface Declaration extends Determination, OfCreditEvent {
  /** As first announced. */
  readonly auctionDate?: IsoDate;
}

export const CreditEventDeclared = defineFact<Declaration, 'occurrence', 'entity'>({
  type: 'CreditEventDeclared',
  groupBy: ['entity'],
  keyBy: ['occurrence'],
  describe: ({ entity, kind, determinationDate }: Declaration) =>
    `the credit event of ${entity} (${kind}, ${determinationDate})`,
  restsOn: RESTS_ON_INDEXED_ENTITY,
});

function followsCreditEvent(facts: Facts, data: OfCreditEvent & { readonly tier?: Tier }, date: IsoDate): boolean {
  const event = facts.find(CreditEventDeclared, data)?.data;
  if (!event || event.determinationDate > date) return false;
  return data.tier === undefined || touchesTier(event, data.tier);
}

export const AuctionAnnounced = defineFact({
  type: 'AuctionAnnounced',
  groupBy: ['entity', 'occurrence'],
  keyBy: ['auctionDate'],
  describe: ({ entity, auctionDate }: OfCreditEvent & { readonly auctionDate: IsoDate }) =>
    `the announcement of an auction of ${entity} on ${auctionDate}`,
  restsOn: { types: [CreditEventDeclared], holds: (facts, data) => followsCreditEvent(facts, data, data.auctionDate) },
});

export interface AuctionPrice {
  /** The last maturity in the bucket. Left out where one price serves every maturity. */
  readonly through?: IsoDate;
  /** As the auction gave it, which may be above 100. */
  readonly recoveryPct: DecimalString;
}

interface AuctionResult extends OfCreditEvent {
  readonly tier: Tier;
  readonly auctionDate: IsoDate;
  /** Either one price, or `buckets`. */
  readonly recoveryPct?: DecimalString;
  readonly buckets?: readonly Required<AuctionPrice>[];
  /** The day on which its cash moves, where its terms give one. */
  readonly settlementDate?: IsoDate;
  /** Set on an auction of the first release, whose cash moves on the next business day until it is given a date. */
  readonly settlesNextDay?: true;
}

export const AuctionRecoverySet = defineFact({
  type: 'AuctionRecoverySet',
  groupBy: ['entity', 'occurrence'],
  keyBy: ['tier'],
  describe: ({ entity, tier }: AuctionResult) => `the ${tier} auction of ${entity}`,
  restsOn: {
    types: [CreditEventDeclared],
    holds: (facts, data) =>
      followsCreditEvent(facts, data, data.auctionDate) &&
      (!data.buckets || facts.find(CreditEventDeclared, data)?.data.kind === 'restructuring'),
  },
  schemaVersion: 2,
  upcast: (data): AuctionResult => ({ ...(data as AuctionResult), settlesNextDay: true }),
});

interface NoAuction extends OfCreditEvent {
  readonly tier: Tier;
  readonly date: IsoDate;
  /** The valuation at which tranches take the loss. */
  readonly trancheRecoveryPct?: DecimalString;
}

export const NoAuctionDecided = defineFact({
  type: 'NoAuctionDecided',
  groupBy: ['entity', 'occurrence'],
  keyBy: ['tier'],
  describe: ({ entity, tier }: NoAuction) => `the decision to hold no ${tier} auction of ${entity}`,
  restsOn: { types: [CreditEventDeclared], holds: (facts, data) => followsCreditEvent(facts, data, data.date) },
});

export interface Repayment extends OfEntity {
  readonly tier: Tier;
  readonly date: IsoDate;
}

export const LoanRepaid = defineFact<Repayment, 'tier' | 'date', 'entity'>({
  type: 'LoanRepaid',
  groupBy: ['entity'],
  keyBy: ['tier', 'date'],
  describe: ({ entity, tier, date }: Repayment) => `the repayment of the ${tier} debt of ${entity} on ${date}`,
  restsOn: RESTS_ON_INDEXED_ENTITY,
});

export const repaymentsOf = (facts: Facts, id: EntityId): Fact<Repayment>[] =>
  idsOf(facts, id).flatMap((entity) => facts.within(LoanRepaid, { entity }));
