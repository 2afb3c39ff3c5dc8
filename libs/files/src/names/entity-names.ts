const SHORT_FORMS = new Map([
  ['corporation', 'corp'],
  ['incorporated', 'inc'],
  ['limited', 'ltd'],
  ['company', 'co'],
  ['and', ''],
  ['the', ''],
]);

/** Sets aside punctuation, accents and the spelling of a legal form, but not the form itself: X Corp is not X Ltd. */
export function spellingKey(name: string): string {
  return name
    .normalize('NFKD')
    .toLowerCase()
    .replace(/\p{M}/gu, '')
    .split(/[^\p{L}\p{N}]+/u)
    .map((word) => SHORT_FORMS.get(word) ?? word)
    .join('');
}
