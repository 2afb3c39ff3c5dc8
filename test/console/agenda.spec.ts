import { openOffice } from '@test/office';
import { fieldsFor } from '../../apps/console/src/pages/today/agenda-fields';
import { HISTORY, quote } from './small-ledger';

const TODAY = '2026-03-25';

/** The fields that the console reads out of each item of the real agenda, so that a change of wording shows here. */
async function fieldsByKind(...commands) {
  const office = await openOffice();
  office.time.now = `${TODAY}T09:00:00.000Z`;
  await office.applyFile([...HISTORY, ...commands]);
  const items = await office.rows('agenda', { days: 90 });
  return Object.fromEntries(items.map((item) => [item.kind, fieldsFor(item, TODAY)]));
}

test("an item's link fills in what the item settles", async () => {
  const fields = await fieldsByKind(
    { type: 'DeclareCreditEvent', entity: 'Alder', kind: 'bankruptcy', determinationDate: '2026-03-24' },
    { ...quote('2025-10-08', 103), reason: 'The vendor corrected it' },
    quote('2025-10-09', 103),
    { type: 'RecordFixing', name: 'USD.SWAP.5Y', date: '2025-10-09', value: 3.5 },
    { type: 'ConfirmSettlement', book: 'hedges', through: '2025-10-31' },
  );
  expect(fields).toMatchObject({
    roll: { family: 'CDX.NA.HY', series: '46' },
    auction: { entity: 'Alder', tier: 'senior' },
    restatement: { benchmark: 'hy', through: '2025-10-08' },
    publication: { benchmark: 'hy', through: '2025-10-09' },
    // Two coupons are overdue, and the item is for both.
    payment: { book: 'hedges', through: '2026-03-24' },
    coupon: { book: 'hedges', through: '2026-06-22' },
  });
});

test('a benchmark that waits for a roll is not taken for a series', () => {
  expect(fieldsFor({ kind: 'missing-input', subject: 'hy 5', command: 'RollSeries' }, TODAY)).toEqual({});
});
