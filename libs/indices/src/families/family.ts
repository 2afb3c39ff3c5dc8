import { type Centre, type Currency, type DecimalString, type Tenor } from '@rollbook/conventions';

export const TIERS = ['senior', 'subordinated', 'loan', 'second-lien', 'secured'] as const;
/** The rank of the debt that a contract refers to. */
export type Tier = (typeof TIERS)[number];

export const CREDIT_EVENT_KINDS = [
  'bankruptcy',
  'failure-to-pay',
  'restructuring',
  'governmental-intervention',
  'obligation-acceleration',
  'obligation-default',
  'repudiation-moratorium',
] as const;
export type CreditEventKind = (typeof CREDIT_EVENT_KINDS)[number];

/** The kinds that trigger every family. */
export const UNIVERSAL_KINDS: readonly CreditEventKind[] = ['bankruptcy', 'failure-to-pay'];

/** A hard credit event triggers every contract by itself. After a restructuring the parties choose. */
export const isHard = (kind: CreditEventKind): boolean => kind !== 'restructuring';

export type QuotedIn = 'spread' | 'price';

/** The defaults of a family's rolls. */
export interface Family {
  /** The canonical name, which facts use as their key. */
  readonly family: string;
  /** The number of names. Left out where a series may hold any number. */
  readonly size?: number;
  /** Set where names are not meant to weigh the same. */
  readonly ownWeights?: boolean;
  readonly currency: Currency;
  /** Left out where each roll must give it. */
  readonly couponBp?: DecimalString;
  /** The recovery assumed in pricing. Left out where each roll must give it. */
  readonly recoveryPct?: DecimalString;
  readonly quotedIn: QuotedIn;
  readonly tenors: readonly Tenor[];
  /** The ladder of an autumn roll, in percent from the bottom. Empty where there is none. */
  readonly tranchePoints: readonly DecimalString[];
  /** The family of which this is a sub-index. */
  readonly parent?: string;
  /** The scheduled spring roll as MM-DD. The autumn roll is six months later. */
  readonly springRoll: string;
  readonly centres: readonly Centre[];
  /** The credit events that trigger it. */
  readonly kinds: readonly CreditEventKind[];
  readonly tier: Tier;
}
