// Keeps a copy of one view in a JSON file, and carries on from that file when it is started again.
//
//   export ROLLBOOK_SERVER=http://127.0.0.1:8080 ROLLBOOK_TOKEN=...
//   node examples/keep-a-copy.js copy.json versions family=CDX.NA.HY series=34

const { existsSync, readFileSync, renameSync, writeFileSync } = require('node:fs');
const { RollbookClient } = require('rollbook/client');

const { ROLLBOOK_SERVER: url, ROLLBOOK_TOKEN: token } = process.env;
const [file, view, ...pairs] = process.argv.slice(2);
if (!url || !token || !view) {
  console.error('Set ROLLBOOK_SERVER and ROLLBOOK_TOKEN, and give: FILE VIEW [KEY=VALUE ...]');
  process.exit(2);
}
const keys = Object.fromEntries(pairs.map((pair) => pair.split(/=(.*)/, 2)));

function save(copy, { isSnapshot, upserts, retractions }) {
  // The rows and their cursor are saved in one step, so that a crash cannot part them.
  writeFileSync(`${file}.new`, JSON.stringify(copy));
  renameSync(`${file}.new`, file);
  const news = isSnapshot ? 'snapshot' : `${upserts.length} upserted, ${retractions.length} retracted`;
  console.log(`position ${copy.position}: ${news}; rows held: ${copy.rows.length}`);
}

new RollbookClient({ url, token }).subscribe({ view, keys }, save, {
  from: existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : undefined,
  onStatus: (status, cause) => console.error(cause ? `${status}: ${cause.message}` : status),
  onError: (error) => {
    console.error(error.message);
    process.exitCode = 1;
  },
});
