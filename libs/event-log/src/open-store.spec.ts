import { openStore } from './open-store';
import { spawnDouble } from './testing/double/spawn-double';
import { useLedgerPaths } from './testing/stores';
import { useWriters } from './testing/writers';

const newPath = useLedgerPaths();
const startWriter = useWriters();

describe('openStore', () => {
  it.each([
    'kurrentdb://',
    'postgres://',
    'ESDB://',
    'esdb:/',
    '"esdb://',
    "'esdb://",
    'esdb//',
    'esdb+discover//',
    'esdb:',
    'STORE=esdb://',
    '',
  ])('refuses %s, and repeats no password', async (start) => {
    const refusal = await openStore(`${start}admin:secret@127.0.0.1`).catch((error) => error);
    expect(refusal).toMatchObject({ code: 'bad-store-address', message: expect.stringContaining('esdb://') });
    expect(refusal.message).not.toContain('secret');
  });

  it('does not load gRPC for a SQLite file', async () => {
    const writer = await startWriter(newPath());
    expect(await writer.order('open', 'append 1', 'hasGrpc')).toEqual({ done: false });
  });

  it('loads it for EventStoreDB, and leaves nothing running once the store is closed', async () => {
    const double = await spawnDouble();
    try {
      const writer = await startWriter(double.address);
      expect(await writer.order('open', 'watch', 'append 1', 'close', 'hasGrpc')).toEqual({ done: true });
      await writer.finish();
    } finally {
      await double.stop();
    }
  });
});
