import { Calendar, type IsoDate } from '@rollbook/conventions';
import { type CommandInput } from '@rollbook/declarations';
import { InventedMarket } from './invented-market';

/** A command, and the day on which it is entered. */
type DatedCommand = readonly [IsoDate, CommandInput];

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
): DatedCommand[] {
  return [
    [determinationDate, { type: 'DeclareCreditEvent', entity, kind, determinationDate, auctionDate }],
    [auctionDate, { type: 'SetAuctionRecovery', entity, auctionDate, recoveryPct }],
  ];
}

const CORRECTED_AUCTION: DatedCommand[] = [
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

/** A restructured name that nobody triggers, so a trade that held it keeps it as a single-name position. */
export const SPUN_OFF = { entity: europe.name(0), from: '2024-05-15', spreadBp: 840 };

const restructured = { entity: SPUN_OFF.entity };
const RESTRUCTURING: DatedCommand[] = [
  [
    '2024-05-14',
    { type: 'DeclareCreditEvent', ...restructured, kind: 'restructuring', determinationDate: '2024-05-14' },
  ],
  [
    '2024-05-15',
    { type: 'RecordSingleNameQuote', ...restructured, tenor: '5Y', date: '2024-05-15', spreadBp: SPUN_OFF.spreadBp },
  ],
  ['2024-05-15', { type: 'RecordSingleNameQuote', ...restructured, tenor: '10Y', date: '2024-05-15', spreadBp: 795 }],
  ['2024-06-12', { type: 'SetAuctionRecovery', ...restructured, auctionDate: '2024-06-12', recoveryPct: 78.5 }],
];

const CREDIT_EVENTS: DatedCommand[] = [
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

/** Two names that leave on one day, which the publisher announces as one version. */
function twoNamesInOneVersion(): DatedCommand[] {
  const entities = [crossover.name(1), crossover.name(2)] as const;
  const announced = (series: number, version: number): DatedCommand => [
    '2025-03-03',
    { type: 'AnnounceVersion', family: crossover.sketch.family, series, version, entities, annexDate: '2025-03-05' },
  ];
  return [
    ...failure(entities[0], 'bankruptcy', '2025-02-04', '2025-03-04', 21.5),
    ...failure(entities[1], 'failure-to-pay', '2025-02-06', '2025-03-04', 58),
    // The series up to 40 have lost a name already.
    ...[35, 36, 37, 38, 39, 40, 41, 42].map((series) => announced(series, series <= 40 ? 3 : 2)),
  ];
}

/** A default whose auction is still to come, so that the agenda has something to show. */
function pendingDefault(lastDay: IsoDate): DatedCommand {
  const [determinationDate, auctionDate] = [ALL_OPEN.before(lastDay, 8), ALL_OPEN.after(lastDay, 6)];
  return [
    determinationDate,
    { type: 'DeclareCreditEvent', entity: highYield.name(6), kind: 'bankruptcy', determinationDate, auctionDate },
  ];
}

/** What the desk's people enter apart from deals, up to the last day and perhaps past it. */
export function storyThrough(lastDay: IsoDate): DatedCommand[] {
  const definitions = BENCHMARKS.map((terms): DatedCommand => [terms.baseDate, { type: 'DefineBenchmark', ...terms }]);
  return [...definitions, ...CREDIT_EVENTS, ...twoNamesInOneVersion(), pendingDefault(lastDay)];
}
