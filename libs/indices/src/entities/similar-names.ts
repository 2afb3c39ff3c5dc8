import { getOrCreate } from '@rollbook/conventions';
import { distance } from 'fastest-levenshtein';
import { withoutFillers, wordsOf } from './name-words';
import { isShortForm } from './short-names';

const MOST_SLIPS = 2;
const MOST_FOUND = 3;

/** A name without its accents, punctuation and legal form. */
interface Spelling {
  readonly name: string;
  /** Its words run together. */
  readonly stem: string;
  readonly words: readonly string[];
  /** A bit for each letter that the stem has. */
  readonly letters: number;
}

function spellingOf(name: string): Spelling {
  const words = wordsOf(name);
  const stem = words.join('');
  let letters = 0;
  for (let index = 0; index < stem.length; index++) letters |= 1 << (stem.charCodeAt(index) % 32);
  return { name, stem, words: withoutFillers(words), letters };
}

/** A slip brings in one new letter at most. This quickly sets aside the many names that only share a word such as Holdings. */
function hasFewNewLetters(a: Spelling, b: Spelling): boolean {
  let letters = a.letters & ~b.letters;
  for (let slip = 0; slip < MOST_SLIPS; slip++) letters &= letters - 1;
  return letters === 0;
}

/** Whether two stems may be one name mistyped. Short ones must match. */
function isSlip(one: Spelling, other: Spelling): boolean {
  if (!hasFewNewLetters(one, other) || !hasFewNewLetters(other, one)) return false;
  const [a, b] = [one.stem, other.stem];
  const slips = Math.min(MOST_SLIPS, Math.floor(Math.max(a.length, b.length) / 6));
  return Math.abs(a.length - b.length) <= slips && distance(a, b) <= slips;
}

/** Cuts a stem into three pieces. Two typing slips leave at least one of them intact, which can be looked up. */
function piecesOf(length: number): [start: number, end: number][] {
  const cut = (piece: number): number => Math.floor((piece * length) / (MOST_SLIPS + 1));
  return Array.from({ length: MOST_SLIPS + 1 }, (_, piece) => [cut(piece), cut(piece + 1)]);
}

const SHIFTS = Array.from({ length: 2 * MOST_SLIPS + 1 }, (_, index) => index - MOST_SLIPS);

/** The initial of the first word with that of each later one. A short form keeps the first and at least one other. */
const initialsOf = ({ words: [first = '', ...rest] }: Spelling): string[] =>
  (rest.length === 0 ? [''] : rest).map((word) => `${first.charAt(0)} ${word.charAt(0)}`);

/** Names with different numbers in them are never close. */
function withDigits({ stem }: Spelling, keys: readonly string[]): string[] {
  const digits = stem.replace(/\D/g, '');
  return keys.map((key) => `${digits}:${key}`);
}

function keysToFile(spelling: Spelling): string[] {
  const { stem } = spelling;
  const pieces = piecesOf(stem.length).map(([start, end]) => `${stem.length}:${start}:${stem.slice(start, end)}`);
  return withDigits(spelling, [...pieces, ...initialsOf(spelling)]);
}

function keysToSearch(spelling: Spelling): string[] {
  const { stem } = spelling;
  const pieces = SHIFTS.map((longer) => stem.length + longer).flatMap((length) =>
    piecesOf(length).flatMap(([start, end]) =>
      SHIFTS.map((by) => `${length}:${start}:${stem.slice(start + by, end + by)}`),
    ),
  );
  return withDigits(spelling, [...new Set([...initialsOf(spelling), ...pieces])]);
}

/** Finds the names that another may be a misspelling or a short form of, comparing only those that share a key with it. */
export class SimilarNames {
  readonly #spellings = new Map<string, Spelling>();
  readonly #byKey = new Map<string, Set<Spelling>>();

  constructor(names: Iterable<string>) {
    for (const name of names) this.add(name);
  }

  add(name: string): void {
    if (this.#spellings.has(name)) return;
    const spelling = spellingOf(name);
    this.#spellings.set(name, spelling);
    for (const key of keysToFile(spelling)) getOrCreate(this.#byKey, key, () => new Set()).add(spelling);
  }

  remove(name: string): void {
    const spelling = this.#spellings.get(name);
    if (!spelling) return;
    this.#spellings.delete(name);
    for (const key of keysToFile(spelling)) {
      const filed = this.#byKey.get(key);
      if (filed?.delete(spelling) && filed.size === 0) this.#byKey.delete(key);
    }
  }

  /** A few of them at most. */
  closeTo(name: string): string[] {
    const spelling = spellingOf(name);
    const found = new Set<string>();
    for (const key of keysToSearch(spelling)) {
      for (const known of this.#byKey.get(key) ?? []) {
        if (isSlip(spelling, known) || isShortForm(spelling.words, known.words)) found.add(known.name);
        if (found.size === MOST_FOUND) return [...found];
      }
    }
    return [...found];
  }
}
