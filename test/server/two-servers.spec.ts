import { addDays } from '@rollbook/conventions';
import { Cli } from '@test/cli';
import { fixing } from '@test/office';
import { atTestEnd, spawnServer, userOf } from '@test/server';
import { until } from '@test/until';
import { spawnDouble } from '../../libs/event-log/src/testing/double/spawn-double';

const ROUNDS = 25;

const STORES = {
  SQLite: async () => new Cli().store,
  async EventStoreDB() {
    const double = await spawnDouble();
    atTestEnd(double.stop);
    return double.address;
  },
};

it.each(Object.keys(STORES))(
  'two server processes racing on one %s ledger lose nothing and never both win',
  async (kind) => {
    const env = { ...new Cli().env, ROLLBOOK_STORE: await STORES[kind]() };
    const first = await spawnServer(env);
    const servers = [first, await spawnServer(env)];
    const users = servers.map(({ url }) => userOf(url, first.stdout.trim().split('\n').at(-1)));
    const copies = users.map((user) => user.subscribe({ view: 'fixings' }));
    const onBoth = (commandOf) =>
      Promise.all(users.map((user, side) => user.post('/v1/commands/RecordFixing', commandOf(side))));

    const rounds = await Promise.all(
      Array.from({ length: ROUNDS }, async (_, round) => {
        const date = (offset) => addDays('2023-01-01', 4 * round + offset);
        const rivals = await onBoth((side) => fixing(date(0), side + 1));
        const retries = await onBoth(() => fixing(date(1), 3, { commandId: `retry-${round}` }));
        const apart = await onBoth((side) => fixing(date(2 + side), 4));
        return { rivals, retries, apart };
      }),
    );

    for (const { rivals, retries, apart } of rounds) {
      expect(rivals.map(({ body }) => body.code ?? body.status).sort()).toEqual(['reason-required', 'recorded']);
      expect(retries.map(({ body }) => body.repeated).sort()).toEqual([false, true]);
      expect(apart.map(({ body }) => body.status)).toEqual(['recorded', 'recorded']);
    }
    const acknowledged = rounds
      .flatMap((round) => Object.values(round).flat())
      .filter(({ body }) => body.repeated === false)
      .map(({ body: { events } }) => ({ ...events[0].data, position: events[0].position }))
      .sort((a, b) => (a.date < b.date ? -1 : 1));
    const end = 1 + 4 * ROUNDS;
    await until(() => copies.every(({ copy }) => copy?.position === end));
    for (const [side, { client }] of users.entries()) {
      expect((await client.show({ view: 'fixings' })).rows).toEqual(acknowledged);
      expect(copies[side].copy.rows).toEqual(acknowledged);
      expect(await client.verify()).toMatchObject({ events: end });
    }
    expect(await Promise.all(servers.map((server) => server.stop()))).toEqual([0, 0]);
  },
);
