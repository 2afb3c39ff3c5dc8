import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Refusal } from '@rollbook/conventions';
import { IMPORTERS, priceFile, readCommandFile, readListFile } from '@rollbook/files';
import fc from 'fast-check';
import { unzipSync, zipSync } from 'fflate';
import { ledgerWith, read, ROLLS } from '../../libs/files/src/testing/importing';

/** ROLLBOOK_FUZZ_RUNS makes the search longer, from a fresh seed that a failure prints. */
const RUNS = process.env.ROLLBOOK_FUZZ_RUNS
  ? { numRuns: Number(process.env.ROLLBOOK_FUZZ_RUNS) }
  : { numRuns: 150, seed: 6 };
const TIMEOUT_MS = 60_000 + 100 * RUNS.numRuns;

const sample = (name) => readFileSync(join(__dirname, 'samples', name));
const TEXT_SAMPLES = readdirSync(join(__dirname, 'samples')).filter((name) => /\.[ct]sv$/.test(name));
const PIECES = [
  ...', ; \t " \n \r \0 % - . é € 0 99999999999999999999 1e99 -1 N/A 31/12/99 1900-01-01 2199-12-31'.split(' '),
  ...'Date Name Series Price __proto__ constructor S0 V0 99Y CDX < > r="ZZ9" s="99" t="e"'.split(' '),
  '',
  ' ',
];

const edits = fc.array(fc.tuple(fc.nat(), fc.nat(12), fc.constantFrom(...PIECES)), {
  minLength: 1,
  maxLength: 4,
  size: 'max',
});
const edited = (bytes, changes) =>
  changes.reduce((whole, [place, cut, piece]) => {
    const at = place % (whole.length + 1);
    return Buffer.concat([whole.subarray(0, at), Buffer.from(piece), whole.subarray(at + cut)]);
  }, bytes);

const options = fc.constantFrom(
  {},
  { family: 'CDX.NA.IG', series: 42, tenor: '5Y', size: 2, book: 'main' },
  { name: 'ESTR', column: 'B', dateOrder: 'day-first', decimal: 'comma' },
  { family: 'CDX.NA.HY', tenor: '5Y', unit: 'percent', draft: true },
);

/** Any error but a refusal fails the test. */
async function acceptedOrRefused(work) {
  try {
    await work();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    expect(error.message).not.toMatch(/undefined|NaN|\[object /);
  }
}

async function giveToEveryReader(bytes, given) {
  const ledger = ledgerWith(ROLLS);
  for (const kind of Object.keys(IMPORTERS)) {
    await acceptedOrRefused(async () => ledger.given((await read(ledger, kind, bytes, given)).inputs));
  }
  await acceptedOrRefused(() => priceFile(bytes, {}));
  await acceptedOrRefused(() => priceFile(sample('prices.csv'), {}, bytes));
  await acceptedOrRefused(() => readCommandFile(bytes));
  await acceptedOrRefused(() => readListFile(bytes));
}

const workbook = sample('percent-cells.xlsx');
const parts = unzipSync(workbook);
const FILES = {
  'random bytes': fc.uint8Array({ maxLength: 200 }),
  'damaged text files': fc
    .tuple(fc.constantFrom(...TEXT_SAMPLES), edits)
    .map(([name, changes]) => edited(sample(name), changes)),
  'damaged archives': edits.map((changes) => edited(workbook, changes)),
  'workbooks with damaged XML': fc
    .tuple(fc.constantFrom(...Object.keys(parts)), edits)
    .map(([name, changes]) => zipSync({ ...parts, [name]: edited(parts[name], changes) })),
};

it.each(Object.entries(FILES))(
  'every reader accepts or cleanly refuses %s',
  async (name, files) => {
    const numRuns = Math.ceil(RUNS.numRuns / (name === 'damaged text files' ? 1 : 5));
    await fc.assert(fc.asyncProperty(files, options, giveToEveryReader), { ...RUNS, numRuns });
  },
  TIMEOUT_MS,
);
