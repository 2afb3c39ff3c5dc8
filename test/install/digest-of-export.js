// Verifies an export with no store, so that any Node can run it without a SQLite driver compiled for it.
const { readFileSync } = require('node:fs');
const { verify } = require('../../dist/libs/back-office/src/audit/verify');

const lines = readFileSync(process.argv[2], 'utf8').trim().split('\n');
verify({ read: () => [lines.map((line) => JSON.parse(line))] }, {}).then(({ digest }) => {
  console.log(parseInt(process.versions.node), digest);
});
