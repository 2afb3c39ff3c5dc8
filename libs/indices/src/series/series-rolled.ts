import {
  type Centre,
  type CouponMonths,
  type Currency,
  type DecimalString,
  type IsoDate,
  type Tenor,
} from '@rollbook/conventions';
import { defineFact, type Facts } from '@rollbook/declarations';
import { type EntityId } from '../entities/entity-facts';
import { FamilyDefined, findFamily } from '../families/families';
import { type CreditEventKind, type QuotedIn, type Tier } from '../families/family';

/** Names a series by its family's canonical name. A Series is one, and so is the data of most facts. */
export interface SeriesKey {
  readonly family: string;
  readonly series: number;
}

/** "CDX.NA.HY 34" */
export const seriesName = ({ family, series }: SeriesKey): string => `${family} ${series}`;

export const keyOf = ({ family, series }: SeriesKey): SeriesKey => ({ family, series });

export interface ReferenceObligation {
  /** The bond or loan, as the annex describes it. */
  readonly obligation?: string;
  readonly isin?: string;
  /** The nine-character RED code of the pair of entity and obligation. */
  readonly pairCode?: string;
}

export interface AnnexLine extends ReferenceObligation {
  readonly entity: EntityId;
  readonly weightPct: DecimalString;
}

export interface SeriesTenor {
  readonly tenor: Tenor;
  readonly maturity: IsoDate;
  readonly couponBp: DecimalString;
}

export interface TrancheTerms {
  readonly attachPct: DecimalString;
  readonly detachPct: DecimalString;
  /** Left out where the tranche pays the coupon of the series. */
  readonly couponBp?: DecimalString;
}

/** A roll with every term resolved, so that no later change to its family can alter it. */
export interface Roll extends SeriesKey {
  /** The roll date. */
  readonly date: IsoDate;
  readonly currency: Currency;
  readonly centres: readonly Centre[];
  readonly tier: Tier;
  /** The credit events that trigger it. */
  readonly kinds: readonly CreditEventKind[];
  /** The recovery assumed in pricing. */
  readonly recoveryPct: DecimalString;
  readonly quotedIn: QuotedIn;
  readonly couponMonths: CouponMonths;
  /** Shortest first. */
  readonly tenors: readonly SeriesTenor[];
  /** Most junior first. */
  readonly tranches: readonly TrancheTerms[];
  /** The names at launch. */
  readonly constituents: readonly AnnexLine[];
}

export const SeriesRolled = defineFact({
  type: 'SeriesRolled',
  groupBy: ['family'],
  keyBy: ['series'],
  describe: (roll: Roll) => `the roll of ${seriesName(roll)}`,
  restsOn: {
    types: [FamilyDefined, { type: 'SeriesRolled' }],
    holds(facts, { family, series }): boolean {
      const isFirst = facts.within(SeriesRolled, { family }).every(({ data }) => data.series >= series);
      return findFamily(facts, family) !== undefined && (isFirst || isRolled(facts, { family, series: series - 1 }));
    },
  },
});

export function isRolled(facts: Facts, key: SeriesKey): boolean {
  return facts.find(SeriesRolled, key) !== undefined;
}
