import { rollOf } from '@test/commands';
import { names, openOffice } from '@test/office';

const [THURSDAY, FRIDAY, SATURDAY] = ['2025-10-02', '2025-10-03', '2025-10-04'];
const INDEX = { family: 'iTraxx.Crossover', series: 44, tenor: '5Y' };
const DEAL = { ...INDEX, book: 'hedges', notional: 10_000_000, tradeDate: THURSDAY };
const STRIKE = { expiry: '2025-12-17', strikeBp: '300' };

const benchmark = (name, method) => ({
  type: 'DefineBenchmark',
  benchmark: name,
  method,
  family: INDEX.family,
  tenor: '5Y',
  baseDate: THURSDAY,
});
const BOOK = [
  { type: 'BookTrade', ...DEAL, trade: 'T', protection: 'buy', price: 108 },
  { type: 'BookTrade', ...DEAL, trade: 'E', tranche: '0-10', protection: 'sell', upfrontPct: 50 },
  { type: 'BookOption', ...DEAL, ...STRIKE, trade: 'O', kind: 'payer', side: 'buy', premiumBp: 50 },
];

async function officeWith(...commands) {
  const office = await openOffice();
  office.time.now = `${SATURDAY}T12:00:00.000Z`;
  await office.applyFile([
    rollOf(names('Name', 10))(INDEX.family, 44, '2025-09-22'),
    { type: 'RecordQuote', ...INDEX, date: THURSDAY, spreadBp: 280 },
    { type: 'RecordFixing', name: 'EUR.SWAP.5Y', date: THURSDAY, value: 2.5 },
    ...commands,
  ]);
  return office;
}

const entering = ({ command, fields, valueField }, value) => ({
  type: command,
  ...JSON.parse(fields),
  [valueField]: value,
});

it('lists each input once, with its last value and all that waits for it', async () => {
  const office = await officeWith(benchmark('er', 'excess-return'), benchmark('tr', 'total-return'), BOOK[0]);
  expect(await office.rows('missing-inputs')).toMatchObject([
    {
      date: FRIDAY,
      input: 'iTraxx.Crossover 44 5Y',
      lastDate: THURSDAY,
      lastValue: '280',
      benchmarks: 'er; tr',
      forMarks: true,
    },
    { date: THURSDAY, input: 'ESTR', lastValue: null, benchmarks: 'tr', forMarks: false },
    { date: FRIDAY, input: 'EUR.SWAP.5Y', lastValue: '2.5', benchmarks: 'er; tr', forMarks: true },
  ]);
});

it('leaves every level and mark of the day ready once its rows are entered', async () => {
  const office = await officeWith(benchmark('tr', 'total-return'), ...BOOK);
  const values = { spreadBp: 285, value: 2.4, upfrontPct: 51, volatilityPct: 45 };
  const missing = await office.rows('missing-inputs');
  expect(missing.map(({ kind }) => kind)).toEqual(['index quote', 'fixing', 'fixing', 'tranche quote', 'volatility']);
  await office.applyFile(missing.map((row) => entering(row, values[row.valueField])));
  expect(await office.rows('missing-inputs')).toEqual([]);
  expect(await office.rows('benchmarks')).toMatchObject([{ date: FRIDAY, stoppedBy: null }]);
  const fresh = { quoteDate: FRIDAY, stale: false, markToMarket: expect.any(String) };
  expect(await office.rows('valuations')).toMatchObject([fresh, fresh, fresh]);
});

it("asks again for the day before's volatility, and in the unit last used", async () => {
  const office = await officeWith(
    BOOK[2],
    { type: 'RecordQuote', ...INDEX, date: THURSDAY, price: 109, reason: 'Quoted as a price' },
    { type: 'RecordVolatility', ...INDEX, ...STRIKE, date: THURSDAY, volatilityPct: 6, of: 'price' },
  );
  const [quote, , volatility] = await office.rows('missing-inputs');
  expect(quote).toMatchObject({ valueField: 'price', lastValue: '109' });
  expect(entering(volatility, 7)).toEqual({
    type: 'RecordVolatility',
    ...INDEX,
    ...STRIKE,
    date: FRIDAY,
    of: 'price',
    volatilityPct: 7,
  });
});
