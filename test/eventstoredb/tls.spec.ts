import { execFile } from 'node:child_process';
import { BIN, scratchFolder } from '@test/cli';
import { EventStoreDbDouble } from '../../libs/event-log/src/testing/double/eventstoredb-double';
import { newAuthority } from './certificates';

const RECORD = ['record-fixing', '--name', 'ESTR', '--date', '2024-01-02', '--value', '3.9'];
const PASSWORD = 'hunter-2-secret';

let double: EventStoreDbDouble;
afterEach(() => double.stop());

async function givenServer(nodes: number, certifiedName = 'IP:127.0.0.1') {
  const authority = newAuthority();
  double = await EventStoreDbDouble.start(nodes, authority.certificateFor(certifiedName));
  return (tlsCAFile = authority.file) => double.address({ tlsCAFile }).replace('//', `//admin:${PASSWORD}@`);
}

// The double shares this process, so the CLI cannot be waited for synchronously.
function record(node: string, store: string, env = {}) {
  const options = { env: { ROLLBOOK_STORE: store, ROLLBOOK_PROJECTION: scratchFolder(), ...env } };
  return new Promise<{ ok: boolean; stdout: string; stderr: string }>((resolve) =>
    execFile(node, [BIN, ...RECORD], options, (error, stdout, stderr) => resolve({ ok: !error, stdout, stderr })),
  );
}

// ROLLBOOK_TEST_NODE_26 names a second Node. From 26 on, TLS refuses an IP address as a server's name.
describe.each([process.execPath, process.env.ROLLBOOK_TEST_NODE_26].filter(Boolean))(
  'TLS to an IP address on %s',
  (node) => {
    it.each([1, 3])('connects to %i nodes, with no warning', async (nodes) => {
      const { ok, stderr } = await record(node, (await givenServer(nodes))());
      expect({ ok, stderr }).toEqual({ ok: true, stderr: expect.not.stringMatching(/warning/i) });
      expect(double.log.records('rollbook')).toHaveLength(1);
    });

    it.each([
      ['another address', 1, 'IP:127.0.0.2'],
      ['the name that is sent in its place', 3, 'DNS:ip-address.invalid'],
    ])('refuses a certificate for %s', async (_, nodes, name) => {
      const { stderr } = await record(node, (await givenServer(nodes, name))());
      expect(stderr).toContain('its certificate is not for the host name or IP address');
      expect(double.appends).toEqual([]);
    });
  },
);

it.each([1, 3])('names a wrong certificate authority as the cause, with %i nodes', async (nodes) => {
  const { stderr } = await record(process.execPath, (await givenServer(nodes))(newAuthority().file));
  expect(stderr).toMatch(/not from an authority that is trusted.*tlsCAFile/);
  expect(stderr).not.toContain('tls=false');
});

it("keeps the password out of the client's debugging output", async () => {
  const { ok, stdout, stderr } = await record(process.execPath, (await givenServer(3))(), { DEBUG: '*' });
  expect([ok, stderr]).toEqual([true, expect.stringContaining('esdb:')]);
  for (const secret of [PASSWORD, btoa(`admin:${PASSWORD}`)]) expect(stdout + stderr).not.toContain(secret);
});
