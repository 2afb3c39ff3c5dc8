import { inWords, labelOf, midSentence } from './words';

/** A stretch of a message, and the command or event that it names, if any. */
export interface MessagePart {
  readonly text: string;
  readonly command?: string;
  readonly event?: string;
}

/** A role's catalogue lacks the commands that it may not issue, so those are known by their first word. */
const COMMAND =
  /^(Add|Announce|Approve|Assign|Book|Build|Close|Confirm|Declare|Define|Draft|Exclude|Exercise|Include|Issue|Load|Merge|Open|Publish|Rebalance|Record|Reject|Rename|Request|Restate|Retire|Revoke|Roll|Set|Submit|Transfer|Trigger|Unwind|Withdraw)[A-Z]/;
const FIELD_WITH_UNIT = /[a-z](Pct|Bp|Date)$/;
const TOKEN =
  /("[^"]*"|“[^”]*”|(?<![\w-])--[a-z][a-z-]*|\b(?:log )?[Pp]osition \d+\b|\blog positions?\b|(?<![\w./@-])(?:[A-Za-z][a-z\d]*[A-Z][A-Za-z\d]*|Void)(?![\w@/-]|\.\w))/;

function partOf(token: string, names: ReadonlySet<string>, beginsSentence: boolean): MessagePart {
  if (token.startsWith('--')) return { text: `“${inWords(token.slice(2))}”` };
  if (token.startsWith('"rollbook ')) return { text: 'the command line' };
  if (/^["“]/.test(token)) return { text: token };
  const event = / (\d+)$/.exec(token)?.[1];
  if (event !== undefined) return { text: `${beginsSentence ? 'Event' : 'event'} ${event}`, event };
  if (token.startsWith('log ')) return { text: token.replace('position', 'event') };
  if (token === 'Void' || COMMAND.test(token)) return { text: inWords(token), command: token };
  if (!names.has(token) && !FIELD_WITH_UNIT.test(token)) return { text: token };
  const { label } = labelOf(token);
  return { text: beginsSentence || /^[A-Z]/.test(token) ? label : midSentence(label) };
}

/**
 * Puts a message of the server into the words of a page: no names of commands, events or fields, and no flags.
 * `names` holds those of events and fields. What stands in quotes is the user's own text, and stays as it is.
 */
export function messageParts(message: string, names: ReadonlySet<string>): MessagePart[] {
  const pieces = message.split(TOKEN);
  return pieces.flatMap((piece, index) => {
    if (index % 2 === 0) return piece === '' ? [] : [{ text: piece }];
    const before = pieces[index - 1] ?? '';
    return [partOf(piece, names, (index === 1 && before === '') || /([.?] |\n)$/.test(before))];
  });
}
