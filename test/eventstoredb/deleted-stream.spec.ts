import { openLedger } from '@rollbook/back-office';
import { fixing } from '@test/office';
import { atTestEnd, openServer } from '@test/server';
import { until } from '@test/until';
import { EventStoreDbDouble } from '../../libs/event-log/src/testing/double/eventstoredb-double';

const DELETED = { code: 'store-deleted' };
const FIXING = { name: 'ESTR', date: '2024-01-03', value: 3.9 };

async function givenServed() {
  const double = await EventStoreDbDouble.start();
  atTestEnd(() => double.stop());
  const server = await openServer({ store: double.address({ defaultDeadline: 2000 }) });
  const admin = await server.signIn('admin-1');
  await server.issue(fixing('2024-01-02', 3.9));
  expect((await admin.get('/health/ready')).status).toBe(200);
  return { double, server, admin };
}

it.each(['softDelete', 'expire'] as const)('serves, verifies, exports and takes nothing after %s', async (fate) => {
  const { double, server, admin } = await givenServed();
  const feed = await admin.listen('/v1/feed?view=fixings');
  await feed.message(0);
  double.log[fate]('rollbook');
  double.appends.length = 0;

  // Nobody has asked for anything yet, so the server found this out by itself.
  await until(() => feed.ended);
  for (const path of ['/health/ready', '/v1/views/fixings', '/v1/verify', '/v1/export']) {
    expect([path, (await admin.get(path)).status]).toEqual([path, 503]);
  }
  expect(await admin.post('/v1/commands/RecordFixing', FIXING)).toMatchObject({ status: 503, body: DELETED });
  await expect(server.api.verify({})).rejects.toMatchObject(DELETED);
  await expect(openLedger(server.store)).rejects.toMatchObject(DELETED);
  expect(double.appends).toEqual([]);
});

it('does not splice a longer history, put in the place of a deleted one, onto its own', async () => {
  const { double, admin } = await givenServed();
  const other = await openServer({ store: double.address({ stream: 'other' }) });
  await other.issue(...['2024-02-01', '2024-02-02', '2024-02-05', '2024-02-06'].map((date) => fixing(date, 1)));
  double.log.softDelete('rollbook');
  double.log.append('rollbook', -1, double.log.records('other'));
  double.appends.length = 0;

  expect((await admin.get('/health/ready')).status).toBe(503);
  const refusal = { status: 503, body: { code: 'store-changed' } };
  expect(await admin.get('/v1/views/fixings')).toMatchObject(refusal);
  expect(await admin.post('/v1/commands/RecordFixing', FIXING)).toMatchObject(refusal);
  expect(double.appends).toEqual([]);
});
