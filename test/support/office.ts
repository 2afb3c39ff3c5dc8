import { join } from 'node:path';
import { openLedger } from '@rollbook/back-office';
import { scratchFolder } from './cli';

const opened = [];
afterEach(() => Promise.all(opened.splice(0).map((office) => office.close())));

/** A back office in this process, on a real file, with a clock that the test sets. It closes when the test ends. */
export async function openOffice(store = join(scratchFolder(), 'ledger.db'), options = {}) {
  const time = { now: '2024-06-03T09:00:00.000Z' };
  const { backOffice, close } = await openLedger(store, { ...options, clock: () => time.now });
  const as = (name, role = 'operator') => {
    const api = backOffice.apiFor({ name, role });
    const submit = (inputs, options = {}) =>
      api.submit({ commands: inputs.map((input, index) => ({ input, line: index + 1 })), ...options });
    return {
      ...api,
      issue: (input, options = {}) => api.submit({ commands: [{ input }], ...options }),
      applyFile: (inputs, options = {}) => submit(inputs, { isFile: true, ...options }),
      rows: async (view, keys = {}, times = {}) => (await api.show({ view, keys, ...times })).rows,
    };
  };
  const envelopes = async () => {
    const all = [];
    for await (const page of as('auditor-1', 'auditor').export()) all.push(...page);
    return all;
  };
  let closing;
  const office = {
    store,
    time,
    backOffice,
    as,
    envelopes,
    ...as('operator-1', 'admin'),
    close: () => (closing ??= close()),
  };
  opened.push(office);
  return office;
}

export const fixing = (date, value, more = {}) => ({ type: 'RecordFixing', name: 'ESTR', date, value, ...more });

export const names = (stem, count, from = 1) =>
  Array.from({ length: count }, (_, index) => `${stem} ${String(from + index).padStart(3, '0')}`);
