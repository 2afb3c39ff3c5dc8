import { lines, refusalOf } from '../testing/importing';
import { priceFile } from './price-file';

const price = (text, curve = undefined) => priceFile(Buffer.from(text), {}, curve && Buffer.from(curve));
const headed = (quote) => `trade_date,maturity,coupon_bp,recovery,rate,${quote}`;
const TERMS = '2020-11-10,2025-12-20,500,0.3,0.004';

it.each([
  ['spread_bp', '332.8'],
  ['clean_upfront', '-0.076036632738'],
  ['Upfront (%)', '-7.6036632738'],
  ['clean_price', '107.6036632738'],
])('fills in the other columns from %s', async (heading, quote) => {
  const [row] = await price(lines(headed(heading), `${TERMS},${quote}`));
  expect(Number(row.spread_bp)).toBeCloseTo(332.8, 7);
  expect(Number(row.clean_upfront)).toBeCloseTo(-0.076036632738, 11);
  expect(Number(row.rpv01)).toBeCloseTo(4.547645498669, 10);
  expect(row.accrued_days).toBe(51);
});

it("reads a spreadsheet's form of the same table", async () => {
  const theirs = lines(
    'Quotes',
    '',
    'Spread BP;Rate;Recovery;Coupon (bp);Maturity;Trade Date',
    '332,8;0,4%;30%;500;20/12/2025;10/11/2020',
  );
  expect(await price(theirs)).toEqual(await price(lines(headed('spread_bp'), `${TERMS},332.8`)));
});

it.each(['2020-11-10,1', ''])('gives on a flat curve what the flat rate gives, with the node %j', async (start) => {
  const curve = lines('date,discount_factor', `2021-11-10,${Math.exp(-0.004)}`, start);
  const [row] = await price(
    lines('trade_date,maturity,coupon_bp,recovery,spread_bp', '2020-11-10,2025-12-20,500,0.3,332.8'),
    curve,
  );
  expect(Number(row.clean_upfront)).toBeCloseTo(-0.076036632738, 11);
});

it('lists every row that cannot be priced', async () => {
  const file = lines(
    headed('spread_bp'),
    `${TERMS},`,
    `${TERMS},300`,
    '2020-11-10,2025-12-20,500,40,0.004,300',
    `${TERMS},332,8`,
  );
  expect(await refusalOf(price(file))).toMatch(
    /3 bad rows:\nLine 2: .*spread_bp.*\nLine 4: recovery.*\nLine 5: .*7 cells under 6/,
  );
});

it('names a missing column, and says when a fault is in the curve', async () => {
  const file = lines('trade_date,maturity,coupon_bp,recovery,spread_bp', '2020-11-10,2025-12-20,500,0.3,332.8');
  expect(await refusalOf(price(file))).toMatch(/column headed rate, or a curve from --curve/);
  expect(await refusalOf(price(file, 'date,discount_factor\n2021-11-10,99.5'))).toMatch(/In the curve file: Line 2/);
});
