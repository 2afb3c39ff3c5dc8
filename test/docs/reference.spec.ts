import { execFileSync, spawnSync } from 'node:child_process';
import { openOffice } from '@test/office';
import { createProgram } from '../../apps/cli/src/program';
import { examplesOf, REFERENCE_PAGES } from './manual';
import { GIVEN } from './reference-ledgers';

jest.mock('../../apps/cli/src/version', () => ({ releaseVersion: () => '0' }));

const EXAMPLES = REFERENCE_PAGES.flatMap(examplesOf).map(({ code }) => ({
  name: /^rollbook (.*?)(?: --|$)/m.exec(code)[1],
  code,
}));

const argumentsOf = (line) =>
  execFileSync('bash', ['-c', `rollbook() { printf '%s\\n' "$@"; }; ${line}`], { encoding: 'utf8' })
    .trimEnd()
    .split('\n');

/** In this process, as starting one for each example would take ten times as long. Gives all that was printed. */
async function rollbook(args) {
  let output = '';
  const keep = (text) => Boolean((output += text));
  const spies = [process.stdout, process.stderr].map((stream) => jest.spyOn(stream, 'write').mockImplementation(keep));
  try {
    await createProgram().parseAsync(args, { from: 'user' });
  } finally {
    for (const spy of spies) spy.mockRestore();
  }
  return output;
}

it('the reference pages are those that "npm run reference" writes', () => {
  expect(spawnSync(process.execPath, ['scripts/reference.js', '--check'], { encoding: 'utf8' })).toMatchObject({
    status: 0,
    stderr: '',
  });
});

it.each(EXAMPLES)('the example of $name runs', async ({ name, code }) => {
  const office = await openOffice();
  for (const command of GIVEN[name] ?? []) await office.issue(command);
  const output = await rollbook(['--store', office.store, '--actor', 'operator-2', ...argumentsOf(code)]);
  expect(output).toMatch(name.startsWith('explain') ? /^The events behind it$/m : /^Recorded \d+ event/m);
});
