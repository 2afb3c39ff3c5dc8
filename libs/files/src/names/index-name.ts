import { type Tenor } from '@rollbook/conventions';
import { type QuotedIn } from '@rollbook/indices';

export type QuoteKind = QuotedIn | 'upfront';

/** The field that holds each kind of quote, in a command and in the option `columns`. */
export const FIELD_OF_KIND = { spread: 'spreadBp', price: 'price', upfront: 'upfrontPct' } as const;

/** The terms without which an index contract is not known. */
export const CONTRACT_TERMS = ['family', 'series', 'tenor'] as const;

/** As much of an index contract as some text gives. */
export interface IndexName {
  readonly family?: string;
  readonly series?: number;
  readonly version?: number;
  readonly tenor?: Tenor;
  readonly quotedIn?: QuoteKind;
}
