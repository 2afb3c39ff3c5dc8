import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { addDays } from '@rollbook/conventions';
import { fixing } from '@test/office';
import { atTestEnd, openServer, userOf } from '@test/server';
import { until } from '@test/until';
import fc from 'fast-check';

/** Passes connections on to wherever the server now listens, and cuts each after the next number of bytes in turn. */
async function startFlakyProxy(server, budgets) {
  const proxy = { url: '', cutsWithinMessages: 0, isMended: false };
  let turn = 0;
  const listener = createServer((near) => {
    const far = connect(Number(new URL(server.url).port), '127.0.0.1');
    let left = proxy.isMended ? Infinity : budgets[turn++ % budgets.length];
    near.pipe(far);
    far.on('data', (bytes) => {
      if (bytes.length <= left) near.write(bytes);
      else {
        if (/data: .*$/.test(bytes.subarray(0, left))) proxy.cutsWithinMessages++;
        near.end(bytes.subarray(0, left));
        far.destroy();
      }
      left -= bytes.length;
    });
    far.on('error', () => undefined).on('close', () => near.end());
    near.on('error', () => undefined).on('close', () => far.destroy());
  }).listen(0, '127.0.0.1');
  await once(listener, 'listening');
  atTestEnd(() => listener.close());
  return Object.assign(proxy, { url: `http://127.0.0.1:${listener.address().port}` });
}

const day = fc.integer({ min: 0, max: 24 });
const step = fc.oneof(
  {
    weight: 8,
    arbitrary: fc.record({
      record: fc.uniqueArray(day, { minLength: 1, maxLength: 6 }),
      value: fc.integer({ min: 1, max: 3 }),
    }),
  },
  { weight: 4, arbitrary: fc.record({ withdraw: day }) },
  { weight: 1, arbitrary: fc.constant({ restart: true }) },
  { weight: 1, arbitrary: fc.constant({ midnight: true }) },
);

it.each([1, 2, 3])(
  'a consumer cut off at random, through corrections and restarts, ends equal to the view (seed %i)',
  async (seed) => {
    const time = { today: '2024-01-28' };
    const server = await openServer({ clock: () => `${time.today}T12:00:00.000Z` });
    const { token } = await server.signIn('auditor-1');
    const budgets = fc.sample(fc.noBias(fc.integer({ min: 900, max: 6000 })), { seed, numRuns: 50 });
    const proxy = await startFlakyProxy(server, [1500, ...budgets]);
    const record = (days, value) =>
      server.issue(...days.map((each) => fixing(addDays('2024-01-01', each), value, { reason: 'Corrected' })));
    await record([0, 1, 2, 3, 4, 5, 6, 7, 8, 9], 1);

    const { client } = userOf(proxy.url, token);
    const [copies, events] = [[], []];
    const subscriptions = [
      client.subscribe({ view: 'fixings' }, (copy, { isSnapshot }) => void copies.push({ ...copy, isSnapshot })),
      client.followLog(0, (envelope) => void events.push(envelope.position)),
    ];
    for (const { close } of subscriptions) atTestEnd(close);
    await until(() => copies.length > 0);

    const steps = fc.sample(fc.noBias(step), { seed, numRuns: 60 });
    for (const [index, next] of steps.entries()) {
      const { rows } = await server.api.show({ view: 'fixings' });
      if (next.record) await record(next.record, next.value);
      else if (next.restart) await server.restart();
      else if (next.midnight) time.today = addDays(time.today, 1);
      else
        await server.issue({ type: 'Void', position: rows[next.withdraw % rows.length].position, reason: 'Mistaken' });
      const { knownAt } = await server.api.show({ view: 'fixings' });
      if (index % 10 === 9) await until(() => copies.at(-1).position === knownAt);
    }
    proxy.isMended = true;
    const last = await server.api.show({ view: 'fixings' });
    await until(
      () =>
        copies.at(-1).position === last.knownAt && copies.at(-1).asOf === last.asOf && events.at(-1) === last.knownAt,
    );

    expect(copies.at(-1).rows).toEqual(last.rows);
    for (const { position, asOf, rows } of copies) {
      expect(rows).toEqual((await server.api.show({ view: 'fixings', knownAt: position, asOf })).rows);
    }
    expect(events).toEqual(Array.from({ length: last.knownAt }, (_, index) => index + 1));
    expect(copies.filter(({ isSnapshot }) => isSnapshot)).toHaveLength(1);
    expect(proxy.cutsWithinMessages).toBeGreaterThan(5);
    expect(steps.filter(({ restart }) => restart).length).toBeGreaterThan(0);
  },
);
