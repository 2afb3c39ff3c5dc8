import { type Decimal, type IsoDate, lastWhere, laterOf, ONE, type Tenor, ZERO } from '@rollbook/conventions';
import {
  auctionSettlementDate,
  type EntityId,
  type RemovalCause,
  type AuctionOutcome,
  type Series,
  seriesName,
  type SeriesTranche,
  type Tier,
} from '@rollbook/indices';

/** A fall in a contract's factor as one name leaves it, with the protection that is paid for that name. */
export interface Reduction {
  readonly entity: EntityId;
  /** The entity, with a count where it has left this contract before. It names flows and spun-off positions. */
  readonly label: string;
  readonly cause: RemovalCause;
  /** The day on which the factor falls and any cash arises. */
  readonly date: IsoDate;
  /** The day on which that cash moves. */
  readonly settlementDate: IsoDate;
  readonly tier: Tier;
  /** The last day on which the name accrues. */
  readonly determinationDate: IsoDate;
  readonly weight: Decimal;
  /** Where there is a price, as a fraction of par. */
  readonly recovery: Decimal | undefined;
  /** The fall in the factor. For a tranche it is not the weight. */
  readonly fall: Decimal;
  /** The protection paid on a unit of face. */
  readonly loss: Decimal;
  /** The factor once this name and all before it have gone. */
  readonly factor: Decimal;
  readonly sources: readonly number[];
}

/** What protection is bought on: an index, a tranche or a single name, for one tenor of a series. */
export interface Underlying {
  readonly series: Series;
  readonly tenor: Tenor;
  readonly maturity: IsoDate;
  readonly tranche?: SeriesTranche;
  /** For a single name. */
  readonly name?: { readonly entity: EntityId; readonly tier: Tier; readonly shares: readonly Share[] };
  /** The contract holds the names of the version in force on this day, each until it is removed from trades. */
  readonly heldSince: IsoDate;
  /** Below 1 where the series was loaded, or polls had already removed names. */
  readonly openingFactor: Decimal;
  /** In date order. */
  readonly reductions: readonly Reduction[];
  readonly sources: readonly number[];
}

/** The part of a single-name contract that refers to one entity, which is all of it until a succession. */
export interface Share {
  readonly entity: EntityId;
  readonly weight: Decimal;
  readonly from: IsoDate;
  /** The first day on which it is no longer held. */
  readonly until: IsoDate | undefined;
  /** The determination date of the credit event that settles it. */
  readonly triggeredOn?: IsoDate;
}

export type NewReduction = Omit<Reduction, 'label' | 'factor'>;

/** Labels reductions that are in date order. */
export function labelled(reductions: readonly Omit<Reduction, 'label'>[]): Reduction[] {
  return reductions.map((reduction, index) => {
    const earlier = reductions.slice(0, index).filter(({ entity }) => entity === reduction.entity).length;
    return { ...reduction, label: earlier > 0 ? `${reduction.entity} (${earlier + 1})` : reduction.entity };
  });
}

/** What the seller pays on a name's weight: the loss at auction, par against delivery, or nothing. */
export function lossOn(weight: Decimal, cause: RemovalCause, recovery: Decimal | undefined): Decimal {
  if (cause === 'no-auction') return weight;
  return recovery ? weight.times(ONE.minus(recovery)) : ZERO;
}

/** An auction's cash moves on the auction's own settlement date, and any other as it arises. */
export function settlementOn({ calendar }: Series, date: IsoDate, outcome: AuctionOutcome | undefined): IsoDate {
  const arises = calendar.following(date);
  return outcome?.auctioned ? laterOf(arises, auctionSettlementDate(outcome, calendar)) : arises;
}

export function factorOn({ reductions, openingFactor }: Underlying, date: IsoDate): Decimal {
  return lastWhere(reductions, (reduction) => reduction.date <= date)?.factor ?? openingFactor;
}

/** The facts behind the factor of a day. */
export function sourcesThrough({ sources, reductions }: Underlying, date: IsoDate): number[] {
  return [...sources, ...reductions.flatMap((reduction) => (reduction.date <= date ? reduction.sources : []))];
}

/** "CDX.NA.HY 34 5Y 0-15" */
export function underlyingName({ series, tenor, tranche, name }: Underlying): string {
  const contract = `${seriesName(series)} ${tenor}${tranche ? ` ${tranche.tranche}` : ''}`;
  return name ? `${name.entity}, from ${contract}` : contract;
}
