import { catalogue } from '@rollbook/back-office';
import { addDays, Calendar } from '@rollbook/conventions';
import { names } from '@test/office';

const OPEN = new Calendar(['London', 'NewYork', 'TARGET']);
const NAMES = names('Name', 12);
const FAMILIES = ['CDX.NA.HY', 'iTraxx.Crossover'];
const ROLL_DATES = { 1: '2020-09-28', 2: '2021-03-29' };
const TRANCHES = {
  'CDX.NA.HY': ['0-15', '15-25', '25-35', '35-100'],
  'iTraxx.Crossover': ['0-10', '10-20', '20-35', '35-100'],
};
const JUNK = [
  null,
  '',
  -1,
  0,
  1e300,
  '2021-02-30',
  '1900-01-01',
  '2199-12-31',
  'x'.repeat(300),
  [],
  {},
  [[]],
  true,
  '=1+1',
  'Name 001',
];

/** Two small families that share names, and a benchmark on one of them. */
export const OPENING = [
  ...FAMILIES.map((family) => ({
    type: 'RollSeries',
    family,
    series: 1,
    date: ROLL_DATES[1],
    size: 10,
    constituents: NAMES.slice(0, 10),
  })),
  ...['USD.SWAP.5Y', 'EUR.SWAP.5Y'].map((name) => ({ type: 'RecordFixing', name, date: ROLL_DATES[1], value: 1 })),
  { type: 'RecordQuote', family: FAMILIES[1], series: 1, tenor: '5Y', date: ROLL_DATES[1], spreadBp: 300 },
  {
    type: 'DefineBenchmark',
    benchmark: 'xo',
    method: 'excess-return',
    family: FAMILIES[1],
    tenor: '5Y',
    baseDate: ROLL_DATES[1],
    carryDays: 30,
  },
];

/** Makes batches of commands, some valid and some not. Trades come in pairs, STEM-buy and STEM-sell, that mirror each other. */
export class RandomCommands {
  accepted = [];
  #stems = 0;

  constructor(random) {
    this.below = (limit) => Math.floor(random() * limit);
    this.pick = (items) => items[this.below(items.length)];
  }

  next(logLength) {
    const makers = [
      ...Array(3).fill(() => this.#trades()),
      ...Array(3).fill(() => this.#followUp()),
      ...Array(2).fill(() => this.#creditEvent()),
      ...Array(2).fill(() => this.#marketData()),
      ...Array(2).fill(() => this.#correction()),
      ...Array(2).fill(() => [{ type: 'Void', position: 1 + this.below(logLength), reason: 'A mistake' }]),
      ...Array(4).fill(() => this.#indexChange()),
      () => this.#modelInput(),
      () => [
        { type: this.pick(['PublishLevels', 'RestateLevels']), benchmark: 'xo', through: this.#day(30), reason: 'Due' },
      ],
      () => this.#confirmations(),
      () => this.#spoiled(),
    ];
    return this.pick(makers)();
  }

  #day(within = 500, from = ROLL_DATES[1]) {
    return OPEN.following(addDays(from, this.below(within)));
  }

  #earlier(...types) {
    return this.pick(this.accepted.filter(([command]) => types.includes(command.type)));
  }

  #trades() {
    const family = this.pick(FAMILIES);
    const stem = `T${++this.#stems}`;
    const terms = {
      family,
      series: this.pick([1, 1, 1, 2]),
      tenor: this.pick(['3Y', '5Y']),
      notional: 1e6 + this.below(1e7),
      tradeDate: this.#day(200),
    };
    const trade = {
      type: 'BookTrade',
      ...terms,
      upfrontPct: this.below(80) / 8,
      tranche: this.pick([undefined, this.pick(TRANCHES[family])]),
    };
    const option = {
      type: 'BookOption',
      ...terms,
      kind: this.pick(['payer', 'receiver']),
      expiry: '2021-05-19',
      strikePrice: 104,
      premiumBp: 50,
    };
    const [command, side] = this.below(4) > 0 ? [trade, 'protection'] : [option, 'side'];
    return ['buy', 'sell'].map((book) => ({ ...command, trade: `${stem}-${book}`, book, [side]: book }));
  }

  #followUp() {
    const earlier = this.#earlier('BookTrade', 'BookOption', 'DeclareCreditEvent') ?? [];
    const [first = {}] = earlier;
    const forEach = (command) => earlier.map(({ trade }) => ({ ...command, trade: trade + (command.trade ?? '') }));
    if (first.trade && this.below(5) === 0) {
      return forEach({ type: 'TransferTrade', date: this.#day(), counterparty: this.pick(['Dealer A', 'Dealer B']) });
    }
    if (first.type === 'BookOption') {
      const close = { type: 'CloseOutOption', date: this.#day(230), premiumBp: 40 };
      const exercise = { type: 'ExerciseOption', date: this.pick(['2021-05-19', '2021-05-20']) };
      return forEach({ ...this.pick([close, exercise, exercise]), notional: this.pick([undefined, 500_000]) });
    }
    if (first.type === 'DeclareCreditEvent') {
      const date = this.#day(45, first.determinationDate);
      if (this.below(8) === 0) return [{ type: 'RecordNoAuction', entity: first.entity, date, trancheRecoveryPct: 40 }];
      return [
        { type: 'SetAuctionRecovery', entity: first.entity, auctionDate: date, recoveryPct: this.below(850) / 8 },
      ];
    }
    const unwind = { type: 'UnwindTrade', date: this.#day(), price: 99, notional: this.pick([undefined, 500_000]) };
    const { entity, kind } = this.#earlier('DeclareCreditEvent')?.[0] ?? {};
    return forEach({ ...unwind, trade: kind === 'restructuring' ? `/${entity}` : '' });
  }

  #confirmations() {
    const through = this.#day();
    return ['buy', 'sell'].map((book) => ({ type: 'ConfirmSettlement', book, through }));
  }

  #creditEvent() {
    const kind = this.pick(['bankruptcy', 'failure-to-pay', 'restructuring']);
    const declaration = {
      type: 'DeclareCreditEvent',
      entity: this.pick(NAMES),
      kind,
      determinationDate: this.#day(this.pick([15, 400, 400])),
    };
    const auctionDate = this.#day(this.pick([10, 45]), declaration.determinationDate);
    const auction = {
      type: 'SetAuctionRecovery',
      entity: declaration.entity,
      auctionDate,
      recoveryPct: this.below(800) / 8,
    };
    return this.below(2) ? [declaration] : [declaration, auction];
  }

  #marketData() {
    const date = this.#day(30);
    const quote = {
      type: 'RecordQuote',
      family: FAMILIES[1],
      series: 1,
      tenor: '5Y',
      date,
      spreadBp: 250 + this.below(100),
    };
    return [this.pick([quote, { type: 'RecordFixing', name: 'EUR.SWAP.5Y', date, value: this.below(300) / 100 }])];
  }

  #indexChange() {
    // Half fall in the month of the benchmark's levels.
    const [family, date, entity] = [this.pick(FAMILIES), this.#day(this.pick([30, 500])), this.pick(NAMES)];
    const successors = [this.pick(NAMES), this.pick([entity, 'Heir Corp'])];
    const { date: closed = '2020-12-28' } = this.#earlier('AddHoliday')?.[0] ?? {};
    const announced = this.pick([
      { entities: [this.#earlier('DeclareCreditEvent')?.[0].entity] },
      { effectiveDate: date },
    ]);
    const loaded = { date: ROLL_DATES[2], openingDate: '2021-04-06', version: 2, factor: 0.9, lossPct: 6 };
    return [
      this.pick([
        { type: 'RollSeries', family, series: 2, date: ROLL_DATES[2], constituents: NAMES.slice(2) },
        { type: 'LoadSeries', family, series: 2, ...loaded, constituents: NAMES.slice(3) },
        ...Array(3).fill({ type: 'RecordSuccession', entity, successors, date }),
        ...Array(2).fill({ type: 'AddHoliday', centre: 'London', date: this.pick([date, '2021-05-20']) }),
        { type: 'OpenDay', centre: 'London', date: closed },
        { type: 'AnnounceVersion', family, series: 1, version: 2 + this.below(5), ...announced },
        { type: 'MergeEntities', entity: this.pick([NAMES[0], NAMES[11], 'Heir Corp']), into: entity },
      ]),
    ];
  }

  #modelInput() {
    const family = this.pick(FAMILIES);
    const key = { family, series: 1, tenor: '5Y', date: this.#day(30) };
    const strike = { ...key, expiry: '2021-05-19', strikePrice: 104 };
    return [
      this.pick([
        { type: 'RecordTrancheQuote', ...key, tranche: this.pick(TRANCHES[family]), upfrontPct: this.below(40) },
        { type: 'RecordBaseCorrelation', ...key, detachPct: 35, correlationPct: 20 + this.below(60) },
        { type: 'RecordVolatility', ...strike, volatilityPct: 30 + this.below(30), of: 'spread' },
        { type: 'RecordOptionQuote', ...strike, kind: 'payer', premiumBp: 30 + this.below(40) },
      ]),
    ];
  }

  /** An earlier batch again, with one figure or date changed, and usually a reason. */
  #correction() {
    const earlier =
      this.#earlier('SetAuctionRecovery', 'RecordFixing', 'RecordQuote', 'BookTrade', 'DeclareCreditEvent') ?? OPENING;
    const changes = {
      recoveryPct: this.below(100),
      value: this.below(4),
      spreadBp: 200 + this.below(200),
      notional: 1e5 + this.below(1e7),
      auctionDate: this.#day(),
      tradeDate: this.#day(200),
      kind: 'bankruptcy',
    };
    const field = this.pick(Object.keys(changes).filter((name) => name in earlier[0]));
    const reason = this.below(4) > 0 ? 'Corrected' : undefined;
    return earlier.map((command) => ({ ...command, ...(field in command && { [field]: changes[field] }), reason }));
  }

  /** A business command with junk in one field. It is only ever previewed, as the model could not follow it. */
  #spoiled() {
    const { type, example } = this.pick([...catalogue.commands.values()].filter(({ adminOnly }) => !adminOnly));
    const command = this.pick([{ type, ...example }, this.pick(this.accepted.flat())]);
    return Object.assign([{ ...command, [this.pick(Object.keys(command))]: this.pick(JUNK), reason: 'Junk' }], {
      previewOnly: true,
    });
  }
}
