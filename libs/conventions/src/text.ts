import { distance } from 'fastest-levenshtein';

/** What is left of a name when case and spacing are set aside. */
export function nameKey(name: string): string {
  return name.normalize('NFKC').toLowerCase().replace(/\s+/g, '');
}

/** Orders by UTF-16 code unit, the same in every locale. */
export function compareText(a: string, b: string): number {
  if (a === b) return 0;
  return a < b ? -1 : 1;
}

/** The candidate that a mistyped word most likely meant, if any is near. */
export function nearestTo(word: string, candidates: Iterable<string>): string | undefined {
  const key = nameKey(word);
  let nearest: string | undefined;
  let fewestEdits = Math.max(2, Math.floor(key.length / 4)) + 1;
  for (const candidate of candidates) {
    const edits = distance(key, nameKey(candidate));
    if (edits < fewestEdits) [nearest, fewestEdits] = [candidate, edits];
  }
  return nearest;
}

/** A sentence to end a refusal with, or nothing. */
export function didYouMean(word: string, candidates: Iterable<string>): string {
  const nearest = nearestTo(word, candidates);
  return nearest === undefined ? '' : ` Did you mean ${nearest}?`;
}

/** "a, b and c", cut short with a count past `most`. */
export function listed(items: readonly string[], conjunction: 'and' | 'or' = 'and', most = 12): string {
  const shown = items.length > most ? [...items.slice(0, most), `${items.length - most} more`] : items;
  return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} ${conjunction} ${shown.at(-1) ?? ''}`;
}

export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${count} ${count === 1 ? noun : plural}`;
}

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);
