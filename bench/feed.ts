import { once } from 'node:events';
import { type IncomingMessage, request } from 'node:http';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { type ViewChanges } from '@rollbook/client';
import { addDays } from '@rollbook/conventions';
import { type Server, withServer } from './ledgers';
import { type Measurement, figure, quantile } from './result';

const SUBSCRIBERS = 200;
const COMMANDS_A_SECOND = 100;
const [WARM_UP, MEASURED] = [200, 1000];
const LONGEST_WAIT_MS = 5000;

const dateOf = (index: number): string => addDays('2000-01-02', index);

/** Plain HTTP and not the client, whose streams would take more of this machine, 200 times over, than the server does. */
async function send({ url, token }: Server, path: string, body?: object): Promise<IncomingMessage> {
  const method = body ? 'POST' : 'GET';
  const sent = request(url + path, { method, headers: { authorization: `Bearer ${token}` } }).end(JSON.stringify(body));
  const [response] = (await once(sent, 'response')) as [IncomingMessage];
  if (response.statusCode !== 200) throw new Error(`${path} answered ${response.statusCode ?? 0}`);
  return response;
}

async function recordFixing(server: Server, date: string): Promise<void> {
  (await send(server, '/v1/commands/RecordFixing', { name: 'ESTR', date, value: 3.125 })).resume();
}

async function subscribe(server: Server, onRow: (date: unknown) => void): Promise<IncomingMessage> {
  const stream = await send(server, '/v1/feed?view=fixings&name=ESTR');
  let unfinished = '';
  return stream.setEncoding('utf8').on('data', (chunk: string) => {
    const lines = (unfinished + chunk).split('\n');
    unfinished = lines.pop() ?? '';
    for (const line of lines.filter((each) => each.startsWith('data: '))) {
      for (const { row } of (JSON.parse(line.slice('data: '.length)) as ViewChanges).upserts) onRow(row.date);
    }
  });
}

/** For every delivery, the milliseconds from when its command was due to be sent. */
async function latencies(server: Server): Promise<number[]> {
  const dueAt = new Map<unknown, number>();
  const delays: number[] = [];
  const noteArrival = (date: unknown): void => {
    const due = dueAt.get(date);
    if (due !== undefined) delays.push(performance.now() - due);
  };
  const streams = await Promise.all(Array.from({ length: SUBSCRIBERS }, () => subscribe(server, noteArrival)));

  const start = performance.now();
  const answers: Promise<void>[] = [];
  for (let index = 0; index < WARM_UP + MEASURED; index++) {
    const due = start + (1000 * index) / COMMANDS_A_SECOND;
    if (due > performance.now()) await pause(due - performance.now());
    if (index >= WARM_UP) dueAt.set(dateOf(index), due);
    answers.push(recordFixing(server, dateOf(index)));
  }
  await Promise.all(answers);
  for (let waited = 0; delays.length < SUBSCRIBERS * MEASURED && waited < LONGEST_WAIT_MS; waited += 50)
    await pause(50);
  for (const stream of streams) stream.destroy();
  return delays;
}

export const feed: Measurement = async (folder) => {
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
