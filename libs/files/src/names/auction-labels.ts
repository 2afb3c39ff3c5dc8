import { type Tier } from '@rollbook/indices';

/** What an auction's label says of the contracts that it settled: "LCDS-LIEN2", "CDS-SNR-or-SUB-Bucket1". */
export interface AuctionLabel {
  /** Empty where it names none. */
  readonly tiers: readonly Tier[];
  /** Set for the price of one maturity bucket of a restructuring. */
  readonly isBucket: boolean;
  /** Its other words. Where one auction covered several entities, they name one. */
  readonly rest: string;
}

const SECOND_LIEN = /\b(?:(?:2nd|second) lien|lien ?2)\b/g;
const SECURED = /\b(?:senior )?secured\b(?! loans?)/g;
const LOAN = /\b(?:(?:1st|first) lien|lien ?1|e?lcds|loans?|secdom)\b/g;
const SENIOR = /\b(?:senior(?: unsecured)?|snr|snrfor|sen)\b/g;
const SUBORDINATED = /\b(?:subordinated?|sub|sublt2|junior|jnr|lt2|(?:lower )?tier ?2)\b/g;
const BUCKET = /\b(?:bucket ?\d*|maturity|years?)\b/g;
const IDLE = /\b(?:cds|or|and|\d+)\b/g;

export function readAuctionLabel(label: string): AuctionLabel {
  const words = label.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, ' ');
  const has = (pattern: RegExp): boolean => words.search(pattern) >= 0;
  const bondTiers = [
    ...(has(SENIOR) ? (['senior'] as const) : []),
    ...(has(SUBORDINATED) ? (['subordinated'] as const) : []),
  ];
  return {
    tiers: has(SECOND_LIEN) ? ['second-lien'] : has(LOAN) ? ['loan'] : has(SECURED) ? ['secured'] : bondTiers,
    isBucket: has(BUCKET),
    rest: [SECOND_LIEN, SECURED, LOAN, SENIOR, SUBORDINATED, BUCKET, IDLE]
      .reduce((left, known) => left.replace(known, ''), words)
      .trim(),
  };
}

/** Parts "Dura Senior" or "Thomson (Bankruptcy)" into the entity and what is said of its auction. */
export function partAuctionName(name: string): { entity: string; label: AuctionLabel } {
  const at = name.search(/ (?:Senior|Subordinated|LCDS)$| \([^()]*\)$| - /i);
  const suffix = at < 0 ? '' : name.slice(at);
  const label = readAuctionLabel(suffix);
  // Brackets that hold other words too are about the entity: "(formerly Acme Loans)".
  const isAboutEntity = suffix.includes('(') && label.rest !== '';
  return { entity: at < 0 ? name : name.slice(0, at).trim(), label: isAboutEntity ? readAuctionLabel('') : label };
}

export const isLoanTier = (tier: string): boolean => tier === 'loan' || tier === 'second-lien';

/** The one tier that a cell names, in words or in Markit's code. SECDOM is a bond's tier unless loans are meant. */
export function tierNamed(label: string, isOfLoans: boolean): Tier | undefined {
  if (/^secdom$/i.test(label)) return isOfLoans ? 'loan' : 'secured';
  const { tiers, rest } = readAuctionLabel(label);
  return tiers.length === 1 && /^(?:debt|bonds?)?$/.test(rest) ? tiers[0] : undefined;
}
