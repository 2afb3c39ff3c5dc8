import { join } from 'node:path';
import { WEEKDAYS } from '@rollbook/conventions';
import { InventedMarket } from '@rollbook/demo';
import { batchOf, runNode, withLedger } from './ledgers';
import { type Reading } from './replay-once';
import { type Benchmark, figure, sideBySide } from './result';

const EVENTS = 1_000_000;
const ROUNDS = 3;

/** One file a day of rolls, index quotes, fixings and 225 single-name quotes. */
async function fill(store: string): Promise<void> {
  const market = new InventedMarket();
  const names = [market.indices.grade, market.indices.highYield].flatMap((index) =>
    Array.from({ length: index.sketch.size }, (_, number) => index.name(number)),
  );
  await withLedger(store, async (desk) => {
    for (const date of WEEKDAYS.openDays('2007-03-20', '2026-12-31')) {
      const singles =
        date < '2007-04'
          ? []
          : names.map((entity, index) => ({
              type: 'RecordSingleNameQuote',
              entity,
              tenor: '5Y',
              date,
              spreadBp: 40.25 + index,
            }));
      const { position } = await desk.submit({ ...batchOf([...market.commandsOn(date), ...singles]), isFile: true });
      if (position >= EVENTS) return;
    }
  });
}

export const replay: Benchmark = async (folder) => {
  const store = join(folder, 'replay.db');
  await fill(store);
  let peak = 0;
  const rateOf = (how: string) => () => {
    const { events, milliseconds, peakMegabytes } = JSON.parse(
      runNode(join(__dirname, 'replay-once.js'), how, store),
    ) as Reading;
    if (events < EVENTS) throw new Error(`Only ${events} events were read`);
    peak = Math.max(peak, peakMegabytes);
    return Promise.resolve((1000 * events) / milliseconds);
  };
  const [ours, bare] = await sideBySide(ROUNDS, rateOf('replay'), rateOf('bare'));
  return [
    {
      work: 'Replay of a million events',
      measured: `${figure(ours)} a second, ${figure(peak)} MB`,
      baseline: `better-sqlite3 reading and parsing: ${figure(bare)} a second`,
      comparison: `${figure((100 * ours) / bare)}% of its rate`,
      target: '40%, under 1 GB',
      met: ours / bare >= 0.4 && peak < 1000,
    },
  ];
};
