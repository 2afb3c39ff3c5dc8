const setOf = (words: string): ReadonlySet<string> => new Set(words.trim().split(/\s+/));

const LEGAL_FORMS = setOf(`
  the inc incorporated corp corporation co company companies cos ltd limited llc llp lp plc pty pte bhd berhad
  sa ag aktiengesellschaft kgaa gmbh nv bv spa se ab aktiebolaget publ asa oyj`);

/** Words that a short name may leave out unless they come first, in full and as Markit shortens them. */
const FILLERS = setOf(`
  and of de du la holding holdings hldg hldgs group gp grp international intl
  public pub societe anonyme sociedad anonima societa per azioni naamloze vennootschap`);

/** Markit writes First Data as 1st Data. */
const ORDINALS = new Map(Object.entries({ '1st': 'first', '2nd': 'second', '3rd': 'third', '5th': 'fifth' }));

/** The space between two letters that stand alone. Markit writes S.p.A. as S p A. */
const BETWEEN_INITIALS = /(?<=(?:^| )\p{L}) (?=\p{L}(?: |$))/gu;

/** The words of a name in lower case, without accents, punctuation or legal form. */
export function wordsOf(name: string): string[] {
  return name
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\p{M}.'’]/gu, '')
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .replace(BETWEEN_INITIALS, '')
    .split(' ')
    .filter((word) => word !== '' && !LEGAL_FORMS.has(word))
    .map((word) => ORDINALS.get(word) ?? word);
}

export const withoutFillers = (words: readonly string[]): string[] =>
  words.filter((word, place) => place === 0 || !FILLERS.has(word));
