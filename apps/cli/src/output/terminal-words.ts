import { catalogue } from '@rollbook/back-office';
import { type Command } from 'commander';
import { kebabCase } from '../kebab-case';

/** Here the user writes commands and fields as JSON does, so messages keep those names. */
const SUBCOMMANDS_THAT_TAKE_CODE_NAMES = ['apply', 'set-approval-policy', 'serve'];

/** Text in quotes is the user's own, and is matched only so that it is passed over. */
const CODE_NAME = /"[^"\n]*"|(?<![\w./-])[A-Za-z][a-z]+(?:[A-Z][a-z]+)+(?![\w/-]|\.\w)/g;
const FIELD_AT_FAULT = /(?<=^|\. )[a-z]+(?= must | is missing|, item \d)/g;
const ALTERNATIVES = /(?<=exactly one of |To see them, set )[^:]+/;
const FIELD_TO_GIVE = /(?<=[Gg]ive )[a-z][A-Za-z]*(?=\.(?: |$))/g;
const ABOUT_A_LINE = /^\W*(?:Warning, line|Lines?) \d/;

let running: Command | undefined;

/** From now on, messages use the words of this subcommand. */
export function useWordsOf(subcommand: Command): void {
  running = SUBCOMMANDS_THAT_TAKE_CODE_NAMES.includes(subcommand.name()) ? undefined : subcommand;
}

function asFlag(field: string): string {
  const flag = `--${kebabCase(field)}`;
  return running?.options.some(({ long }) => long === flag) ? flag : field;
}

function lineAsTyped(line: string): string {
  const withSubcommands = line
    .replace(CODE_NAME, (name) => (catalogue.commands.has(name) ? kebabCase(name) : name))
    .replace(FIELD_TO_GIVE, asFlag);
  // A fault on a line of a file is in that line's fields, and not in a flag.
  if (ABOUT_A_LINE.test(line.replace(/^Refused \(.*?\)\./, ''))) return withSubcommands;
  return withSubcommands
    .replace(ALTERNATIVES, (fields) => fields.replace(/\w+/g, asFlag))
    .replace(CODE_NAME, (name) => (/^[a-z]/.test(name) ? asFlag(name) : name))
    .replace(FIELD_AT_FAULT, asFlag);
}

/** Names flags and subcommands as they are typed: --trade-date for tradeDate, and record-quote for RecordQuote. */
export function asTyped(message: string): string {
  return running ? message.split('\n').map(lineAsTyped).join('\n') : message;
}
