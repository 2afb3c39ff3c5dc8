// Replays an export with no store, so that any Node can run it without a SQLite driver compiled for it.
const { readFileSync } = require('node:fs');
const { digestOfViews } = require('../../dist/libs/back-office/src/audit/views-digest');
const { Fold } = require('../../dist/libs/back-office/src/ledger/fold');
const { Pace } = require('../../dist/libs/files/src');

const fold = new Fold(undefined, { saveEvery: Infinity, mostInMemory: Infinity });
for (const line of readFileSync(process.argv[2], 'utf8').trim().split('\n')) fold.accept(JSON.parse(line));
const facts = fold.book.at();
digestOfViews(facts, facts.head.recordedAt.slice(0, 10), new Pace()).then((digest) => {
  console.log(parseInt(process.versions.node), digest);
});
