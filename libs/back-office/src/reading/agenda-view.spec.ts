import { declare, positivePoll, rollOf } from '@test/commands';
import { openOffice } from '@test/office';

const TODAY = '2025-10-14';
const NAMES = ['Alder', 'Birch', 'Cedar', 'Dogwood', 'Elm', 'Fir', 'Ginkgo', 'Hazel', 'Juniper', 'Larch'];
const FAMILY = 'iTraxx.Crossover';
const INDEX = { family: FAMILY, series: 44, tenor: '5Y' };
const DEAL = { ...INDEX, book: 'hedges', notional: 10_000_000, tradeDate: '2025-10-06' };

const quote = (date, price) => ({ type: 'RecordQuote', ...INDEX, date, price });
const rate = (date) => ({ type: 'RecordFixing', name: 'EUR.SWAP.5Y', date, value: 2.5 });
const trade = (id) => ({ type: 'BookTrade', ...DEAL, trade: id, protection: 'buy', price: 100 });

/** Invented, with an item of most kinds. */
const HISTORY = [
  rollOf(NAMES)(FAMILY, 44, '2025-09-22'),
  trade('T'),
  {
    type: 'BookOption',
    ...DEAL,
    trade: 'O',
    kind: 'payer',
    side: 'buy',
    expiry: '2025-10-15',
    strikePrice: 98,
    premiumBp: 50,
  },
  ...['2025-10-06', '2025-10-07', '2025-10-08'].flatMap((date) => [quote(date, 100), rate(date)]),
  {
    type: 'DefineBenchmark',
    benchmark: 'xo',
    method: 'excess-return',
    family: FAMILY,
    tenor: '5Y',
    baseDate: '2025-10-06',
  },
  { type: 'PublishLevels', benchmark: 'xo', through: '2025-10-07' },
  { ...quote('2025-10-07', 101), reason: 'The vendor corrected it' },
  { type: 'ConfirmSettlement', trade: 'O', through: '2025-10-13' },
  declare('Alder', '2025-10-13', 'restructuring', { auctionDate: '2025-11-12' }),
  ...positivePoll(FAMILY, 'Birch', TODAY).slice(0, -1),
];

async function officeWith(...commands) {
  const office = await openOffice();
  office.time.now = `${TODAY}T12:00:00.000Z`;
  await office.applyFile([...HISTORY, ...commands]);
  const items = () => office.rows('agenda-commands', { days: 180 });
  const commandFor = async (kind) => {
    const item = (await items()).find((each) => each.kind === kind);
    return item && { type: item.command, ...JSON.parse(item.fields) };
  };
  return { office, items, commandFor };
}

it('lists the same items with their fields as without', async () => {
  const { office, items } = await officeWith();
  const agenda = await office.rows('agenda', { days: 180 });
  expect((await items()).map(({ fields: _, ...row }) => row)).toEqual(agenda);
  expect(agenda.length).toBeGreaterThan(8);
});

it.each([
  ['poll', { marketMakers: 10, votesFor: 1, votesAgainst: 8 }],
  ['trigger', { date: TODAY, party: 'buyer' }],
  ['auction', { auctionDate: TODAY, recoveryPct: 60 }],
  ['publication', {}],
  ['restatement', { reason: 'A quote was corrected' }],
  ['payment', {}],
])('settles a %s item by its command, given only what a person must know', async (kind, known) => {
  const { office, commandFor } = await officeWith();
  const command = await commandFor(kind);
  await office.issue({ ...command, ...known });
  expect(await commandFor(kind)).not.toEqual(command);
});

it('names each missing input in turn', async () => {
  const { office, commandFor } = await officeWith();
  const date = '2025-10-09';
  expect(await commandFor('missing-input')).toEqual({ type: 'RecordQuote', ...INDEX, version: 1, date });
  await office.issue(quote(date, 100));
  expect(await commandFor('missing-input')).toEqual({ type: 'RecordFixing', name: 'EUR.SWAP.5Y', date });
});

const CONFIRM = { type: 'ConfirmSettlement', book: 'hedges', counterparty: '(none)', currency: 'EUR' };

it('names the series to roll, the option that expires and the day of a coupon', async () => {
  const { commandFor } = await officeWith();
  expect(await commandFor('roll')).toEqual({ type: 'RollSeries', family: FAMILY, series: 45 });
  expect(await commandFor('expiry')).toEqual({ type: 'ExerciseOption', trade: 'O', date: '2025-10-15' });
  expect(await commandFor('coupon')).toEqual({
    ...CONFIRM,
    since: '2025-12-22',
    through: '2025-12-22',
    amount: '-126388.89',
  });
});

it.each([
  ['auction', { type: 'SetAuctionRecovery', entity: 'Alder', tier: 'senior' }],
  ['restatement', { type: 'RestateLevels', benchmark: 'xo', through: '2025-10-07' }],
  ['publication', { type: 'PublishLevels', benchmark: 'xo', through: '2025-10-08' }],
  ['payment', { ...CONFIRM, since: '2025-10-09', through: '2025-10-09', amount: '20833.33' }],
])('fills in what the %s item settles', async (kind, command) => {
  const { commandFor } = await officeWith();
  expect(await commandFor(kind)).toEqual(command);
});

it('names the book where several positions can be triggered', async () => {
  const { commandFor } = await officeWith(trade('U'));
  expect(await commandFor('trigger')).toEqual({ type: 'TriggerRestructuring', entity: 'Alder', book: 'hedges' });
});
