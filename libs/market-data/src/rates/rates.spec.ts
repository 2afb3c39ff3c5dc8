import { requireSeries } from '@rollbook/indices';
import { upfrontFromSpread } from '@rollbook/pricing';
import { cdsOn, discountingOn, spreadOf, upfrontOf } from '..';
import { fixing, IG, ledgerWith } from '../testing/ledger';

const curve = (factors) => ({ type: 'RecordDiscountCurve', currency: 'USD', date: '2024-04-02', factors });

describe('fixings', () => {
  it('are recorded under one spelling, and listed by name and date', () => {
    const ledger = ledgerWith(fixing('SOFR', '2024-04-03', 5.32), fixing('sofr', '2024-04-02', 5.34));
    expect(ledger.when(fixing('€STR', '2024-04-02', '3.90'))).toEqual([
      { type: 'FixingRecorded', data: { name: 'ESTR', date: '2024-04-02', value: '3.9' } },
    ]);
    expect(ledger.show('fixings').map(({ value }) => value)).toEqual(['3.9', '5.34', '5.32']);
    expect(ledger.show('fixings', { name: 'Sofr' }, '2024-04-02').map(({ value }) => value)).toEqual(['5.34']);
    expect(() => ledger.show('fixings', { name: 'SOFT' })).toThrow('Did you mean SOFR?');
  });

  it.each([
    ['EURUSD', 0],
    ['USD.SWAP.5Y', 447],
  ])('refuses %s at %d', (name, value) => {
    expect(ledgerWith().refusal(fixing(name, '2024-04-02', value)).field).toBe('value');
  });

  it('warns of a standard name that is misspelt', () => {
    expect(ledgerWith(fixing('EUR-USD', '2024-04-02', 1.08)).warnings).toEqual([
      expect.stringContaining('read EURUSD'),
    ]);
  });
});

describe('discounting', () => {
  it("is on the day's curve, else flat at ln(1 + r), else refused naming the fixing", () => {
    const ledger = ledgerWith();
    expect(() => discountingOn(ledger.facts, 'USD', '2024-04-02')).toThrow(
      'fixing USD.SWAP.5Y is missing for 2024-04-02',
    );
    ledger.given(fixing('USD.SWAP.5Y', '2024-04-02', 4));
    expect(discountingOn(ledger.facts, 'USD', '2024-04-02')).toEqual({
      discount: expect.closeTo(Math.log(1.04), 15),
      date: '2024-04-02',
      logPosition: 2,
    });
    ledger.given(curve({ '2025-04-02': 0.95, '2024-04-02': 1 }));
    expect(discountingOn(ledger.facts, 'USD', '2024-04-03', 1).discount.factorOn('2025-04-02')).toBeCloseTo(0.95, 15);
    expect(ledger.show('curves')).toMatchObject([{ node: '2025-04-02', factor: '0.95', zeroRatePct: '5.129329' }]);
  });

  it('refuses factors that make no curve', () => {
    expect(ledgerWith().refusal(curve({ '2024-04-01': 1.0001 })).code).toBe('invalid-curve');
  });

  it("builds a curve from rates on the currency's conventions, and stores them", () => {
    const rates = { depositsPct: { '3M': '3.9' }, swapsPct: { '1Y': '3.5' } };
    const build = { type: 'BuildDiscountCurve', currency: 'EUR', date: '2024-04-02', floatingRate: 'ibor' };
    const toThreeMonths = (1 + (0.039 * 91) / 360) ** (-93 / 91);
    const toOneYear = toThreeMonths ** (2 / 93) / 1.035;
    const factors = [
      { date: '2024-07-04', factor: String(Number(toThreeMonths.toFixed(12))) },
      { date: '2025-04-04', factor: String(Number(toOneYear.toFixed(12))) },
    ];
    const builtFrom = { ...rates, depositDayCount: 'ACT/360', fixedDayCount: '30/360', fixedMonths: 12 };
    expect(ledgerWith().when({ ...build, ...rates })).toEqual([
      { type: 'DiscountCurveRecorded', data: { currency: 'EUR', date: '2024-04-02', factors, builtFrom } },
    ]);
    expect(ledgerWith().refusal(build).message).toBe('Give depositsPct, swapsPct or both.');
  });

  it("prices a series on its own coupon, maturity and recovery, and a price's upfront exactly", () => {
    const { facts } = ledgerWith(fixing('USD.SWAP.5Y', '2024-04-02', 4));
    const sourced = cdsOn(facts, requireSeries(facts, IG), '5Y', '2024-04-02');
    const cds = {
      tradeDate: '2024-04-02',
      maturity: '2029-06-20',
      couponBp: 100,
      recovery: 0.4,
      discount: Math.log(1.04),
    };
    expect(sourced.sources).toEqual([1, 2]);
    expect(upfrontOf(sourced, { spreadBp: '55' }).toNumber()).toBeCloseTo(upfrontFromSpread(cds, 55), 11);
    expect(upfrontOf(sourced, { price: '102.1' }).toFixed()).toBe('-0.021');
    expect(spreadOf(sourced, { price: '100' })).toBeCloseTo(100, 9);
  });
});
