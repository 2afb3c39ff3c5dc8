import { writeCsv, writeXlsx } from '@rollbook/files';
import { auction, declare, rollOf } from '@test/commands';
import { fixing, openOffice } from '@test/office';

const AS_OF = '2024-05-31';
const HY = { family: 'CDX.NA.HY', series: 42 };
const trade = (id, protection, notional, more = {}) => ({
  type: 'BookTrade',
  ...{
    trade: id,
    book: 'main',
    ...HY,
    tenor: '5Y',
    protection,
    notional,
    tradeDate: '2024-04-02',
    price: 104,
    ...more,
  },
});
const marketOn = (date, price) => [
  { type: 'RecordQuote', ...HY, tenor: '5Y', date, price },
  fixing(date, 4, { name: 'USD.SWAP.5Y' }),
  fixing(date, 5.3, { name: 'SOFR' }),
];

let office;
beforeEach(async () => {
  office = await openOffice();
  await office.applyFile([
    rollOf(['Acme Corp', 'Birch Inc', 'Café Ltd', 'Dune Co', 'Elm plc', 'Fir SA', 'Gale AG', 'Holt NV'])(
      'CDX.NA.HY',
      42,
      '2024-03-27',
    ),
    trade('T-1', 'buy', 10_000_000, { externalId: 'X-1', counterparty: 'Example Clearing' }),
    trade('T-2', 'sell', 4_000_000, { counterparty: 'Example Clearing' }),
    trade('T-3', 'buy', 2_000_000, { tradeDate: '2024-04-03', counterparty: 'Example Bank' }),
    declare('Acme Corp', '2024-04-10'),
    auction('Acme Corp', '2024-05-01', 20),
    ...[...marketOn('2024-05-29', 104.1), ...marketOn('2024-05-30', 104.37), ...marketOn(AS_OF, 104.2)],
    {
      type: 'DefineBenchmark',
      benchmark: 'hy',
      method: 'total-return',
      family: 'CDX.NA.HY',
      tenor: '5Y',
      baseDate: '2024-05-29',
    },
  ]);
});

const reconcile = (kind, file, options = {}, more = {}) =>
  office.reconcile({ kind, bytes: typeof file === 'string' ? Buffer.from(file) : file, options, asOf: AS_OF, ...more });
const breaks = async (...args) =>
  (await reconcile(...args)).rows.map((row) =>
    [row.break, row.key, row.field, row.ours, row.theirs].filter((cell) => cell !== null).join(' | '),
  );

it.each([
  ['annex', 'annex', HY],
  ['positions', 'positions'],
  ['positions', 'valuations'],
  ['cashflows', 'cashflows'],
  ['levels', 'levels', { benchmark: 'hy' }],
])(
  '%s agree with our own view of %s, as CSV and as a workbook, and nothing is written',
  async (kind, view, keys = {}) => {
    const { columns, rows, knownAt } = await office.show({ view, keys, asOf: AS_OF });
    for (const file of [writeCsv(columns, rows), await writeXlsx(view, columns, rows)]) {
      expect(await reconcile(kind, file)).toMatchObject({ rows: [], matched: rows.length, knownAt });
    }
    expect(await office.envelopes()).toHaveLength(knownAt);
    expect((await reconcile(kind, writeCsv(columns, rows.slice(0, -1)))).rows).toMatchObject([{ break: 'only-ours' }]);
  },
);

describe('an annex', () => {
  const annex = (weight, ...more) =>
    [
      'Company,Weight',
      ...['Birch Inc', 'CAFÉ LTD', 'Dune Co', 'Elm plc', 'Fir SA', 'Gale AG'].map((name) => `${name},${weight}`),
      ...more,
    ].join('\n');

  it('may give fractions, and leave out or keep at zero a name that has left', async () => {
    expect(await breaks('annex', annex('0.125', 'Holt NV,0.125'), HY)).toEqual([]);
    expect(await breaks('annex', annex('12.50%', 'Holt NV,12.50%', 'Acme Corp,0', 'Long Gone,0'), HY)).toEqual([]);
  });

  it('breaks on a weight, and on each name that one side lacks', async () => {
    expect(await breaks('annex', annex('12.50', 'Acme Corp,12.50', 'Ivy Oy,12.50'), HY)).toEqual([
      'differs | CDX.NA.HY 42, Acme Corp | weightPct | 0 | 12.5',
      'only-ours | CDX.NA.HY 42, Holt NV | 12.5',
      'only-theirs | CDX.NA.HY 42, Ivy Oy | 12.5',
    ]);
  });

  it('breaks on a weight that is left blank', async () => {
    expect(await breaks('annex', annex('12.5', 'Holt NV,n/a'), HY)).toEqual([
      'differs | CDX.NA.HY 42, Holt NV | weightPct | 12.5',
    ]);
  });

  it('breaks on a version or a series that we lack', async () => {
    expect(await breaks('annex', annex('12.5'), { ...HY, annexVersion: 3 })).toEqual([
      'differs | CDX.NA.HY 42 | version | 2 | 3',
    ]);
    expect(await breaks('annex', annex('12.5'), { ...HY, series: 43 })).toEqual(['only-theirs | CDX.NA.HY 43']);
  });
});

describe('positions', () => {
  const cleared = { counterparty: 'Example Clearing' };

  it('give one break for each column that differs, and one for a trade listed twice', async () => {
    const file = 'Trade ID,Side,Notional,Factor\nX-1,B,10mm,0.88\nT-2,Buy,"4,000,000.02",1.00\nT-1,B,10mm,0.88';
    expect(await breaks('positions', file, cleared)).toEqual([
      'differs | T-2 | protection | sell | buy',
      'differs | T-2 | notional | 4000000.00 | 4000000.02',
      'differs | T-2 | factor | 0.875 | 1',
      'only-theirs | T-1 | 10000000',
    ]);
  });

  it('allow a mark a basis point of notional, or what is asked', async () => {
    const [{ markToMarket }] = await office.rows('valuations', { trade: 'T-3' }, { asOf: AS_OF });
    const file = (gap) => `trade,MTM\nT-3,${(Number(markToMarket) + gap).toFixed(2)}`;
    const bank = { counterparty: 'Example Bank' };
    expect(await breaks('positions', file(200), bank)).toEqual([]);
    expect((await reconcile('positions', file(200.01), bank)).rows).toMatchObject([
      { field: 'markToMarket', difference: '200.01' },
    ]);
    expect(await breaks('positions', file(300), { ...bank, markToleranceBp: 2 })).toEqual([]);
  });

  it('are netted for each contract where there are no ids', async () => {
    expect(
      await breaks(
        'positions',
        'Instrument,Notional\nCDX HY 42 5Y,9000000\nCDX HY 42 5Y,-3000000\nCDX HY 42 3Y,0',
        cleared,
      ),
    ).toEqual([]);
    expect(
      await breaks(
        'positions',
        'Instrument,Side,Notional\nCDX HY 42 5Y,sell,8000000\nCDX HY 42 3Y,buy,1000000\nIvy Oy SNR,sell,5000',
      ),
    ).toEqual([
      'differs | CDX.NA.HY 42 5Y | notional | 8000000 | -8000000',
      'only-theirs | Ivy Oy SNR | -5000',
      'only-theirs | CDX.NA.HY 42 3Y | 1000000',
    ]);
  });
});

describe('cash', () => {
  it('is netted for each trade or day where the file does not tell flows apart', async () => {
    const flows = await office.rows('cashflows', { since: '2024-05-01' }, { asOf: AS_OF });
    const net = (rows) => rows.reduce((sum, { amount }) => sum + Number(amount), 0).toFixed(2);
    const [{ settlementDate }] = flows;
    const since = { since: settlementDate };
    expect(await breaks('cashflows', `Payment date,Amount\n${settlementDate},${net(flows)}`, since)).toEqual([]);
    const first = `Trade,Payment date,Amount\nX-1,${settlementDate},${net(flows.filter((flow) => flow.trade === 'T-1'))}`;
    expect((await reconcile('cashflows', first, since)).rows.map(({ key }) => key)).toEqual([
      `T-2 ${settlementDate}`,
      `T-3 ${settlementDate}`,
    ]);
    expect((await reconcile('cashflows', first)).file.notes).toEqual([
      expect.stringContaining(`--since ${settlementDate}`),
    ]);
  });
});

describe('levels', () => {
  it('are not let off by the zeros that a spreadsheet drops', async () => {
    const [, second, third] = (await office.rows('levels', { benchmark: 'hy' }, { asOf: AS_OF })).map(({ level }) =>
      Number(level),
    );
    const file = (last) =>
      `date,level\n2024-05-29,100\n2024-05-30,${second.toFixed(6).replace(/0$/, '1')}\n${AS_OF},${last}`;
    const fieldsBroken = async (...args) => (await reconcile('levels', ...args)).rows.map(({ key }) => key);
    expect(await fieldsBroken(file(third.toFixed(1)))).toContain(`hy ${AS_OF}`);
    expect(await fieldsBroken(file(third.toFixed(1)), { tolerance: 0.05 })).toEqual([]);
  });
});

it.each([
  ['a bad row', 'positions', 'trade,notional\nT-1,lots', {}, 'Line 2'],
  ['a missing column', 'cashflows', 'trade,date\nT-1,2024-04-02', {}, '--columns'],
  ['an idle option', 'levels', 'date,level\n2024-05-29,100', { book: 'main' }, '--book does not apply'],
  ['a file of which no row is compared', 'levels', 'date,level\n2025-05-29,100', {}, 'After the as-of date'],
  ['a contract with no tenor', 'positions', 'family,series,notional\nCDX.NA.HY,42,5000', {}, '--tenor'],
  ['an unknown kind', 'trades', 'trade\nT-1', {}, 'annex'],
])('refuses %s', (_, kind, file, options, says) => expect(reconcile(kind, file, options)).rejects.toThrow(says));

it('reads the ledger as known earlier, for auditors but not for consumers', async () => {
  const request = { kind: 'positions', bytes: Buffer.from('trade,notional\nT-1,10000000'), asOf: AS_OF, knownAt: 2 };
  expect(await office.as('auditor-1', 'auditor').reconcile(request)).toMatchObject({ rows: [], matched: 1 });
  await expect(office.as('system-1', 'consumer').reconcile(request)).rejects.toMatchObject({ code: 'forbidden' });
});
