import { inWords, labelOf, midSentence } from './words';

/** A stretch of a message, and the command or event that it names, if any. */
export interface MessagePart {
  readonly text: string;
  readonly command?: string;
  readonly event?: string;
}

/** The code names that a message may hold. Any other word, such as the name OpenText, is left alone. */
export interface CodeNames {
  readonly commands: ReadonlySet<string>;
  /** Those of events, fields, keys and columns. */
  readonly others: ReadonlySet<string>;
}

const FIELD_WITH_UNIT = /[a-z](Pct|Bp|Date)$/;
/** Quoted text, a flag, a place in the log, or a word with a capital inside it. */
const TOKEN =
  /("[^"]*"|“[^”]*”|(?<![\w-])--[a-z][a-z-]*|\b(?:log )?[Pp]osition \d+\b|\b(?:[Aa] )?log positions?\b|(?<![\w./@-])(?:[A-Za-z][a-z\d]*[A-Z][A-Za-z\d]*|Void)(?![\w@/-]|\.\w))/;

function partOf(token: string, names: CodeNames, beginsSentence: boolean): MessagePart {
  if (token.startsWith('--')) return { text: `“${inWords(token.slice(2))}”` };
  if (token.startsWith('"rollbook ')) return { text: 'the command line' };
  if (/^["“]/.test(token)) return { text: token };
  const event = / (\d+)$/.exec(token)?.[1];
  if (event !== undefined) return { text: `${beginsSentence ? 'Event' : 'event'} ${event}`, event };
  if (token.includes('log position'))
    return { text: token.replace(/^a /i, (a) => `${a.trim()}n `).replace('log position', 'event') };
  if (names.commands.has(token)) return { text: inWords(token), command: token };
  if (!names.others.has(token) && !FIELD_WITH_UNIT.test(token)) return { text: token };
  const { label } = labelOf(token);
  return { text: beginsSentence || /^[A-Z]/.test(token) ? label : midSentence(label) };
}

/**
 * Puts a message of the server into the words of a page: no names of commands, events or fields, and no flags.
 * What stands in quotes is the user's own text, and stays as it is.
 */
export function messageParts(message: string, names: CodeNames): MessagePart[] {
  const pieces = message.split(TOKEN);
  return pieces.flatMap((piece, index) => {
    if (index % 2 === 0) return piece === '' ? [] : [{ text: piece }];
    const before = pieces[index - 1] ?? '';
    return [partOf(piece, names, (index === 1 && before === '') || /([.?] |\n)$/.test(before))];
  });
}
