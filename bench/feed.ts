import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { type RollbookClient, type Subscription } from '@rollbook/client';
import { addDays } from '@rollbook/conventions';
import { withServer } from './ledgers';
import { type Benchmark, figure, quantile } from './result';

const SUBSCRIBERS = 200;
const COMMANDS_A_SECOND = 100;
const [WARM_UP, MEASURED] = [200, 1000];
const LONGEST_WAIT_MS = 5000;

const fixing = (index: number) => ({
  type: 'RecordFixing',
  name: 'ESTR',
  date: addDays('2000-01-02', index),
  value: 3.125,
});

/** For every delivery, the milliseconds from when its command was due to be sent. */
async function latencies(client: RollbookClient): Promise<number[]> {
  await client.command(fixing(-1));
  const dueAt = new Map<unknown, number>();
  const delays: number[] = [];
  const subscriptions: Subscription[] = [];
  for (let count = 0; count < SUBSCRIBERS; count++) {
    await new Promise<void>((connected) => {
      const subscription = client.subscribe({ view: 'fixings', keys: { name: 'ESTR' } }, (_copy, { upserts }) => {
        connected();
        for (const { row } of upserts) {
          const due = dueAt.get(row.date);
          if (due !== undefined) delays.push(performance.now() - due);
        }
      });
      subscriptions.push(subscription);
    });
  }

  const start = performance.now();
  const answers: Promise<unknown>[] = [];
  for (let index = 0; index < WARM_UP + MEASURED; index++) {
    const [command, due] = [fixing(index), start + (1000 * index) / COMMANDS_A_SECOND];
    if (due > performance.now()) await pause(due - performance.now());
    if (index >= WARM_UP) dueAt.set(command.date, due);
    answers.push(client.command(command));
  }
  await Promise.all(answers);
  for (let waited = 0; delays.length < SUBSCRIBERS * MEASURED && waited < LONGEST_WAIT_MS; waited += 50)
    await pause(50);
  for (const subscription of subscriptions) subscription.close();
  return delays;
}

export const feed: Benchmark = async (folder) => {
  const delays = await withServer(join(folder, 'feed.db'), latencies);
  const lost = SUBSCRIBERS * MEASURED - delays.length;
  return [
    {
      work: `${SUBSCRIBERS} subscribers, ${COMMANDS_A_SECOND} commands a second`,
      measured: `99% within ${figure(quantile(delays, 0.99))} ms, ${lost} lost`,
      baseline: '',
      comparison: '',
      target: '99% within 100 ms, none lost',
      met: quantile(delays, 0.99) <= 100 && lost === 0,
    },
  ];
};
