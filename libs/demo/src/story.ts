import { Calendar, type IsoDate } from '@rollbook/conventions';
import { type CommandInput } from '@rollbook/declarations';
import { type InventedIndex } from './invented-index';
import { InventedMarket } from './invented-market';

/** A command, and the day on which it is entered. */
type Entry = readonly [IsoDate, CommandInput];

export const FIRST_DAY: IsoDate = '2021-03-22';
export const ALL_OPEN = new Calendar(['London', 'TARGET', 'NewYork']);

const { grade, europe, highYield, crossover } = new InventedMarket().indices;

/** The default that the demo walks through. */
export const SHOWCASE = {
  entity: highYield.name(4),
  determinationDate: '2024-11-12',
  auctionDate: '2024-12-10',
  recoveryPct: 12.75,
  effectiveDate: '2024-12-11',
  series: { family: highYield.sketch.family, series: 43 },
  trade: 'HY43-1',
  benchmark: 'hy-total-return',
};

/** A name that stays in every series and never defaults in the story. */
export const SOUND_NAME = highYield.name(8);

export const BENCHMARKS = [
  { benchmark: 'steepener', method: 'steepener', baseDate: FIRST_DAY },
  { benchmark: 'flattener', method: 'flattener', baseDate: FIRST_DAY },
  {
    benchmark: 'crossover-excess-return',
    method: 'excess-return',
    family: crossover.sketch.family,
    tenor: '5Y',
    baseDate: FIRST_DAY,
  },
  {
    benchmark: SHOWCASE.benchmark,
    method: 'total-return',
    family: highYield.sketch.family,
    tenor: '5Y',
    baseDate: '2021-03-29',
  },
];

function failure(
  entity: string,
  kind: string,
  determinationDate: IsoDate,
  auctionDate: IsoDate,
  recoveryPct: number,
): Entry[] {
  return [
    [determinationDate, { type: 'DeclareCreditEvent', entity, kind, determinationDate, auctionDate }],
    [auctionDate, { type: 'SetAuctionRecovery', entity, auctionDate, recoveryPct }],
  ];
}

/** `label` is the index's short name and a serial number: "HY-1" becomes the trade HY43-1 in series 43. */
const booking =
  (type: string) =>
  (tradeDate: IsoDate, index: InventedIndex, label: string, terms: CommandInput): Entry => {
    const series = index.seriesOn(tradeDate);
    const trade = label.replace('-', `${series}-`);
    return [tradeDate, { type, trade, family: index.sketch.family, series, tenor: '5Y', tradeDate, ...terms }];
  };

const trade = booking('BookTrade');
const option = booking('BookOption');
const buy = (book: string, millions: number) => ({ book, protection: 'buy', notional: millions * 1e6 });
const sell = (book: string, millions: number) => ({ ...buy(book, millions), protection: 'sell' });

const CORRECTED_AUCTION: Entry[] = [
  ...failure(highYield.name(3), 'bankruptcy', '2024-01-17', '2024-02-14', 24),
  [
    '2024-03-05',
    {
      type: 'SetAuctionRecovery',
      entity: highYield.name(3),
      auctionDate: '2024-02-14',
      recoveryPct: 42,
      reason: 'The digits were transposed',
    },
  ],
  [
    '2024-03-06',
    {
      type: 'RestateLevels',
      benchmark: SHOWCASE.benchmark,
      through: '2024-03-01',
      reason: 'An auction price was entered as 24, not 42',
    },
  ],
];

const restructured = { entity: europe.name(0) };
const RESTRUCTURING: Entry[] = [
  [
    '2024-05-14',
    { type: 'DeclareCreditEvent', ...restructured, kind: 'restructuring', determinationDate: '2024-05-14' },
  ],
  ['2024-05-15', { type: 'RecordSingleNameQuote', ...restructured, tenor: '5Y', date: '2024-05-15', spreadBp: 840 }],
  ['2024-05-15', { type: 'RecordSingleNameQuote', ...restructured, tenor: '10Y', date: '2024-05-15', spreadBp: 795 }],
  ['2024-06-12', { type: 'SetAuctionRecovery', ...restructured, auctionDate: '2024-06-12', recoveryPct: 78.5 }],
];

const CREDIT_EVENTS: Entry[] = [
  ...failure(highYield.name(0), 'bankruptcy', '2022-02-08', '2022-03-03', 31.5),
  ...failure(highYield.name(1), 'failure-to-pay', '2022-11-15', '2022-12-13', 18.25),
  ...failure(highYield.name(2), 'bankruptcy', '2023-05-16', '2023-06-13', 9.5),
  ...failure(grade.name(0), 'bankruptcy', '2023-07-11', '2023-08-08', 61.125),
  ...failure(crossover.name(0), 'failure-to-pay', '2023-10-10', '2023-11-07', 44),
  ...CORRECTED_AUCTION,
  ...RESTRUCTURING,
  ...failure(SHOWCASE.entity, 'bankruptcy', SHOWCASE.determinationDate, SHOWCASE.auctionDate, SHOWCASE.recoveryPct),
  ...failure(highYield.name(5), 'failure-to-pay', '2025-06-10', '2025-07-09', 27),
];

const TRADES: Entry[] = [
  trade('2022-10-12', highYield, 'HY-1', { ...sell('carry', 25), price: 101.25 }),
  trade('2022-10-18', highYield, 'HY-2', { ...sell('tranches', 10), tranche: '0-15', upfrontPct: 61.5 }),
  trade('2023-04-12', grade, 'IG-1', { ...buy('hedges', 150), spreadBp: 68.5 }),
  trade('2023-10-03', crossover, 'XO-1', { ...sell('carry', 40), spreadBp: 352 }),
  ['2024-02-06', { type: 'UnwindTrade', trade: 'IG40-1', date: '2024-02-06', spreadBp: 54.25, notional: 50e6 }],
  trade('2024-04-09', europe, 'EU-1', { ...buy('hedges', 100), spreadBp: 59.75 }),
  trade('2024-10-08', highYield, 'HY-1', { ...buy('hedges', 50), price: 106.125 }),
  trade('2024-10-15', highYield, 'HY-2', { ...sell('tranches', 15), tranche: '0-15', upfrontPct: 48.25 }),
  trade('2024-10-15', highYield, 'HY-3', { ...buy('tranches', 30), tranche: '15-25', upfrontPct: 2.5 }),
  trade('2024-10-15', highYield, 'HY-4', { ...sell('tranches', 65), tranche: '35-100', upfrontPct: -19.75 }),
  option('2024-10-22', highYield, 'HY-5', {
    book: 'options',
    kind: 'payer',
    side: 'buy',
    notional: 40e6,
    expiry: '2024-12-18',
    strikePrice: 106,
    premiumBp: 84,
  }),
  ['2024-12-18', { type: 'ExerciseOption', trade: 'HY43-5', date: '2024-12-18' }],
  trade('2025-04-08', grade, 'IG-1', { ...sell('carry', 200), spreadBp: 63 }),
  trade('2025-10-07', europe, 'EU-1', { ...sell('tranches', 20), tranche: '3-6', upfrontPct: 3.125 }),
];

/** Work left open on the last day, so that the agenda has something to show. */
function looseEnds(lastDay: IsoDate): Entry[] {
  const daysAgo = (count: number): IsoDate => ALL_OPEN.before(lastDay, count);
  const [determinationDate, auctionDate] = [daysAgo(8), ALL_OPEN.after(lastDay, 6)];
  return [
    trade(daysAgo(20), highYield, 'HY-9', { ...sell('carry', 35), price: 105.5 }),
    trade(daysAgo(1), europe, 'EU-9', { ...buy('hedges', 75), spreadBp: 64.5 }),
    option(daysAgo(3), grade, 'IG-8', {
      book: 'options',
      kind: 'payer',
      side: 'buy',
      notional: 250e6,
      term: '2M',
      strikeBp: 65,
      premiumBp: 11.5,
    }),
    [
      determinationDate,
      { type: 'DeclareCreditEvent', entity: highYield.name(6), kind: 'bankruptcy', determinationDate, auctionDate },
    ],
  ];
}

/** Everything that the desk's people enter, up to the last day and perhaps past it. */
export function storyThrough(lastDay: IsoDate): Entry[] {
  const definitions = BENCHMARKS.map((terms): Entry => [terms.baseDate, { type: 'DefineBenchmark', ...terms }]);
  return [...definitions, ...CREDIT_EVENTS, ...TRADES, ...looseEnds(lastDay)];
}
