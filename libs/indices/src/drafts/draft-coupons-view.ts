import { compareText, tenorMonths } from '@rollbook/conventions';
import { column, defineView } from '@rollbook/declarations';
import { SeriesFields } from '../fields';
import { everyDraft, requireDraft } from './draft';
import { CouponSubmitted } from './draft-facts';
import { medianCoupons } from './median-coupons';

export const draftCouponsView = defineView({
  name: 'draft-coupons',
  summary: 'The coupons that dealers submitted for a draft, beside their median.',
  keys: SeriesFields,
  example: { family: 'CDX.NA.HY', series: 35 },
  columns: {
    tenor: column.text('The tenor.'),
    dealer: column.text('The dealer.'),
    couponBp: column.decimal('The coupon submitted, in basis points.'),
    medianBp: column.decimal("The median of the tenor's submissions."),
    position: column.position('Where the submission is recorded.'),
  },
  rowKey: ['tenor', 'dealer'],
  rows(facts, keys) {
    const draft = requireDraft(facts, keys);
    const medians = medianCoupons(facts, draft);
    return facts
      .within(CouponSubmitted, draft)
      .map(({ data: { tenor, dealer, couponBp }, logPosition }) => ({
        tenor,
        dealer,
        couponBp,
        medianBp: medians[tenor] ?? null,
        position: logPosition,
      }))
      .sort((a, b) => tenorMonths(a.tenor) - tenorMonths(b.tenor) || compareText(a.dealer, b.dealer));
  },
  everyKey: everyDraft,
});
