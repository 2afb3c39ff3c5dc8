import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { RollbookClient } from '@rollbook/client';
import { BIN, Cli } from '@test/cli';
import { fixing } from '@test/office';

jest.setTimeout(300_000);

/** Runs the demo's server while `work` uses it, as each of the people whose links it prints. */
async function whileServing(cli, work) {
  const demo = spawn(process.execPath, [BIN, 'demo', '--serve', '--port', '0'], {
    cwd: cli.folder,
    env: cli.env,
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const exited = once(demo, 'exit');
  const links = [];
  try {
    for await (const line of createInterface(demo.stdout)) {
      const [, url, token] = /(http:\S+)\/sign-in#token=(\S+)/.exec(line) ?? [];
      if (token) links.push({ url, token });
      if (links.length === 3) break;
    }
    return await work(links);
  } finally {
    demo.kill('SIGINT');
    await exited;
  }
}

describe('the demo', () => {
  const cli = new Cli();
  beforeAll(() => cli.apply([fixing('2024-05-01', 3.9)]));

  it('says that it is invented, and shows what a default did', () => {
    const output = cli.ok(['demo']);
    // 50 million × 1% × (1 − 12.75%), and 1 − 0.8725/15 for the first tranche.
    for (const part of ['is invented', '436,250.00', '1 -> 0.9418333333', '49,500,000.00', '2024-12-11  127.'])
      expect(output).toContain(part);
    expect(cli.ok(['demo'])).toBe(output);
  });

  it('holds a book that is freshly marked, has a P&L, and owes nothing overdue', () => {
    const rows = (...args) => cli.json(['show', ...args, '--store', 'rollbook-demo.db']);
    const marks = rows('valuations');
    expect(new Set(marks.map(({ instrument }) => instrument))).toEqual(
      new Set(['index', 'tranche', 'option', 'single-name']),
    );
    expect(marks.filter(({ markToMarket, stale, counterparty }) => !markToMarket || stale || !counterparty)).toEqual(
      [],
    );
    expect(rows('pnl', '--by', 'book').filter(({ total }) => total === null)).toEqual([]);
    const overdue = rows('agenda').filter(({ status }) => status === 'overdue');
    expect(new Set(overdue.map(({ kind }) => kind))).toEqual(new Set(['restatement', 'publication']));
    expect(rows('versions', '--family', 'iTraxx.Crossover', '--series', '40').at(-1)).toMatchObject({
      version: 3,
      entity: expect.stringContaining('; '),
    });
  });

  it('serves two operators and an auditor, with four eyes on and new links each time', async () => {
    const [old] = await whileServing(cli, async (links) => {
      const clients = links.map((link) => new RollbookClient(link));
      const people = await Promise.all(clients.map((client) => client.me()));
      expect(people.map(({ role }) => role)).toEqual(['operator', 'operator', 'auditor']);
      expect(people[0].serverLabel).toContain('invented');
      expect((await clients[0].review(1)).status).toBe('waiting');
      const { rows } = await clients[2].show({ view: 'benchmarks' });
      expect(rows.map(({ method }) => method).sort()).toEqual([
        'excess-return',
        'flattener',
        'steepener',
        'total-return',
      ]);
      return links;
    });
    await whileServing(cli, ([{ url }]) =>
      expect(new RollbookClient({ ...old, url }).me()).rejects.toMatchObject({ status: 401 }),
    );
  });

  it('never touches a real ledger, whether the environment names it or a flag', () => {
    expect(cli.run(['demo', '--store', cli.store])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('real ledger'),
    });
    expect(cli.json(['verify']).events).toBe(1);
  });
});
