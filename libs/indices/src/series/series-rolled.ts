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
import { RESTS_ON_FAMILY } from '../families/families';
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
  /** Left out where it is the tier of the series. */
  readonly tier?: Tier;
}

/** How a series that was already under way stood when it was loaded. */
export interface Opening {
  /** The figures are those at the close of this day. */
  readonly date: IsoDate;
  readonly version: number;
  /** The RED code of that version. */
  readonly redCode?: string;
  /** The loss so far, in percent of the pool at launch. Without it the series has no tranches. */
  readonly lossPct?: DecimalString;
  /** The names listed as having left, each at a weight of zero. */
  readonly gone: readonly AnnexLine[];
}

export interface SeriesTenor {
  readonly tenor: Tenor;
  readonly maturity: IsoDate;
  readonly couponBp: DecimalString;
}

export interface RolledTranche {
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
  readonly tranches: readonly RolledTranche[];
  /** The names at launch; of a loaded series, the survivors on its opening date. */
  readonly constituents: readonly AnnexLine[];
  /** Only for a loaded series. */
  readonly opening?: Opening;
}

export const SeriesRolled = defineFact<Roll, 'series', 'family'>({
  type: 'SeriesRolled',
  groupBy: ['family'],
  keyBy: ['series'],
  describe: (roll: Roll) => `the ${roll.opening ? 'loading' : 'roll'} of ${seriesName(roll)}`,
  restsOn: RESTS_ON_FAMILY,
  // Version 2 adds the opening and the tiers of names, which an earlier release would pass over.
  schemaVersion: 2,
  upcast: (data) => data as Roll,
});

/** Every name that the roll lists, gone or not. */
export const linesOf = ({ constituents, opening }: Roll): readonly AnnexLine[] =>
  opening ? [...constituents, ...opening.gone] : constituents;

export const knownFrom = ({ date, opening }: Roll): IsoDate => opening?.date ?? date;

export function isRolled(facts: Facts, key: SeriesKey): boolean {
  return facts.find(SeriesRolled, key) !== undefined;
}
