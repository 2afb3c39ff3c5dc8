import { getOrCreate } from '@rollbook/conventions';
import { type Facts } from './facts';

export type Argument = string | number | boolean | undefined;

/** For each key: one value for the ledger as it stands, and one for a preview. */
const STATES_KEPT = 2;
const MOST_KEYS = 5000;

const MOST_EVENTS_COMPARED = 20_000;

/** Whether so many events lie between two states that starting again is quicker than comparing them. */
export const areFarApart = (a: Facts, b: Facts): boolean =>
  Math.abs(a.logPosition - b.logPosition) > MOST_EVENTS_COMPARED;

export const isPast = (facts: Facts): boolean => facts.logPosition < facts.book.logPosition;

/** What one derivation remembers. Reads of the past are kept apart, so that they never push out the present. */
export class Memos<Memo> {
  readonly #present = new Map<string, Memo[]>();
  readonly #past = new Map<string, Memo[]>();

  static of<Memo>(facts: Facts, derivation: object): Memos<Memo> {
    return getOrCreate(facts.memos, derivation, () => new Memos()) as Memos<Memo>;
  }

  all(key: string): Memo[] {
    return [...(this.#present.get(key) ?? []), ...(this.#past.get(key) ?? [])];
  }

  /** A memo that is valid for these facts. It becomes the most recently used. */
  find(facts: Facts, key: string, isGood: (memo: Memo) => boolean): Memo | undefined {
    const ofPresent = this.#present.get(key);
    const found = ofPresent?.find(isGood);
    if (ofPresent && found) {
      if (ofPresent[0] !== found) putFirst(ofPresent, found);
      return found;
    }
    const ofPast = this.#past.get(key)?.find(isGood);
    if (ofPast) this.keep(facts, key, ofPast);
    return ofPast;
  }

  /**
   * Remembers a value. Past the limit on keys, the other keys are forgotten and will be worked out again when needed.
   */
  keep(facts: Facts, key: string, memo: Memo): void {
    const byKey = isPast(facts) ? this.#past : this.#present;
    if (byKey.size > MOST_KEYS) byKey.clear();
    const kept = getOrCreate(byKey, key, () => []);
    if (kept[0] !== memo) putFirst(kept, memo);
  }
}

function putFirst<Memo>(kept: Memo[], memo: Memo): void {
  const others = kept.filter((each) => each !== memo).slice(0, STATES_KEPT - 1);
  kept.splice(0, kept.length, memo, ...others);
}
