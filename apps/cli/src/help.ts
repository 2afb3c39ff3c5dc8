import { type Column } from '@rollbook/declarations';
import { type Command } from 'commander';
import { kebabCase } from './kebab-case';

function shellWord(value: unknown): string {
  const word = typeof value === 'string' ? value : JSON.stringify(value);
  return /^[\w.:/+-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}

/** Input as the flags that would give it. */
export function asFlags(input: object): string {
  return Object.entries(input)
    .map(([name, value]: [string, unknown]) => {
      const values: unknown[] = Array.isArray(value) && value.length > 0 ? value : [value];
      return ` --${kebabCase(name)} ${values.map(shellWord).join(' ')}`;
    })
    .join('');
}

/** Ends a subcommand's help with examples, each given without the leading "rollbook". */
export function addExamples(command: Command, ...examples: string[]): Command {
  const heading = examples.length > 1 ? 'Examples' : 'Example';
  return command.addHelpText(
    'after',
    `\n${heading}:\n${examples.map((example) => `  rollbook ${example}`).join('\n')}`,
  );
}

/** Leaves the flags of these fields out of a subcommand's help. They are still read. */
export function hideFlags(command: Command, fields: readonly string[]): void {
  for (const option of command.options) option.hideHelp(fields.includes(option.attributeName()));
}

/** Lists the columns of a subcommand's result in its help. */
export function addColumnsHelp(command: Command, columns: Readonly<Record<string, Column>>): void {
  const width = Math.max(...Object.keys(columns).map(({ length }) => length));
  const lines = Object.entries(columns).map(([name, { description }]) => `  ${name.padEnd(width)}  ${description}`);
  command.addHelpText('after', `\nColumns:\n${lines.join('\n')}`);
}
