import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { declare } from '@test/commands';
import { ledgerWith, read, ROLLS } from '../../libs/files/src/testing/importing';

const IG_42 = { family: 'CDX.NA.IG', series: 42, tenor: '5Y' };
const TWO_QUOTES = ['CDX.NA.IG 42 5Y 2024-04-02 52.25', 'CDX.NA.IG 42 5Y 2024-04-15 57.5'];
const BANKRUPTCY = declare('Acme Corp', '2024-04-10', 'bankruptcy', { tiers: ['senior'] });

/** Also shows that the ledger takes every command. */
async function imported(kind, fileName, options = {}, ledger = ledgerWith(ROLLS)) {
  const result = await read(ledger, kind, readFileSync(join(__dirname, 'samples', fileName)), { fileName, ...options });
  for (const input of result.inputs) expect(ledger.when(input)).not.toEqual([]);
  return result;
}

describe('quotes', () => {
  it.each([
    ['CDX.NA.IG.S42.5Y.csv', {}, []],
    ['bom-semicolons-titles.csv', IG_42, ['7: No value']],
    ['utf16-tabs-month-first.tsv', IG_42, ['3: No value']],
    ['serial-dates.csv', IG_42, ['3: No value']],
    ['percent-cells.xlsx', {}, ['5: No value']],
  ])('reads the same two from %s', async (fileName, options, skips) => {
    const result = await imported('quotes', fileName, options);
    expect(result.values.toSorted()).toEqual(TWO_QUOTES);
    expect(result.inputs.every((input) => 'spreadBp' in input)).toBe(true);
    expect(result.skips).toEqual(skips);
  });

  it('reads a wide table, with one column a ticker', async () => {
    const { inputs, columnsNotRead } = await imported('quotes', 'wide-tickers.csv');
    expect(inputs).toMatchObject([
      { ...IG_42, date: '2024-04-02', spreadBp: '52.25' },
      { family: 'CDX.NA.HY', series: 42, tenor: '5Y', date: '2024-04-02', price: '107.125' },
      { family: 'iTraxx.Crossover', series: 41, tenor: '5Y', date: '2024-04-02', spreadBp: '1301.5' },
      { ...IG_42, date: '2024-04-15', spreadBp: '57.5' },
      { family: 'iTraxx.Crossover', series: 41, tenor: '5Y', date: '2024-04-15', spreadBp: '322' },
    ]);
    expect(columnsNotRead).toEqual(['SPX Index']);
  });

  it("reads Bloomberg's blocks, each with its own dates", async () => {
    const { values } = await imported('quotes', 'bloomberg-blocks.csv');
    expect(values).toEqual(['CDX.NA.IG 41 5Y 2024-03-19 49.5', TWO_QUOTES[0], 'CDX.NA.IG 41 5Y 2024-03-20 48']);
  });

  it('assigns an on-the-run history by the recorded rolls, and no further', async () => {
    const { values, skips } = await imported('quotes', 'bloomberg-generics.csv');
    expect(values).toEqual([
      'CDX.NA.IG 41 5Y 2024-03-19 49.5',
      'CDX.NA.IG 42 5Y 2024-03-20 53',
      'CDX.NA.IG 42 5Y 2024-04-05 54',
      'CDX.NA.HY 42 5Y 2024-04-05 107',
      'CDX.NA.HY 42 5Y 2024-09-20 108',
    ]);
    expect(skips).toEqual([
      '2,3: Before the first recorded roll of CDX.NA.HY',
      '5: A weekend, which on-the-run histories fill with Friday',
      '6: The roll of CDX.NA.IG due on 2024-09-20 is not recorded, so the series on the run is not known',
    ]);
  });

  it('reads Markit composites as each family is quoted', async () => {
    const { inputs, skips } = await imported('quotes', 'markit-composites.csv');
    expect(inputs).toMatchObject([
      { family: 'CDX.NA.HY', series: 42, version: 1, tenor: '5Y', date: '2024-04-16', price: '105.5' },
      { family: 'iTraxx.Europe', series: 41, version: 1, tenor: '10Y', date: '2024-04-16', spreadBp: '101.5' },
    ]);
    expect(skips).toEqual([expect.stringMatching(/^4: "HOUSE0001" is not a known index/)]);
  });

  it.each([{ map: { house0001: 'CDX.NA.IG' } }, { name: 'HOUSE0001', family: 'CDX.NA.IG' }])(
    'maps a name with %j',
    async (options) => {
      const { values } = await imported('quotes', 'markit-composites.csv', options);
      expect(values.at(-1)).toBe('CDX.NA.IG 42 3Y 1 2024-04-16 35');
    },
  );

  it("reads ICE's instrument names", async () => {
    const { inputs, skips } = await imported('quotes', 'ice-settlement.csv');
    expect(inputs).toMatchObject([
      { ...IG_42, version: 1, date: '2024-04-02', price: '102.125' },
      { family: 'iTraxx.Crossover', series: 41, version: 1, tenor: '5Y', price: '108.5' },
    ]);
    expect(skips).toEqual(['4: iTraxx.SenFin 41 has not been rolled']);
  });

  it('reads curves of single names', async () => {
    const { values, skips } = await imported('quotes', 'single-names.csv');
    expect(values).toEqual([
      'Acme Corp senior 1Y 2024-04-25 21.5',
      'Acme Corp senior 5Y 2024-04-25 80',
      'Dunmore Bank plc subordinated 1Y 2024-04-25 60',
      'Dunmore Bank plc subordinated 5Y 2024-04-25 140',
    ]);
    expect(skips).toEqual(['4: Not a known entity', '4: No value']);
  });
});

it.each([
  ['ecb-reference-rates.csv', {}, ['EURUSD 2024-04-03 1.1111', 'EURUSD 2024-04-02 1.125']],
  ['ecb-data-api.csv', {}, ['ESTR 2024-04-02 3.111']],
  ['central-bank-1252.csv', {}, ['ESTR 2024-04-03 3.222', 'ESTR 2024-04-02 3.111']],
  ['bloomberg-swaps.csv', {}, ['EONIA 2020-01-14 -0.444', 'EUR.SWAP.5Y 2020-01-14 -0.125']],
  ['bloomberg-swaps.csv', { name: 'EUR.SWAP.5Y' }, ['EUR.SWAP.5Y 2020-01-14 -0.125']],
  ['bloomberg-swaps.csv', { name: 'EUR.SWAP.4Y', column: 'eusa4 curncy' }, ['EUR.SWAP.4Y 2020-01-14 -0.25']],
])('reads fixings from %s with %j', async (fileName, options, values) => {
  expect((await imported('fixings', fileName, options)).values).toEqual(values);
});

it('rolls a series from an annex', async () => {
  const ledger = ledgerWith(ROLLS);
  const { skips } = await imported('annex', 'annex.csv', { size: 2 }, ledger);
  expect(ledger.show('constituents', { family: 'CDX.NA.IG', series: 43 })).toMatchObject([
    { entity: 'Acme Corp', redCode: '1A2B3C', weightPct: expect.stringMatching(/^40\b/) },
    { entity: 'Société Fictive, S.A.', redCode: '4D5E6F', weightPct: expect.stringMatching(/^60\b/) },
  ]);
  expect(skips).toEqual(['6: A total']);
});

it('prices the credit event that awaits an auction, and lists the other auctions', async () => {
  const { values, skipped } = await imported('auctions', 'auctions.csv', {}, ledgerWith(ROLLS, BANKRUPTCY));
  expect(values).toEqual(['Acme Corp 2024-04-10 senior 2024-05-06 7.125']);
  expect(skipped).toEqual([
    {
      cause: 'No credit event awaits a price',
      count: 2,
      lines: [3, 4],
      names: ['Acme Corporation (2024-05-06)', 'Elsewhere SA (2024-06-04)'],
    },
  ]);
});

it('reads a blotter of trades', async () => {
  const swapRate = { type: 'RecordFixing', name: 'EUR.SWAP.5Y', date: '2024-04-02', value: '2.5' };
  const { inputs } = await imported('trades', 'trades.csv', {}, ledgerWith(ROLLS, swapRate));
  const terms = { type: 'BookTrade', book: 'main', tenor: '5Y' };
  expect(inputs).toEqual([
    {
      ...terms,
      trade: 'T-1',
      family: 'CDX.NA.HY',
      series: 42,
      protection: 'buy',
      notional: '10000000',
      tradeDate: '2024-04-15',
      price: '105.5',
    },
    {
      ...terms,
      trade: 'T-2',
      family: 'iTraxx.Europe',
      series: 41,
      protection: 'sell',
      notional: '2500000',
      tradeDate: '2024-04-02',
      spreadBp: '55.25',
    },
  ]);
});
