// Writes batches of fixings until it is killed, and prints each one's name and size once it is acknowledged.
const { writeSync } = require('node:fs');
const { openLedger } = require('../../dist/libs/back-office/src');
const { addDays } = require('../../dist/libs/conventions/src');

const SIZES = [1, 3, 1, 40, 2, 400];

async function write(store, prefix) {
  // Every batch goes to the projection too, so that kills fall within its transactions.
  const { backOffice } = await openLedger(store, { limits: { saveEvery: 1, mostInMemory: 100 } });
  const api = backOffice.apiFor({ name: 'operator-1', role: 'operator' });
  await backOffice.facts();
  writeSync(1, 'ready\n');
  for (let batch = 0; ; batch++) {
    const [name, size] = [`${prefix}.${batch}`, SIZES[batch % SIZES.length]];
    const commands = Array.from({ length: size }, (_, day) => ({
      input: { type: 'RecordFixing', name, date: addDays('2020-01-01', day), value: size / 100 },
    }));
    await api.submit({ commands });
    writeSync(1, `${name}\n`);
  }
}

write(...process.argv.slice(2));
