import { copyFileSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { newToken } from '@rollbook/back-office';
import { scratchFolder } from '@test/cli';
import { fixing } from '@test/office';
import { atTestEnd, openServer, userOf } from '@test/server';
import { until } from '@test/until';

/** A server, and a copy of its ledger that parted from it after position 1 and has since grown longer. */
async function twoHistories() {
  const server = await openServer();
  const { secret, command } = newToken({ name: 'auditor-1', role: 'auditor' });
  await server.issue(command);
  await server.close();
  const otherStore = join(scratchFolder(), 'other.db');
  copyFileSync(server.store, otherStore);
  await server.restart({ store: otherStore });
  await server.issue(...['02', '03', '04'].map((day) => fixing(`2024-01-${day}`, 5.3)));
  await server.restart();
  await server.issue(fixing('2024-01-02', 3.9));
  const { hash } = (await server.api.event(2)).envelope;
  const restore = () => server.restart({ store: otherStore, port: new URL(server.url).port });
  return { server, otherStore, restore, hash, auditor: userOf(server.url, secret) };
}

it('ends a follower of the log when another history is served, even one that has had no event yet', async () => {
  const { auditor, restore, hash } = await twoHistories();
  const follow = (after, options = {}) => {
    const seen = { positions: [], error: undefined };
    const onError = (error) => (seen.error = error);
    const onEvent = ({ position }) => void seen.positions.push(position);
    atTestEnd(auditor.client.followLog(after, onEvent, { ...options, onError }).close);
    return seen;
  };
  let isLive = false;
  const [fromStart, fromEnd] = [follow(0), follow(2, { onStatus: () => (isLive = true) })];
  const plain = await auditor.listen('/v1/feed');
  await until(() => fromStart.positions.length === 2 && isLive && plain.text.endsWith(`id: 2:${hash}\n\n`));

  await restore();
  const returning = follow(2, { hash });
  await until(() => fromStart.error && fromEnd.error && returning.error);
  const error = { code: 'another-history', status: 409 };
  expect([fromStart, fromEnd, returning]).toMatchObject([[1, 2], [], []].map((positions) => ({ positions, error })));
  expect((await auditor.get('/v1/feed', { headers: { 'last-event-id': `2:${hash}` } })).body).toMatchObject(error);
  expect((await auditor.get(`/v1/export?after=2&afterHash=${hash}`)).body).toMatchObject(error);
  expect((await auditor.get('/v1/export?after=5')).body.code).toBe('unknown-position');
});

it('ends its feeds and stops being ready when its store is replaced under it', async () => {
  const { server, otherStore, auditor } = await twoHistories();
  const feeds = [await auditor.listen('/v1/feed'), await auditor.listen('/v1/feed?view=fixings')];
  await until(() => feeds[0].messages().length === 2);
  renameSync(otherStore, server.store);

  expect((await auditor.get('/health/ready')).body).toMatchObject({ status: 503, code: 'not-ready' });
  expect((await auditor.get('/v1/export')).body).toMatchObject({ status: 503, code: 'store-changed' });
  await until(() => feeds.every(({ ended }) => ended));
  for (const feed of feeds) {
    expect(feed.messages().at(-1)).toMatchObject({ event: 'end', data: { code: 'store-changed' } });
    expect(feed.text).not.toContain('"5.3"');
  }
});
