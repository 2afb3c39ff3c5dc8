import { join } from 'node:path';
import { type LedgerApi } from '@rollbook/back-office';
import { WEEKDAYS } from '@rollbook/conventions';
import { type CommandInput } from '@rollbook/declarations';
import { batchOf, withLedger } from './ledgers';
import { type Measurement, figure, millisecondsOf, sideBySide } from './result';

const POSITIONS = 100_000;
const ROUNDS = 5;
const MOST_TIMES = 3;
const INDEX = { family: 'CDX.NA.HY', series: 43, tenor: '5Y' };
const TRADE_DATES = WEEKDAYS.openDays('2024-10-15', '2024-11-08');
const [LADDER_DAY, FROM, AS_OF] = ['2024-11-12', '2024-11-13', '2024-11-14'];
const LADDER = { '0-15': 48, '15-25': 2, '25-35': -11, '35-100': -18.5 };
const TRANCHES = Object.keys(LADDER);
const EXPIRIES = ['2024-12-18', '2025-01-15', '2025-02-19', '2025-03-19', '2025-04-16'];

/** In 20 books, each with a face of its own. One in ten is a tranche, and one in ten is one of 210 options. */
function deal(index: number): CommandInput {
  const side = index % 3 === 0 ? 'sell' : 'buy';
  const turn = Math.floor(index / 10);
  const terms = {
    ...INDEX,
    trade: `T${index}`,
    book: `book-${index % 20}`,
    notional: 1_000_000 + 137 * index,
    tradeDate: TRADE_DATES[index % TRADE_DATES.length],
  };
  if (index % 10 === 0) {
    const option = { kind: turn % 2 === 0 ? 'payer' : 'receiver', expiry: EXPIRIES[turn % 5], side };
    return { type: 'BookOption', ...terms, ...option, strikePrice: 100 + (turn % 21) / 2, premiumBp: 50 };
  }
  const tranche = index % 10 === 5 ? TRANCHES[turn % 4] : undefined;
  return { type: 'BookTrade', ...terms, protection: side, upfrontPct: (index % 40) / 8, tranche };
}

/** Only the index is quoted on the two days, so that every tranche and option takes its model at both. */
const MARKET: CommandInput[] = [
  ...[LADDER_DAY, FROM, AS_OF].flatMap((date, day) => [
    { type: 'RecordFixing', name: 'USD.SWAP.5Y', date, value: 4 },
    { type: 'RecordQuote', ...INDEX, date, price: 106 + day / 4 },
  ]),
  ...Object.entries(LADDER).map(([tranche, upfrontPct]) => ({
    type: 'RecordTrancheQuote',
    ...INDEX,
    date: LADDER_DAY,
    tranche,
    upfrontPct,
  })),
  ...EXPIRIES.map((expiry) => ({
    type: 'RecordVolatility',
    ...INDEX,
    date: LADDER_DAY,
    expiry,
    strikePrice: 105,
    volatilityPct: 45,
    of: 'spread',
  })),
];

const timed = (api: LedgerApi, view: string, count: number) => () =>
  millisecondsOf(async () => {
    const { rows } = await api.show({ view, keys: {}, asOf: AS_OF });
    if (rows.length !== count || rows.some(({ total }) => total === null)) throw new Error(`${view} missed positions`);
  });

export const pnl: Measurement = (folder) =>
  withLedger(join(folder, 'pnl.db'), async (api) => {
    const { tenor, ...series } = INDEX;
    const constituents = Array.from({ length: 100 }, (_, index) => `Name ${index}`);
    const deals = Array.from({ length: POSITIONS }, (_, index) => deal(index));
    await api.submit(
      batchOf([{ type: 'RollSeries', ...series, date: '2024-09-27', constituents }, ...deals, ...MARKET]),
    );
    // The positions view leaves out the options.
    const [day, shown] = await sideBySide(
      ROUNDS,
      timed(api, 'pnl', POSITIONS),
      timed(api, 'positions', 0.9 * POSITIONS),
    );
    return [
      {
        work: "A day's P&L for 100,000 positions",
        measured: `${figure(day / 1000)} s`,
        baseline: `show positions: ${figure(shown / 1000)} s`,
        comparison: `${figure(day / shown)} times`,
        target: `within ${MOST_TIMES} times`,
        met: day / shown <= MOST_TIMES,
      },
    ];
  });
