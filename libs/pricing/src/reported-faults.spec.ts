import { Calendar, daysBetween } from '@rollbook/conventions';
import { contractDates, maturityOfTenor, singleNameMaturity, valueAtSpread } from '.';
import { USD_2009 } from './testing/usd-2009';

const value = (tradeDate, maturity, couponBp, spreadBp, recovery, discount) =>
  valueAtSpread({ tradeDate, maturity, couponBp, recovery, discount }, spreadBp);

describe('faults reported against other libraries', () => {
  it('keeps the extra last day when one period is left (QuantLib 2105)', () => {
    const { periods } = contractDates('2024-10-09', '2024-12-20');
    expect(periods.map(({ start, end }) => daysBetween(start, end))).toEqual([92]);
    expect(value('2024-10-09', '2024-12-20', 100, 200, 0.4, 0.04).cleanUpfront).toBeCloseTo(0.0019748636, 10);
  });

  it('prices on the Friday before a weekend 20th (QuantLib 798)', () => {
    expect(contractDates('2009-06-19', '2014-06-20').accrualStart).toBe('2009-03-20');
    expect(value('2009-06-19', '2014-06-20', 100, 200, 0.4, 0.03)).toMatchObject({
      cleanUpfront: expect.closeTo(0.0433124027, 10),
      accruedDays: 92,
    });
  });

  it('gives odd quarters their maturity under the 2015 rule (QuantLib 727)', () => {
    expect(maturityOfTenor('2016-03-21', '3M')).toBe('2016-09-20');
    expect(maturityOfTenor('2016-03-19', '3M')).toBe('2016-03-20');
  });

  it('rolls twice a year, as single names have since December 2015 (QuantLib 138)', () => {
    expect(maturityOfTenor('2016-06-21', '5Y')).toBe('2021-06-20');
    expect(singleNameMaturity('2016-06-21', '5Y')).toBe('2021-06-20');
    expect(singleNameMaturity('2015-06-22', '5Y')).toBe('2020-09-20');
  });

  it('finds a hazard rate above 1 (QuantLib 632)', () => {
    expect(value('2019-03-22', '2021-06-20', 500, 5000, 0.6, 0.01)).toMatchObject({
      cleanUpfront: expect.closeTo(0.337071318, 10),
      hazardRate: expect.closeTo(1.2680106458, 10),
    });
  });

  it("has the buyer pay for a spread above the coupon, as in ISDA's grid (QuantLib 1492)", () => {
    expect(value('2009-05-21', '2010-06-20', 100, 1000, 0.4, USD_2009).cleanUpfront * 1e7).toBeCloseTo(894_985.63, 2);
  });

  it('pays the last coupon on the Monday after a weekend maturity (FinancePy 187)', () => {
    expect(contractDates('2009-02-20', '2010-03-20').periods.at(-1)).toEqual({
      start: '2009-12-21',
      end: '2010-03-21',
      payment: '2010-03-22',
    });
  });

  it('takes negative rates (Strata 814)', () => {
    expect(value('2016-03-04', '2020-12-20', 100, 90, 0.4, -0.003).cleanUpfront).toBeCloseTo(-0.0047284728, 10);
  });

  it('gives the cash amount beside the clean upfront (QuantLib-SWIG 206)', () => {
    expect(value('2021-04-26', '2026-06-20', 100, 500, 0.4, 0.01)).toMatchObject({
      cleanUpfront: expect.closeTo(0.1653163732, 10),
      accrued: expect.closeTo(0.001, 15),
      cashAmount: expect.closeTo(0.1643163732, 10),
    });
    expect(contractDates('2021-04-26', '2026-06-20')).toMatchObject({
      stepIn: '2021-04-27',
      cashSettlement: '2021-04-29',
    });
  });

  it.each(['2027-06-18', '2032-06-18'])(
    'keeps New York open on %s, before a Saturday Juneteenth (QuantLib 1848)',
    (day) => {
      expect(new Calendar(['NewYork']).isOpen(day)).toBe(true);
    },
  );
});
