import { curveFromRates, DiscountCurve, HazardCurve, swapConventions, valueAtSpread, yearFraction } from '.';
import { USD_2009 } from './testing/usd-2009';

describe('a discount curve', () => {
  const curve = new DiscountCurve('2021-01-01', [
    { date: '2023-01-01', factor: 0.72 },
    { date: '2021-01-01', factor: 1 },
    { date: '2022-01-01', factor: 0.9 },
  ]);

  it('is log-linear between nodes, and keeps its last slope', () => {
    expect(curve.factorOn('2021-03-15')).toBeCloseTo(0.9 ** (73 / 365), 14);
    expect(curve.factorOn('2024-01-01')).toBeCloseTo(0.72 * 0.8, 14);
  });

  it.each([
    [[], 'needs a discount factor'],
    [[{ date: '2021-01-01', factor: 0.99 }], 'starts at 1 on 2021-01-01'],
    [[{ date: '2022-01-01', factor: 0 }], 'must be above 0'],
    [Array(2).fill({ date: '2022-01-01', factor: 0.9 }), 'two discount factors for 2022-01-01'],
  ])('refuses the factors %j', (factors, message) => {
    expect(() => new DiscountCurve('2021-01-01', factors)).toThrow(message);
  });
});

describe('a curve built from rates', () => {
  it("has the nodes that QuantLib bootstraps, and gives ISDA's published upfront", () => {
    expect(USD_2009.factors.at(0)).toEqual({ date: '2009-06-25', factor: expect.closeTo(0.9997005429079852, 12) });
    expect(USD_2009.factors.at(-1)).toEqual({ date: '2012-05-25', factor: expect.closeTo(0.9502809364324118, 12) });
    const cds = { tradeDate: '2009-05-21', maturity: '2011-06-20', couponBp: 100, recovery: 0.2, discount: USD_2009 };
    expect(valueAtSpread(cds, 770).cleanUpfront).toBeCloseTo(0.126183236473358, 9);
  });

  it('pays overnight swaps yearly, takes negative rates, and never moves a date into the next month', () => {
    const rates = { deposits: { '1M': -0.005 }, swaps: { '1Y': -0.004 } };
    const curve = curveFromRates('2021-06-28', rates, swapConventions('EUR'));
    expect(curve.factorOn('2021-06-30') / curve.factorOn('2022-06-30')).toBeCloseTo(1 - (0.004 * 365) / 360, 13);
    expect(curveFromRates('2021-12-28', rates, swapConventions('GBP')).factors[0].date).toBe('2022-01-31');
    expect(curveFromRates('2022-03-28', rates, swapConventions('GBP')).factors[0].date).toBe('2022-04-29');
  });

  it('refuses two rates for one term', () => {
    const rates = { deposits: { '12M': 0.01 }, swaps: { '1Y': 0.01 } };
    expect(() => curveFromRates('2021-06-28', rates, swapConventions('USD'))).toThrow('Two rates are given for 1Y');
  });

  it('tells the two 30-day counts apart at a 31st', () => {
    expect(yearFraction('30/360', '2021-03-15', '2021-05-31') * 360).toBeCloseTo(76);
    expect(yearFraction('30E/360', '2021-03-15', '2021-05-31') * 360).toBeCloseTo(75);
  });
});

describe('a hazard curve', () => {
  const market = { tradeDate: '2009-05-21', recovery: 0.4, discount: USD_2009 };
  const spreads = [
    { maturity: '2014-06-20', spreadBp: 220 },
    { maturity: '2010-06-20', spreadBp: 90 },
    { maturity: '2012-06-20', spreadBp: 160 },
  ];

  it('gives back each spread that it was built from', () => {
    const curve = new HazardCurve(market, spreads);
    for (const { maturity, spreadBp } of spreads)
      expect(curve.value(maturity, 100).parSpreadBp).toBeCloseTo(spreadBp, 8);
    expect(curve.value('2013-06-20', 100).parSpreadBp).toBeGreaterThan(190);
    expect(curve.value('2013-06-20', 100).parSpreadBp).toBeLessThan(220);
  });

  it('is the standard model where there is one spread', () => {
    const curve = new HazardCurve(market, [spreads[0]]);
    const flat = valueAtSpread({ ...market, maturity: '2014-06-20', couponBp: 100 }, 220);
    expect(curve.value('2014-06-20', 100).cleanUpfront).toBeCloseTo(flat.cleanUpfront, 13);
    expect(curve.survivalTo('2019-05-19')).toBeCloseTo(Math.exp(-10 * flat.hazardRate), 13);
  });

  it('refuses spreads that fall so fast that survival would rise', () => {
    expect(() => new HazardCurve(market, [...spreads, { maturity: '2016-06-20', spreadBp: 20 }])).toThrow(
      'No hazard rate fits 20 bp to 2016-06-20',
    );
  });
});
