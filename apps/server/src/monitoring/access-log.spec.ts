import { openServer } from '@test/server';
import { until } from '@test/until';

it('names the kind of file that was reconciled', async () => {
  const server = await openServer();
  const { client } = await server.signIn('auditor-1');
  await expect(client.reconcile({ kind: 'positions', bytes: Buffer.from('') })).rejects.toThrow();
  const line = await until(() => server.log.find((each) => each.includes('/v1/reconciliations/:kind')));
  expect(JSON.parse(line).kind).toBe('positions');
});
