import { Refusal } from '@rollbook/conventions';
import { readFields } from '@rollbook/declarations';
import { indicesModules } from '@rollbook/indices';
import { marketDataModules } from '@rollbook/market-data';
import { positionsModules } from '@rollbook/positions';
import { rollOf } from '@test/commands';
import { TestLedger } from '@test/given';
import { ImportOptions } from '../imports/import-options';
import { readImport } from '../imports/read-import';

export const NAMES = ['Acme Corp', 'Borealis Inc', 'Cobalt Ltd', 'Dunmore Bank plc'];

export const roll = rollOf(NAMES);

export const ROLLS = [
  roll('CDX.NA.IG', 41, '2023-09-20'),
  roll('CDX.NA.IG', 42, '2024-03-20'),
  roll('CDX.NA.HY', 42, '2024-03-27'),
  roll('iTraxx.Europe', 41, '2024-03-20'),
  roll('iTraxx.Crossover', 41, '2024-03-20'),
];

export const ledgerWith = (...commands) =>
  new TestLedger([...indicesModules(), ...marketDataModules, ...positionsModules]).given(...commands);

/** Reads a file, given as text or bytes, against a ledger. Bad rows are thrown. */
export async function read(ledger, kind, content, { fileName = 'file.csv', ...options } = {}) {
  const file = { bytes: Buffer.from(content), fileName };
  const { commands, refuseIfAny, summary } = await readImport(
    kind,
    file,
    readFields(ImportOptions, options),
    ledger.facts,
  );
  refuseIfAny();
  const inputs = commands.map(({ input }) => input);
  return {
    ...summary,
    inputs,
    /** Each command's values on a line, less its type. */
    values: inputs.map(({ type, ...fields }) =>
      Object.values(fields)
        .filter((value) => value !== undefined)
        .join(' '),
    ),
    skips: summary.skipped.map(({ cause, lines }) => `${lines.join()}: ${cause}`),
  };
}

/** The refusal as "code: message". Fails on success, and on any other error. */
export async function refusalOf(work) {
  try {
    await work;
  } catch (error) {
    if (error instanceof Refusal) return `${error.code}: ${error.message}`;
    throw error;
  }
  throw new Error('The file was accepted');
}

export const lines = (...rows) => `${rows.join('\n')}\n`;
