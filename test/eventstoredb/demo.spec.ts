import { Cli } from '@test/cli';
import { spawnDouble } from '../../libs/event-log/src/testing/double/spawn-double';

it("gives the demo's address with its options, and without its password", async () => {
  const [cli, double] = [new Cli(), await spawnDouble()];
  const withPassword = (password: string) => double.address.replace('//', `//admin:${password}@`);
  try {
    const output = cli.ok(['demo', '--store', withPassword('secret')], { env: { ROLLBOOK_PROJECTION: cli.folder } });
    expect(output).toContain(withPassword('PASSWORD'));
    expect(output).toContain('tls=false');
    expect(output).not.toContain('secret');
  } finally {
    await double.stop();
  }
});
