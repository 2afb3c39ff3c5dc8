import { StoreFailure } from '@rollbook/event-log';
import { fixing, openOffice } from '@test/office';
import { openServer } from '@test/server';
import { until } from '@test/until';
import { SqliteStore } from '../../libs/event-log/src/sqlite/sqlite-store';

const { read } = SqliteStore.prototype;
const failure = () => new StoreFailure('store-unavailable', 'The store is out of reach.');

afterEach(() => jest.restoreAllMocks());

it('is not ready while its store cannot be read, and then brings its feeds what they missed', async () => {
  const server = await openServer();
  const auditor = await server.signIn('auditor-1');
  const seen = auditor.subscribe({ view: 'fixings' });
  const office = await openOffice(server.store);
  await until(() => seen.copy);

  const spy = jest.spyOn(SqliteStore.prototype, 'read');
  await office.issue(fixing('2024-01-02', 3.9));
  spy.mockImplementation(() => {
    throw failure();
  });
  await until(() => server.log.join('').includes('the ledger cannot be followed'));
  expect((await auditor.get('/health')).status).toBe(200);
  expect((await auditor.get('/health/ready')).body).toMatchObject({ status: 503, code: 'not-ready' });
  expect((await auditor.get('/v1/views/fixings')).status).toBe(503);

  spy.mockRestore();
  await until(() => seen.copy.rows.length === 1);
  expect((await auditor.get('/health/ready')).status).toBe(200);
});

it.each([0, 1])('never lets an export that fails after %i pages pass for a whole one', async (pagesRead) => {
  const server = await openServer();
  const auditor = await server.signIn('auditor-1');
  await server.issue(fixing('2024-01-02', 3.9), fixing('2024-01-03', 3.9));
  jest.spyOn(SqliteStore.prototype, 'read').mockImplementation(async function* (after) {
    if (after > 0) return yield* read.call(this, after);
    if (pagesRead > 0) for await (const page of read.call(this, after)) yield page.slice(0, 2);
    throw failure();
  });
  const exportAll = async () => {
    for await (const page of auditor.client.export()) expect(page).toHaveLength(1);
  };
  await expect(exportAll()).rejects.toMatchObject({ isTemporary: true });
});
