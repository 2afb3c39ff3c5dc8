import { type DecimalString, Refusal } from '@rollbook/conventions';
import { choice, decimal, either, type FieldType, list, nested, Optional, text } from '@rollbook/declarations';
import { type Candidate } from '../drafts/draft-facts';
import { isIsin, isinField, looksLikeIsin, redCodeField } from '../entities/codes';
import { type Identifier } from '../entities/identify';
import { type Tier, TIERS } from '../families/family';
import { entityField, EntityFields } from '../fields';

export const weightInPct = (): FieldType => decimal({ above: 0, max: 100 });

export const TIER_OF_NAME = 'The tier of its debt. By default, that of the series.';

/** What an annex says of a name, besides its weight. */
export class NameDetails extends EntityFields {
  @Optional(redCodeField(), 'Its RED code: six characters, or nine with the reference obligation.')
  redCode?: string;

  @Optional(text(), 'Its reference obligation, as a description or an ISIN.')
  obligation?: string;

  @Optional(isinField(), 'The ISIN of its reference obligation.')
  isin?: string;

  @Optional(choice(TIERS), TIER_OF_NAME)
  tier?: Tier;
}

export class ConstituentFields extends NameDetails {
  @Optional(weightInPct(), 'Its weight in percent. Give one for every name, or none for equal weights.')
  weightPct?: DecimalString;
}

/** A name alone, or with its details. */
export type ConstituentInput = string | ConstituentFields;

export const constituentList = (min: number): FieldType =>
  list(either(entityField(), nested(ConstituentFields)), { min });

export function candidateFrom(input: ConstituentInput, identifier: Identifier, field: string): Candidate {
  const given: ConstituentFields = typeof input === 'string' ? { entity: input } : input;
  const { entity, weightPct, redCode, obligation, isin, tier } = given;
  if (obligation !== undefined && looksLikeIsin(obligation) && !isIsin(obligation)) {
    const message = `The obligation of ${entity}, ${obligation}, is an ISIN with the wrong check digit. Check it against its source.`;
    throw new Refusal('wrong-check-digit', message, { field });
  }
  const pairCode = redCode?.length === 9 ? redCode : undefined;
  return { entity: identifier.identify(entity, field, redCode), weightPct, obligation, isin, pairCode, tier };
}

export function requireListedOnce(names: readonly { readonly entity: string }[], field: string): void {
  const seen = new Set<string>();
  for (const { entity } of names) {
    if (seen.has(entity)) {
      const message = `${field} lists ${entity} twice, by one name or by two. List each entity once.`;
      throw new Refusal('duplicate-name', message, { field });
    }
    seen.add(entity);
  }
}
