import * as declarations from '@rollbook/declarations';
import * as indices from '@rollbook/indices';
import { Cli } from '@test/cli';
import { TestLedger } from '@test/given';
import { until } from '@test/until';
import { examplesOf, PAGES, read, REFERENCE_PAGES } from './manual';
import { Shell } from './shell';
import { closedUp, patternOf, stepsOf } from './steps';

const ARCHITECTURE = 'docs/architecture.md';
const NEST = 'docs/nest.md';
const NEW_COMMAND = examplesOf(ARCHITECTURE).find(({ language }) => language === 'ts');
const RUNS_UNTIL_STOPPED = /^rollbook serve|^curl -N|keep-a-copy|\.subscribe\(/;
const LISTENING = 'Rollbook is listening on';
const REFUSAL = /^Refused|"status":4\d\d/;

const examplesForShell = (page) =>
  page === NEST ? [] : examplesOf(page).filter(({ code }) => code !== NEW_COMMAND.code);
const missingFrom = ({ output }, lines) => lines.filter((line) => !patternOf(line).test(closedUp(output)));

/** A failure shows the command and all that it printed. */
function expectRun(command, run, lines, state) {
  const context = { command, output: run.output };
  const actual = run.status === undefined ? 'running' : run.status === 0 ? 'done' : 'refused';
  expect({ ...context, state: actual, missing: missingFrom(run, lines) }).toEqual({ ...context, state, missing: [] });
}

async function expectStillRunning(command, run, lines) {
  const hasPrinted = () => run.output.endsWith('\n') && missingFrom(run, lines).length === 0;
  await until(() => hasPrinted() || run.status !== undefined).finally(() => expectRun(command, run, lines, 'running'));
}

it.each(PAGES.filter((page) => !REFERENCE_PAGES.includes(page) && examplesForShell(page).length > 0))(
  'the examples of %s run as shown',
  async (page) => {
    const shell = new Shell();
    const running = [];
    for (const { command, shown } of examplesForShell(page).flatMap(stepsOf)) {
      const run = shell.start(command);
      if (RUNS_UNTIL_STOPPED.test(command)) {
        await expectStillRunning(command, run, [command.startsWith('rollbook serve') ? LISTENING : shown[0]]);
        running.push({ command, run, shown });
      } else {
        await run.ended;
        expectRun(command, run, shown, REFUSAL.test(shown[0]) ? 'refused' : 'done');
      }
    }
    // A feed also shows what the commands after it did.
    for (const { command, run, shown } of running) await expectStillRunning(command, run, shown);
  },
  300_000,
);

it(`the command that ${ARCHITECTURE} adds records its own example`, () => {
  const imports = Object.entries({ declarations, indices }).map(
    ([part, exported]) => `import { ${Object.keys(exported)} } from '@rollbook/${part}';\n`,
  );
  const { RatingRecorded, recordRating } = jest.requireActual(
    new Cli().file('record-rating.ts', imports.join('') + NEW_COMMAND.code),
  );
  const ratings = { title: 'Ratings', facts: [RatingRecorded], commands: [recordRating], views: [] };
  const ledger = new TestLedger([...indices.indicesModules(), ratings]);
  ledger.given({ type: 'DefineEntity', entity: 'Acme Corp' });
  const { id } = indices.requireEntity(ledger.facts, 'Acme Corp');

  expect(ledger.when({ type: 'RecordRating', ...recordRating.example })).toEqual([
    { type: 'RatingRecorded', data: { entity: id, date: '2024-03-20', rating: 'BBB-' } },
  ]);
});

it.each(examplesOf(NEST))(`block %# of ${NEST} is part of the example application`, ({ code }) => {
  expect(closedUp(read('examples/nest/main.ts') + read('examples/nest/event-counts.ts'))).toContain(
    closedUp(code).trim(),
  );
});
