import { join } from 'node:path';
import { type LedgerApi } from '@rollbook/back-office';
import { WEEKDAYS } from '@rollbook/conventions';
import { type CommandInput } from '@rollbook/declarations';
import { batchOf, withLedger } from './ledgers';
import { type Measurement, figure, millisecondsOf, type Result, sideBySide } from './result';

const ROUNDS = 5;
const ABOUT_TWO_SECONDS_MS = 2200;
const AUCTION_DAY = '2024-12-10T19:00:00.000Z';
/** Entered then, the price also changes the nine coupons that each position has paid since. */
const TWO_YEARS_LATE = '2026-12-21T19:00:00.000Z';
const SERIES = { family: 'CDX.NA.HY', series: 43 };
const TRADE_DATES = WEEKDAYS.openDays('2024-10-15', '2024-11-08');
const TRANCHES = ['0-15', '15-25', '25-35', '35-100'];

/** In 20 books, each with a face of its own. One in five is a tranche. */
function trade(index: number): CommandInput {
  return {
    type: 'BookTrade',
    ...SERIES,
    trade: `T${index}`,
    book: `book-${index % 20}`,
    tenor: '5Y',
    protection: index % 3 === 0 ? 'sell' : 'buy',
    notional: 1_000_000 + 137 * index,
    tradeDate: TRADE_DATES[index % TRADE_DATES.length],
    upfrontPct: (index % 40) / 8,
    tranche: index % 5 === 0 ? TRANCHES[index % 4] : undefined,
  };
}

async function previewer(api: LedgerApi, positions: number): Promise<(round: number) => Promise<number>> {
  await api.submit(
    batchOf([
      {
        type: 'RollSeries',
        ...SERIES,
        date: '2024-09-27',
        constituents: Array.from({ length: 100 }, (_, index) => `Name ${index}`),
      },
      ...Array.from({ length: positions }, (_, index) => trade(index)),
      { type: 'DeclareCreditEvent', entity: 'Name 7', kind: 'bankruptcy', determinationDate: '2024-11-12' },
    ]),
  );
  return (round) =>
    millisecondsOf(async () => {
      const auction = {
        type: 'SetAuctionRecovery',
        entity: 'Name 7',
        auctionDate: '2024-12-10',
        recoveryPct: 10.5 + round,
      };
      const { effects } = await api.submit({ ...batchOf([auction]), dryRun: true });
      if (!effects.some(({ total }) => total >= 0.8 * positions)) throw new Error('The preview missed positions');
    });
}

function resultOf(work: string, [large, small]: [number, number]): Result {
  return {
    work,
    measured: `${figure(large / 1000)} s`,
    baseline: `over 10,000: ${figure(small / 1000)} s`,
    comparison: `${figure(large / small)} times`,
    target: 'within 12 times, about 2 s',
    met: large / small <= 12 && large <= ABOUT_TWO_SECONDS_MS,
  };
}

export const preview: Measurement = (folder) => {
  let now = AUCTION_DAY;
  const withApi = <Value>(name: string, work: (api: LedgerApi) => Promise<Value>) =>
    withLedger(join(folder, name), work, () => now);
  return withApi('large.db', (largeApi) =>
    withApi('small.db', async (smallApi) => {
      const [large, small] = [await previewer(largeApi, 100_000), await previewer(smallApi, 10_000)];
      const onTheDay = await sideBySide(ROUNDS, large, small);
      now = TWO_YEARS_LATE;
      const late = await sideBySide(ROUNDS, large, small);
      return [
        resultOf('Previewing an auction over 100,000 positions', onTheDay),
        resultOf('The same, entered two years late', late),
      ];
    }),
  );
};
