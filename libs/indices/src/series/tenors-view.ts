import { CouponSchedule } from '@rollbook/conventions';
import { column, defineView } from '@rollbook/declarations';
import { SeriesFields } from '../fields';
import { everySeries, isBeforeOpening, requireSeries } from './series';

export const tenorsView = defineView({
  name: 'tenors',
  summary: "A series' tenors, with their maturities and coupons.",
  keys: SeriesFields,
  example: { family: 'CDX.NA.HY', series: 34 },
  openToConsumers: true,
  columns: {
    tenor: column.text('The tenor.'),
    maturity: column.date('Its maturity, which is never adjusted.'),
    couponBp: column.decimal('Its coupon in basis points.'),
    couponsAYear: column.whole('How often the coupon is paid.'),
    nextCoupon: column.date('The first payment after the as-of date.'),
  },
  rowKey: ['tenor'],
  rows(facts, keys, { asOf, note }) {
    const series = requireSeries(facts, keys);
    if (isBeforeOpening(series, asOf, note)) return [];
    const { tenors, date, calendar, couponMonths } = series;
    return tenors.map(({ tenor, maturity, couponBp }) => {
      const { periods } = new CouponSchedule(date, maturity, calendar, couponMonths);
      const nextCoupon = periods.find(({ payment }) => payment > asOf && payment > date)?.payment ?? null;
      return { tenor, maturity, couponBp, couponsAYear: 12 / couponMonths, nextCoupon };
    });
  },
  everyKey: everySeries,
});
