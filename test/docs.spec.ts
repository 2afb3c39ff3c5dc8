import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { BIN, Cli } from '@test/cli';
import { createProgram } from '../apps/cli/src/program';

jest.mock('../apps/cli/src/version', () => ({ releaseVersion: () => '0' }));

const PAGES = ['README.md', ...readdirSync('docs', { recursive: true }).map((name) => join('docs', name))].filter(
  (path) => path.endsWith('.md'),
);
const NEXT_STEP = '=== next step ===';

const read = (path) => readFileSync(path, 'utf8');
const blocksOf = (page, language) =>
  [...read(page).matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, 'gms'))].map(([, block]) => block);
const closedUp = (text) => text.replace(/ +/g, ' ').trim();

/** A step is a command after "$ ", which may run over several lines, and then lines that its output must hold. */
function stepsOf(page) {
  return blocksOf(page, 'console')
    .flatMap((block) => block.split(/^\$ /m).slice(1))
    .map((step) => {
      const [command] = /^.*<<'END'\n[^]*?\nEND$|^(?:.*\\\n)*.*/m.exec(step);
      return { command, expected: step.slice(command.length).split('\n').map(closedUp).filter(Boolean) };
    });
}

it.each(PAGES.filter((page) => stepsOf(page).length > 0))(
  'the examples of %s run as shown',
  (page) => {
    const [cli, steps] = [new Cli(), stepsOf(page)];
    const script = [`exec 2>&1; unset ROLLBOOK_STORE; rollbook() { "${process.execPath}" "${BIN}" "$@"; }`];
    for (const { command } of steps) script.push(command, `echo "exit $?${NEXT_STEP}"`);
    const { stdout } = spawnSync('bash', ['-c', script.join('\n')], {
      cwd: cli.folder,
      env: cli.env,
      encoding: 'utf8',
      maxBuffer: 1 << 26,
    });
    const outputs = stdout.split(NEXT_STEP).map(closedUp);
    steps.forEach(({ command, expected }, index) => {
      const status = expected[0]?.startsWith('Refused') ? 1 : 0;
      for (const line of [...expected, `exit ${status}`])
        expect({ command, output: outputs[index] }).toEqual({ command, output: expect.stringContaining(line) });
    });
  },
  300_000,
);

it.each(PAGES)('%s names only subcommands and flags that exist', (page) => {
  const program = createProgram();
  const faults = [
    ...read(page)
      .replaceAll('\\\n', '')
      .matchAll(/(?<=^|\$ |`)rollbook ([a-z][^`\n|#]*)/gm),
  ].flatMap(([line, rest]) => {
    const words = rest.trim().split(/\s+/);
    const find = (parent, name) => parent?.commands.find((each) => each.name() === name);
    const command = find(find(program, words[0]), words[1]) ?? find(program, words[0]);
    const flags = [command, ...(command?.commands ?? [])].flatMap((each) => each?.options.map(({ long }) => long));
    return command && words.every((word) => !word.startsWith('--') || word === '--help' || flags.includes(word))
      ? []
      : [line];
  });
  expect(faults).toEqual([]);
});

it.each(PAGES)('%s links only to files and headings that exist', (page) => {
  const anchorsOf = (path) =>
    [...read(path).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const broken = [...read(page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)].filter(([, file, anchor]) => {
    const path = file === '' ? page : join(dirname(page), file);
    return !existsSync(path) || (anchor !== undefined && !anchorsOf(path).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});

it('the reference pages are those that "npm run reference" writes', () => {
  expect(spawnSync(process.execPath, ['scripts/reference.js', '--check'], { encoding: 'utf8' })).toMatchObject({
    status: 0,
    stderr: '',
  });
});
