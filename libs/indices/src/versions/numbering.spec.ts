// Every name and figure here is invented.
import { addDays, Decimal, Refusal, sumOf } from '@rollbook/conventions';
import fc from 'fast-check';
import { announce, auction, declare, ledgerWith, names, roll } from '../testing/commands';

const key = { family: 'iTraxx.Crossover', series: 42 };
const NAMES = names(6);
const END = '2025-06-02';
const day = (week) => addDays('2025-01-08', 7 * week);
const reason = 'As published';

const [name, week, number] = [fc.nat(4).map((index) => NAMES[index]), fc.nat(3), fc.integer({ min: 2, max: 9 })];
const commands = fc.oneof(
  fc.tuple(name, week).map(([entity, at]) => auction(entity, day(at), 20, { reason })),
  fc.tuple(name, week).map(([entity, at]) => auction(entity, day(at), 40)),
  fc
    .tuple(number, fc.uniqueArray(name, { minLength: 1, maxLength: 2 }))
    .map(([version, entities]) => announce(key, version, entities, { reason })),
  fc.tuple(number, week).map(([version, at]) => announce(key, version, [], { effectiveDate: day(at) })),
  fc.integer({ min: 7, max: 20 }).map((position) => ({ type: 'Void', position, reason })),
);

function expectSoundNumbers(ledger) {
  // `show` fails if two versions have one number.
  const versions = ledger.show('versions', key, END);
  for (const { version, factor } of versions) {
    const weights = ledger.show('annex', { ...key, version }, END).map(({ weightPct }) => new Decimal(weightPct));
    expect(sumOf(weights).div(100).toFixed()).toBe(factor);
  }
  if (ledger.agenda(END).some(({ kind }) => kind === 'version')) return;
  // With nothing flagged, an announced version is above all before it, and all after it rise.
  const first = versions.findIndex(({ announcementPosition }) => announcementPosition !== null);
  for (let place = first; first > 0 && place < versions.length; place++) {
    expect(versions[place].version).toBeGreaterThan(Math.max(...versions.slice(0, place).map((row) => row.version)));
  }
}

test('auctions, announcements, corrections and voids in any order leave sound numbers, or an agenda item', () => {
  let announced = 0;
  fc.assert(
    fc.property(fc.array(commands, { minLength: 6, maxLength: 14 }), (given) => {
      const ledger = ledgerWith(
        roll(key.family, key.series, '2024-09-20', NAMES),
        ...NAMES.slice(0, 5).map((entity) => declare(entity, '2024-12-02')),
      );
      for (const command of given) {
        try {
          ledger.when(command);
          if (command.type === 'AnnounceVersion') announced++;
        } catch (error) {
          if (!(error instanceof Refusal)) throw error;
        }
        expectSoundNumbers(ledger);
      }
    }),
    { seed: 20_250_108, numRuns: Number(process.env.RUNS ?? 30) },
  );
  expect(announced).toBeGreaterThan(30);
});
