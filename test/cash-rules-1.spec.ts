// The files in fixtures/cash-rules-1 were written by the first release, and are never written again. The names are
// invented. It settled an exercise with a spun-off name, a seller's notice, two auctions, two coupons of one month
// and some adjustments, each of which the rules have since changed.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { openOffice } from '@test/office';

const linesOf = (name) =>
  readFileSync(join(__dirname, 'fixtures/cash-rules-1', name), 'utf8')
    .trim()
    .split('\n');
const LATER = { asOf: '2024-06-03' };

async function restored() {
  const office = await openOffice();
  await office.backOffice.restore({ lines: linesOf('ledger.jsonl') });
  return office;
}

it('keeps the cash that was settled, and verifies', async () => {
  const office = await restored();
  const settled = linesOf('settled.jsonl').map((line) => JSON.parse(line));
  expect(await office.rows('cashflows', { settled: true }, LATER)).toMatchObject(settled);
  expect(await office.verify({})).toMatchObject({ events: 49 });
});

it('shows what the corrected rules add as adjustments, and verifies once they are paid', async () => {
  const office = await restored();
  const owed = await office.rows('cashflows', { kind: 'adjustment', settled: false }, LATER);
  expect(owed.map(({ date, trade, flow, amount }) => `${date} ${trade} ${flow} ${amount}`)).toEqual([
    // 57 days' accrued on Ash, and the last bucket's 55 in place of 90.
    '2019-06-21 O adjustment:1:exercise 5700.00',
    '2019-06-21 SELLER/Ash adjustment:1:protection:Ash 252000.00',
    // The first release took the second coupon of June for a correction of the first.
    '2019-07-31 SHORT adjustment:2:coupon:2019-06 -66400.00',
    '2019-07-31 SHORT/Ash adjustment:2:coupon:2019-06 -8300.00',
  ]);
  await office.issue({ type: 'ConfirmSettlement', through: '2019-12-31' });
  expect(await office.rows('payments', { through: '2019-12-31' }, LATER)).toEqual([]);
  expect((await office.verify({})).events).toBeGreaterThan(49);
});

it('explains a flow by the rules under which it was settled', async () => {
  const office = await restored();
  const { terms } = await office.explain({ figure: 'cashflow', keys: { trade: 'SELLER/Ash', flow: 'protection:Ash' } });
  expect(terms).toContainEqual({ name: 'recovery', value: '0.9' });
});
