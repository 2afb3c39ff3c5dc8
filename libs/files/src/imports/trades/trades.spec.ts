import { ledgerWith, lines, read, refusalOf, ROLLS } from '../../testing/importing';

const GIVEN = { family: 'CDX.NA.IG', series: 42, tenor: '5Y', book: 'main' };
const trades = (options, ...rows) => read(ledgerWith(ROLLS), 'trades', lines(...rows), options);

it('takes from the options what the file lacks, and says how it reads a side', async () => {
  const rows = ['Trade,Side,Notional,Date,Tranche,Upfront,Coupon', 'T-1,S,"5,000,000",2024-04-02,3% - 7%,(1.5),1%'];
  const { inputs, notes } = await trades(GIVEN, ...rows);
  const terms = { protection: 'sell', notional: '5000000', tranche: '3-7', upfrontPct: '-1.5', couponBp: '100' };
  expect(inputs).toEqual([{ type: 'BookTrade', trade: 'T-1', ...GIVEN, tradeDate: '2024-04-02', ...terms }]);
  expect(notes).toEqual([expect.stringContaining('buy is taken to mean buying protection')]);
});

it.each([
  ['T-1,buy,"250,000",2024-04-02,55', /^ambiguous-numbers/],
  ['T-1,buy,250000,2024-04-02,0.55', /^ambiguous-unit/],
  ['T-1,buy,ten,2024-04-02,55', /Line 2: The column "notional" has "ten"/],
  ['T-1,buy,1,2024-04-02,55\nT-1,buy,2,2024-04-03,55', /Line 3: Trades, T-1, is also on line 2/],
])('refuses %s', async (row, refusal) => {
  expect(await refusalOf(trades(GIVEN, 'trade,protection,notional,tradeDate,spread', row))).toMatch(refusal);
});

it('asks which to book where a blotter has both price and spread, and skips its total', async () => {
  const rows = [
    'trade,protection,notional,date,price,spread',
    'T-1,buy,"$5,000,000",2024-04-02,102.5,52',
    'Total,,5000000,,,',
  ];
  expect(await refusalOf(trades(GIVEN, ...rows))).toMatch(/Line 2: .*--quoted-in price/);
  const { values, skips } = await trades({ ...GIVEN, quotedIn: 'price' }, ...rows);
  expect(values).toEqual(['T-1 main CDX.NA.IG 42 5Y 2024-04-02 buy 5000000 102.5']);
  expect(skips).toEqual(['3: A total']);
});

it('applies a unit only to the column that is in doubt', async () => {
  const rows = ['trade,protection,notional,date,spread,coupon', 'T-1,buy,5000000,2024-04-02,55,1'];
  expect((await trades({ ...GIVEN, unit: 'percent' }, ...rows)).inputs).toMatchObject([
    { spreadBp: '55', couponBp: '100' },
  ]);
});

it('names a missing column', async () => {
  expect(await refusalOf(trades(GIVEN, 'trade,protection,tradeDate,price', 'T-1,buy,2024-04-02,101'))).toMatch(
    /headed notional/,
  );
});
