import { readFileSync } from 'node:fs';

const compose = readFileSync('docker-compose.yml', 'utf8');

it.each([
  ['image', '${EVENTSTORE_IMAGE:-eventstore/eventstore:24.10}'],
  ['EVENTSTORE_TELEMETRY_OPTOUT', "'true'"],
  ['EVENTSTORE_ENABLE_ATOM_PUB_OVER_HTTP', "'false'"],
])('sets %s once, for every node, to %s', (setting, value) => {
  const shared = compose.slice(0, compose.indexOf('\nx-cluster-settings:'));
  expect(shared).toContain(`\n  ${setting}: ${value}\n`);
  expect(compose.split(` ${setting}:`)).toHaveLength(2);
});
