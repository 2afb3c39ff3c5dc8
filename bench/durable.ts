import { join } from 'node:path';
import { addDays } from '@rollbook/conventions';
import Database from 'better-sqlite3';
import { batchOf, withLedger } from './ledgers';
import { type Measurement, figure, millisecondsOf, sideBySide } from './result';

const ROUNDS = 41;
const COMMANDS_A_ROUND = 500;

const fixing = (index: number) =>
  batchOf([{ type: 'RecordFixing', name: 'ESTR', date: addDays('1990-01-01', index), value: 3.125 }]);

async function rateOf(work: () => unknown): Promise<number> {
  return (1000 * COMMANDS_A_ROUND) / (await millisecondsOf(work));
}

export const durable: Measurement = (folder) =>
  withLedger(join(folder, 'durable.db'), async (api) => {
    await api.submit(fixing(-1));
    const row = JSON.stringify((await api.event(1)).envelope);
    const database = new Database(join(folder, 'bare.db'));
    database.exec(
      'PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; CREATE TABLE events (position INTEGER PRIMARY KEY, envelope TEXT)',
    );
    const insert = database.prepare('INSERT INTO events (envelope) VALUES (?)');
    const transaction = database.transaction(() => insert.run(row));

    const [ours, bare] = await sideBySide(
      ROUNDS,
      (round) => {
        const batches = Array.from({ length: COMMANDS_A_ROUND }, (_, index) =>
          fixing(round * COMMANDS_A_ROUND + index),
        );
        return rateOf(async () => {
          for (const batch of batches) await api.submit(batch);
        });
      },
      () =>
        rateOf(() => {
          for (let index = 0; index < COMMANDS_A_ROUND; index++) transaction.immediate();
        }),
    );
    database.close();
    return [
      {
        work: 'Durable commands, one at a time, in process',
        measured: `${figure(ours)} a second`,
        baseline: `bare SQLite transactions: ${figure(bare)} a second`,
        comparison: `${figure((100 * ours) / bare)}% of its rate`,
        target: '40%',
        met: ours / bare >= 0.4,
      },
    ];
  });
