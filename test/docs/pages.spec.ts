import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { createProgram } from '../../apps/cli/src/program';
import { PAGES, read } from './manual';

jest.mock('../../apps/cli/src/version', () => ({ releaseVersion: () => '0' }));

const COMMAND_LINE = /(?<=^|\$ |`)rollbook [a-z][^`\n|#]*/gm;
const LOCAL_LINK = /\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g;

const program = createProgram();
const subcommandOf = (parent, name) => parent?.commands.find((each) => each.name() === name);

function isKnown(line) {
  const [, first, ...words] = line.trim().split(/\s+/);
  const parent = subcommandOf(program, first);
  const command = subcommandOf(parent, words[0]) ?? parent;
  if (!command) return false;
  const flags = [command, ...command.commands].flatMap(({ options }) => options.map(({ long }) => long));
  return words.filter((word) => word.startsWith('--')).every((word) => word === '--help' || flags.includes(word));
}

function anchorsOf(path) {
  const titles = read(path).match(/(?<=^#+ ).*/gm);
  return titles.map((title) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );
}

it.each(PAGES)('%s names only subcommands and flags that exist', (page) => {
  const lines = read(page).replaceAll('\\\n', '').match(COMMAND_LINE) ?? [];
  expect(lines.filter((line) => !isKnown(line))).toEqual([]);
});

it.each(PAGES)('%s links only to files and headings that exist', (page) => {
  const broken = [...read(page).matchAll(LOCAL_LINK)].filter(([, file, anchor]) => {
    const path = file === '' ? page : join(dirname(page), file);
    return !existsSync(path) || (anchor !== undefined && !anchorsOf(path).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});
