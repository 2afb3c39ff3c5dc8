import { ledgerWith, lines, read, refusalOf } from '../../testing/importing';

const curves = (options, ...rows) => read(ledgerWith(), 'curves', lines(...rows), options);
const USD = { currency: 'USD' };
const CURVE = {
  ...{ type: 'BuildDiscountCurve', currency: 'USD', date: '2024-04-15' },
  ...{ depositsPct: { '6M': '5.2' }, swapsPct: { '2Y': '4.8', '5Y': '4.4' } },
};

it.each([
  ['in a column', ['Date,Tenor,Rate', '2024-04-15,5Y,4.4', '2024-04-15,6M,5.2', '2024-04-15,2Y,4.8']],
  ['in the headings', ['Date,6M,2Y,5Y', '2024-04-15,5.2,4.8,4.4']],
])('builds one curve from tenors %s', async (_, rows) => {
  expect((await curves(USD, ...rows)).inputs).toEqual([CURVE]);
});

it('builds a curve for each day and currency, and skips a term under a month', async () => {
  const rows = ['2024-04-15,USD,ON,5.3', '2024-04-15,USD,5Y,4.4', '2024-04-15,EUR,5Y,2.6', '2024-04-16,USD,5Y,4.5'];
  const { inputs, skips } = await curves({}, 'Date,Currency,Tenor,Rate', ...rows);
  expect(inputs.map(({ currency, date, swapsPct }) => `${currency} ${date} ${swapsPct['5Y']}`)).toEqual([
    'USD 2024-04-15 4.4',
    'EUR 2024-04-15 2.6',
    'USD 2024-04-16 4.5',
  ]);
  expect(skips).toEqual([expect.stringMatching(/^2: A term under a month/)]);
});

it('asks whether small rates are fractions', async () => {
  const rows = ['Date,6M,2Y,5Y', '2024-04-15,0.052,0.048,0.044'];
  expect(await refusalOf(curves(USD, ...rows))).toMatch(/^ambiguous-unit: .*--unit fraction/);
  expect((await curves({ ...USD, unit: 'fraction' }, ...rows)).inputs).toEqual([CURVE]);
});

it('refuses a file that names no currency, and two rates for one term', async () => {
  expect(await refusalOf(curves({}, 'Date,Tenor,Rate', '2024-04-15,5Y,4.4'))).toMatch('Give --currency');
  expect(await refusalOf(curves(USD, 'Date,Tenor,Rate', '2024-04-15,5Y,4.4', '2024-04-15,60M,4.5'))).toMatch(
    /Line 3: .*also on line 2/,
  );
});

it.each([
  ['Currency', 'US Dollar', 'Sterling'],
  ['Currency', 'usd', 'Forint'],
  ['Curve', 'SOFR OIS', 'ESTR OIS'],
])('under the heading %s takes %s, and never takes %s for it', async (heading, ours, other) => {
  const rows = [`Date,${heading},Tenor,Rate`, `2024-04-15,${ours},5Y,4.4`, `2024-04-15,${other},2Y,3.1`];
  const { inputs, skips } = await curves(USD, ...rows);
  expect([inputs[0].swapsPct, skips]).toEqual([{ '5Y': '4.4' }, ['3: Not in USD']]);
});
