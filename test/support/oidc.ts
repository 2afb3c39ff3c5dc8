import { join } from 'node:path';
import { spawnNode } from './server';
import { until } from './until';

/** A real OIDC provider, which stops when the test ends, and the settings with which a server uses it. */
export async function spawnProvider() {
  const program = spawnNode([join(__dirname, 'oidc-provider.mjs')], {});
  const issuer = await until(() => {
    if (program.hasExited()) throw new Error(program.stderr);
    return /^(http:\S+)\n/m.exec(program.stdout)?.[1];
  });
  const settings = {
    oidcIssuer: issuer,
    oidcAudience: 'rollbook',
    oidcScope: 'ledger',
    oidcClientId: 'rollbook',
    oidcResource: 'urn:rollbook',
  };
  return { issuer, settings, stop: program.stop };
}
