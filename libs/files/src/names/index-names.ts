import { type Facts } from '@rollbook/declarations';
import { findFamily, findIndexByRedCode, requireFamily } from '@rollbook/indices';
import { headingKey } from '../cells/cell';
import { type IndexName } from './index-name';
import { BLOOMBERG_GENERICS, VENDOR_NAMES } from './vendor-names';

const LONGEST_NAME = 200;
const IDLE_WORDS =
  /^(?:markit|dow|jones|cdsi|corp|curncy|index|cbbt|cbin|cbil|cman|gen|generic|otr|px|pxlast|last|mid|close|eod|composite|par|cds|quote|value|level|bps?|pct|clean|points)$/;

/** Parts what vendors run together, and joins what they spell out: "NAIGS47V1-5Y" gives naig s47 v1 5y. */
function wordsOf(text: string): string[] {
  return text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .replace(/\b(?:series|ser) ?(\d+)/g, 's$1')
    .replace(/\bversion ?(\d+)/g, 'v$1')
    .replace(/s(\d+)v(\d+)\b/g, ' s$1 v$2')
    .replace(/\b(\d+) ?(?:y|yrs?|years?)\b/g, '$1y')
    .replace(/\b(\d) ?(?:mo|months?)\b/g, '$1m')
    .replace(/\b([a-z]{2,})(\d\d?[ym]?)\b/g, '$1 $2')
    .split(' ')
    .filter((word) => word !== '' && !IDLE_WORDS.test(word));
}

function termIn(word: string): IndexName | undefined {
  if (/^s\d{1,3}$/.test(word)) return { series: Number(word.slice(1)) };
  if (/^v\d{1,3}$/.test(word)) return { version: Number(word.slice(1)) };
  if (/^[1-9]\d?y$|^[369]m$/.test(word)) return { tenor: word.toUpperCase() };
  if (/^(?:eod|composite|par|mid)?(?:sprd|spreads?)(?:bps?)?$/.test(word)) return { quotedIn: 'spread' };
  if (/^(?:eod|composite|mid|points)?upfront(?:pct)?$/.test(word)) return { quotedIn: 'upfront' };
  return /^(?:eod|composite|clean|mid)?(?:prc|prices?)$/.test(word) ? { quotedIn: 'price' } : undefined;
}

/** The series, version and tenor in a name whose family is not known. */
export function termsIn(text: string): IndexName {
  return wordsOf(text.slice(0, LONGEST_NAME)).reduce<IndexName>((terms, word) => ({ ...terms, ...termIn(word) }), {});
}

/** Reads tickers, RED codes and vendors' names for indices, against the families that a ledger knows. */
export class IndexNames {
  constructor(private readonly facts: Facts) {}

  /** Every word must be understood, so that a tranche or a sector is never taken for its index. */
  read(text: string): IndexName | undefined {
    if (text.length > LONGEST_NAME) return undefined;
    const family = this.#family(headingKey(text));
    if (family !== undefined) return { family };
    const generic = BLOOMBERG_GENERICS.get(text.split(/\s/)[0]?.toUpperCase() ?? '');
    if (generic) return generic;
    const [, code = '', rest = ''] = /^(\w{9})\b(.*)/.exec(text) ?? [];
    const coded = code === '' ? undefined : findIndexByRedCode(this.facts, code.toUpperCase());
    if (coded) {
      const terms = this.#understand(wordsOf(rest));
      return terms && { ...terms, ...coded };
    }
    return this.#understand(wordsOf(text.replace(/last[ _]price/i, '')));
  }

  /** As `read`, for the name of a file or sheet, which may have other words before the index and after its terms. */
  find(text: string): IndexName | undefined {
    const words = wordsOf(text.slice(0, LONGEST_NAME));
    if (words.some((word) => word.startsWith('tranche'))) return undefined;
    for (const [start, word] of words.entries()) {
      // A nickname such as "main" or "ig" means too little in a file's name.
      if (!/cdx|itra?x|levx/.test(word)) continue;
      const rest = words.slice(start + 1);
      const firstTerm = rest.findIndex(termIn);
      const upToTerms = firstTerm < 0 ? rest : rest.slice(0, firstTerm);
      const name = this.#understand([word, ...upToTerms, ...rest.filter(termIn)]);
      if (name?.family !== undefined) return name;
    }
    return undefined;
  }

  /** The family that an option names, in any known spelling. Refuses text that names none. */
  familyNamed(text: string): string {
    return this.read(text)?.family ?? requireFamily(this.facts, text).family;
  }

  #family(key: string): string | undefined {
    return findFamily(this.facts, key)?.family ?? VENDOR_NAMES.get(key);
  }

  #understand(words: readonly string[]): IndexName | undefined {
    const terms = words.flatMap((word) => Object.entries(termIn(word) ?? {}));
    const name: IndexName = Object.fromEntries(terms);
    const statesATermTwice = Object.keys(name).length < terms.length;
    if (statesATermTwice) return undefined;
    const rest = words.filter((word) => !termIn(word));
    if (rest.length === 0) return name;
    const family = this.#family(rest.join(''));
    if (family !== undefined) return { ...name, family };
    // Markit writes the series as a bare number after the family: CDX.NA.HY.34.
    const last = rest.at(-1) ?? '';
    const numbered = this.#family(rest.slice(0, -1).join(''));
    const isSeries = numbered !== undefined && name.series === undefined && /^\d\d?$/.test(last);
    return isSeries ? { ...name, family: numbered, series: Number(last) } : undefined;
  }
}
