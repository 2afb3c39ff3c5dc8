import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { groupBy } from '@rollbook/conventions';
import { Cli } from '@test/cli';
import { seededRandom } from '@test/seeded-random';

const KILLS = Number(process.env.ROLLBOOK_TEST_KILLS ?? 20);
const KILLS_A_LEDGER = 20;
const LONGEST_LIFE_MS = 150;

/** The names of the batches that the writer had acknowledged when it died. */
async function killedWriter(store, prefix, lifeMs) {
  const writer = spawn(process.execPath, [join(__dirname, 'writer.js'), store, prefix], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  let output = '';
  writer.stdout.on('data', (chunk) => (output += chunk));
  writer.stdout.once('data', () => setTimeout(() => writer.kill('SIGKILL'), lifeMs));
  const [, signal] = await once(writer, 'close');
  expect(signal).toBe('SIGKILL');
  return output.split('\n').slice(1, -1);
}

describe(`a writer killed ${KILLS} times at random moments`, () => {
  it.each(Array.from({ length: Math.ceil(KILLS / KILLS_A_LEDGER) }, (_, index) => index + 1))(
    'loses no acknowledged batch and leaves none in part: seed %i',
    async (seed) => {
      const [cli, random] = [new Cli(), seededRandom(seed)];
      const acknowledged = [];
      for (let kill = 0; kill < KILLS_A_LEDGER; kill++) {
        acknowledged.push(...(await killedWriter(cli.store, `RUN${kill}`, random() * LONGEST_LIFE_MS)));
      }
      const rows = cli.json(['show', 'fixings']);
      const batches = groupBy(rows, ({ name }) => name);
      expect(acknowledged.length).toBeGreaterThan(0);
      expect(acknowledged.filter((name) => !batches.has(name))).toEqual([]);
      // A batch's value says how many fixings it has.
      expect([...batches.values()].filter((batch) => batch.length !== Math.round(batch[0].value * 100))).toEqual([]);
      const projection = statSync(`${cli.store}-projection`).ino;
      expect(cli.json(['verify']).events).toBe(rows.length);
      // It would have been removed, had it disagreed with the log.
      expect(statSync(`${cli.store}-projection`).ino).toBe(projection);
    },
    300_000,
  );
});
