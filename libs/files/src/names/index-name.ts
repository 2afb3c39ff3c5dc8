import { type Tenor } from '@rollbook/conventions';
import { type QuotedIn } from '@rollbook/indices';

export type QuoteKind = QuotedIn | 'upfront';

/** As much of an index contract as some text gives. */
export interface IndexName {
  readonly family?: string;
  readonly series?: number;
  readonly version?: number;
  readonly tenor?: Tenor;
  readonly quotedIn?: QuoteKind;
}
