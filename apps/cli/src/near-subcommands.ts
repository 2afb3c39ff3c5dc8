import { nearestTo } from '@rollbook/conventions';
import { type Command } from 'commander';
import { kebabCase } from './kebab-case';

const MOST_LISTED = 8;
const SHORTEST_STEM = 3;

const stemsOf = (name: string): string[] => name.split(/[-_ ]/).map((word) => word.replace(/s$/, ''));

/** 0 for the same name, 1 for a slip of the keys, 2 for a word in common, and undefined for no likeness. */
function remoteness(typed: string, name: string): number | undefined {
  if (stemsOf(typed).join('') === stemsOf(name).join('')) return 0;
  if (nearestTo(typed, [name]) !== undefined) return 1;
  const sharesAWord = stemsOf(typed).some((stem) => stem.length >= SHORTEST_STEM && name.includes(stem));
  return sharesAWord ? 2 : undefined;
}

export const pathOf = (command: Command): string =>
  command.parent ? `${pathOf(command.parent)} ${command.name()}` : command.name();

/** The subcommands that a mistyped word may have meant, nearest first. At the top, views count too. */
export function nearSubcommands(parent: Command, word: string): string[] {
  const views = parent.commands.find((command) => command.name() === 'show')?.commands ?? [];
  return [...parent.commands, ...views]
    .flatMap((command) => {
      const rank = remoteness(kebabCase(word), command.name());
      return rank === undefined ? [] : [{ rank, path: pathOf(command) }];
    })
    .sort((a, b) => a.rank - b.rank)
    .slice(0, MOST_LISTED)
    .map(({ path }) => path);
}
