/** Whether a word is another with letters dropped after the first: Entmt, of Entertainment. */
function abbreviates(short: string, long: string): boolean {
  if (short.length < 2 || short[0] !== long[0]) return false;
  let at = 0;
  for (const letter of long) if (letter === short[at]) at++;
  return at === short.length;
}

const areAlike = (a: string, b: string): boolean => a === b || abbreviates(a, b) || abbreviates(b, a);

/** Whether each of some words is like one of the others, in order. */
function areAmong(fewer: readonly string[], more: readonly string[]): boolean {
  let at = 0;
  for (const word of more) if (areAlike(fewer[at] ?? '', word)) at++;
  return at === fewer.length;
}

/** The first word must be like the other name's first, or be the initials of its first few: US, of United States. */
function linesUp([first = '', ...rest]: readonly string[], more: readonly string[]): boolean {
  if (areAlike(first, more[0] ?? '') && areAmong(rest, more.slice(1))) return true;
  const initials = more.map((word) => word.charAt(0)).join('');
  return first.length > 1 && initials.startsWith(first) && areAmong(rest, more.slice(first.length));
}

/** One word says little, so Ash is not Ashland. It needs four letters, or six if it is only the other's beginning. */
function isShortWord(a: string, b: string): boolean {
  const [short, long] = a.length <= b.length ? [a, b] : [b, a];
  return short === long || (abbreviates(short, long) && short.length >= (long.startsWith(short) ? 6 : 4));
}

/** Whether one name is the other with letters and words dropped, as in Markit's short names. Give them without fillers. */
export function isShortForm(a: readonly string[], b: readonly string[]): boolean {
  const [fewer, more] = a.length <= b.length ? [a, b] : [b, a];
  if (fewer.length > 1) return linesUp(fewer, more);
  // A name of one word is no short form of a longer name: Acme is not Acme East.
  return more.length === 1 && isShortWord(a[0] ?? '', b[0] ?? '');
}
