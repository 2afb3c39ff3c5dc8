import { distance } from 'fastest-levenshtein';

const LEGAL_FORMS = new Set(
  'the inc incorporated corp corporation co company cos ltd limited llc lp plc sa ag nv bv spa se ab asa oyj gmbh'.split(
    ' ',
  ),
);

/** A name without its accents, punctuation and legal form. */
export function stemOf(name: string): string {
  const words = name
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\p{M}.']/gu, '')
    .split(/[^\p{L}\p{N}]+/u);
  return words.filter((word) => !LEGAL_FORMS.has(word)).join('');
}

const digitsOf = (stem: string): string => stem.replace(/\D/g, '');

/** Whether two stems may be one name mistyped. Short names must match, and so must the numbers in a name. */
export function areClose(a: string, b: string): boolean {
  const slips = Math.min(2, Math.floor(Math.max(a.length, b.length) / 6));
  return Math.abs(a.length - b.length) <= slips && distance(a, b) <= slips && digitsOf(a) === digitsOf(b);
}
