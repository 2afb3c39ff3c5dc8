/** Words that a short name may leave out at no cost, in full and as Markit shortens them. */
const FILLERS = new Set('and of de du la holding holdings hldg hldgs group gp grp international intl'.split(' '));

/** Whether a word is another with letters dropped after the first: Entmt, of Entertainment. */
function abbreviates(short: string, long: string): boolean {
  if (short.length < 2 || short[0] !== long[0]) return false;
  let at = 0;
  for (const letter of long) if (letter === short[at]) at++;
  return at === short.length;
}

const areAlike = (a: string, b: string): boolean => a === b || abbreviates(a, b) || abbreviates(b, a);

/** Whether each of some words is like one of the others, in order and from the first. */
function linesUp(fewer: readonly string[], more: readonly string[]): boolean {
  if (!areAlike(fewer[0] ?? '', more[0] ?? '')) return false;
  let at = 0;
  for (const word of more) if (at < fewer.length && areAlike(fewer[at] ?? '', word)) at++;
  return at === fewer.length;
}

export const withoutFillers = (words: readonly string[]): string[] =>
  words.filter((word, place) => place === 0 || !FILLERS.has(word));

/** Whether one name is the other with letters and words dropped, as in Markit's short names. Fillers are already out. */
export function isShortForm(a: readonly string[], b: readonly string[]): boolean {
  const [fewer, more] = a.length <= b.length ? [a, b] : [b, a];
  if (!linesUp(fewer, more)) return false;
  if (fewer.length > 1) return true;
  // One word says little: Acme is not Acme East, nor Ash Ashland. It must be the whole name, shortened from within.
  const [short = '', long = ''] = [...fewer, ...more].sort((x, y) => x.length - y.length);
  return more.length === 1 && (short === long || (short.length > 3 && !long.startsWith(short)));
}
