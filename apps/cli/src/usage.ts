import { listed } from '@rollbook/conventions';
import { echo } from '@rollbook/declarations';
import { type Command, type Option } from 'commander';
import { nearSubcommands, pathOf } from './near-subcommands';
import { printable } from './output/streams';

function refuseUnknown(parent: Command, [word = '']: readonly string[]): never {
  const near = nearSubcommands(parent, word.slice(0, 100)).map((path) => `\n  ${path}`);
  const kind = ['show', 'diff'].includes(parent.name()) ? 'view' : 'subcommand';
  const hint = near.length > 0 ? ` Did you mean:${near.join('')}` : ` "${pathOf(parent)} --help" lists them all.`;
  return parent.error(printable(`There is no ${kind} ${echo(word)}.${hint}`), { code: 'commander.unknownCommand' });
}

function refuseMissing(command: Command, required: readonly Option[]): void {
  const missing = required.filter((option) => command.getOptionValue(option.attributeName()) === undefined);
  if (missing.length === 0) return;
  const flags = listed(
    missing.map(({ long = '' }) => long),
    'and',
    missing.length,
  );
  const meanings = missing.map(({ flags, description }) => `\n  ${flags}  ${description.replace(/^Required\. /, '')}`);
  command.error(`${flags} ${missing.length > 1 ? 'are' : 'is'} missing.${meanings.join('')}`, {
    code: 'commander.missingMandatoryOptionValue',
  });
}

/** Commander stops at the first missing flag, and suggests at most one name. This reports them all. */
export function explainWrongUsage(command: Command): void {
  if (command.commands.length > 0) command.on('command:*', (words: string[]) => refuseUnknown(command, words));
  const required = command.options.filter(({ mandatory }) => mandatory);
  for (const option of required) option.makeOptionMandatory(false);
  if (required.length > 0) command.hook('preAction', () => refuseMissing(command, required));
  for (const subcommand of command.commands) explainWrongUsage(subcommand);
}
