import { ledgerWith, lines, read, refusalOf, ROLLS } from '../../testing/importing';

const HEADINGS = 'Trade ID,Book,Instrument,Side,Type,Strike,Expiry,Notional,Trade Date';
const row = (index, kind, strike, rest) =>
  `O-1,main,${index}.42 5Y,Buy,${kind},${strike},2024-06-19,10mm,2024-04-15,${rest}`;
const options = (rows, given) => read(ledgerWith(ROLLS), 'options', lines(...rows), given);

it.each([
  ['CDX.NA.IG', '60', { strikeBp: '60' }],
  ['CDX.NA.HY', '104', { strikePrice: '104' }],
])('reads a strike as %s is quoted', async (index, cell, strike) => {
  const { inputs } = await options([`${HEADINGS},Premium (bp)`, row(index, 'Payer', cell, '12')]);
  const terms = { kind: 'payer', side: 'buy', notional: '10000000', expiry: '2024-06-19', premiumBp: '12' };
  expect(inputs).toMatchObject([{ type: 'BookOption', ...terms, ...strike }]);
});

it.each([
  ['Premium (%)', '0.45'],
  ['Premium', '"$45,000"'],
])('turns a %s of %s into basis points', async (heading, cell) => {
  const { inputs } = await options([`${HEADINGS},${heading}`, row('CDX.NA.HY', 'Payer', '104', cell)]);
  expect(inputs).toMatchObject([{ premiumBp: '45' }]);
});

it('asks what a put is, as a put on the price is a call on the spread', async () => {
  const rows = [`${HEADINGS},Premium (bp)`, row('CDX.NA.HY', 'Put', '104', '45')];
  expect(await refusalOf(options(rows))).toMatch(/Line 2: The column "Type" has "Put".*--map '\{"Put": "payer"/);
  const { inputs } = await options(rows, { map: { Put: 'payer', Call: 'receiver' } });
  expect(inputs).toMatchObject([{ kind: 'payer' }]);
});

it("records a trade's volatility for its day", async () => {
  const { inputs } = await options([`${HEADINGS},Premium (bp),Vol`, row('CDX.NA.IG', 'Receiver', '50', '12,45%')]);
  expect(inputs).toMatchObject([
    { type: 'BookOption', kind: 'receiver' },
    { type: 'RecordVolatility', date: '2024-04-15', strikeBp: '50', volatilityPct: '45', of: 'spread' },
  ]);
});

it('gives quotes for a file with no trades in it', async () => {
  const rows = ['Date,Instrument,Expiry,Kind,Strike,Premium (bp)', '2024-04-15,CDX.NA.IG.42 5Y,2024-06-19,Payer,60,12'];
  expect((await options(rows)).inputs).toMatchObject([
    { type: 'RecordOptionQuote', kind: 'payer', strikeBp: '60', premiumBp: '12' },
  ]);
});

it("holds a quote's factor against the one in force", async () => {
  const rows = (factor) => [
    'Date,Instrument,Expiry,Kind,Strike,Premium (bp),Factor',
    `2024-04-15,CDX.NA.IG.42 5Y,2024-06-19,Payer,60,12,${factor}`,
  ];
  expect((await options(rows('1'))).inputs).toMatchObject([{ type: 'RecordOptionQuote', premiumBp: '12' }]);
  expect(await refusalOf(options(rows('0.96')))).toMatch(
    /Line 2: The column "Factor" has "0.96", but the factor .* is 1/,
  );
});

it.each([
  ['CDX.NA.IG', '0.006', 'spread', { strikeBp: '60' }],
  ['CDX.NA.HY', '1.04', 'price', { strikePrice: '104' }],
])('converts a strike of %s that is given as a fraction', async (index, cell, quotedIn, strike) => {
  const rows = [`${HEADINGS},Premium (bp)`, row(index, 'Payer', cell, '12')];
  expect((await options(rows, { quotedIn, units: { Strike: 'fraction' } })).inputs).toMatchObject([strike]);
});
