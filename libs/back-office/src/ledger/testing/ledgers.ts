import { readdirSync, rmSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { addDays } from '@rollbook/conventions';
import { scratchFolder } from '@test/cli';
import { submit } from '../../writing/submit';
import { Ledger, type LedgerOptions } from '../ledger';

/** So small that a few events reach the projection, and are read back from it. */
export const EAGER = { limits: { saveEvery: 1, mostInMemory: 3 } };

export const newPath = () => join(scratchFolder(), 'ledger.db');

export const fixingOn = (day: number, value = 1, more = {}) => ({
  type: 'RecordFixing',
  name: 'ESTR',
  date: addDays('1990-01-01', day),
  value,
  ...more,
});

export const fixings = (count: number, from = 0, value = 1) =>
  Array.from({ length: count }, (_, index) => fixingOn(from + index, value));

export const enter = (ledger: Ledger, inputs: readonly object[], more = {}) =>
  submit(ledger, { name: 'operator-1', role: 'admin' }, { commands: inputs.map((input) => ({ input })), ...more });

/** The value of each fixing that stands. */
export const valuesIn = (ledger: Ledger) =>
  ledger.retrying(async () => {
    const { book, logPosition } = await ledger.read();
    return book
      .table('FixingRecorded')
      .all(logPosition)
      .map(({ data }) => Number((data as { value: string }).value));
  });

/** Removes the files whose names start with this one's. */
export function removeFiles(path: string): void {
  for (const name of readdirSync(dirname(path))) {
    if (name.startsWith(basename(path))) rmSync(join(dirname(path), name));
  }
}

/** Gives ways to open a ledger that is closed after the test, and to fill one and close it. */
export function useLedgers() {
  const opened: Ledger[] = [];
  afterEach(() => Promise.all(opened.splice(0).map((ledger) => ledger.close())));
  const open = async (address: string, options: LedgerOptions = {}) => {
    const ledger = await Ledger.open(address, options);
    opened.push(ledger);
    return ledger;
  };
  const fill = async (address: string, inputs: readonly object[], options: LedgerOptions = {}) => {
    const ledger = await open(address, options);
    await enter(ledger, inputs);
    await ledger.close();
    return address;
  };
  return { open, fill };
}
