// Figures that others have published, all taken at second hand. Each gap allowed is the one measured, rounded up.
// - Bloomberg CDSO and OpenGamma: the option tests of github.com/OpenGamma/OG-Platform (CDXNAHYTest, ItraxxXoverTest).
// - Markit: the CDS index option test data of github.com/OpenSourceRisk/Engine.
// - FinancePy: test_FinCDSIndexOption.py in github.com/domokane/FinancePy.
// - Hull, Options, Futures, and Other Derivatives, chapter 25, as the tests of the hullkit package assert it.
// - Hull and White 2004, Table 7, as test-suite/cdo.cpp of github.com/lballabio/QuantLib has it.
// - The 2021 edition of Markit's credit indices primer.
import { bootstrapCorrelations, DiscountCurve, optionRisk, spreadFromUpfront, TrancheModel, valueOption } from '.';

const index = (tradeDate, maturity, couponBp, recovery, discount) => ({
  tradeDate,
  maturity,
  couponBp,
  recovery,
  discount,
});

const curve = (from, factors) =>
  new DiscountCurve(
    from,
    Object.entries(factors).map(([date, factor]) => ({ date, factor })),
  );

const USD_2014 = curve('2014-02-13', {
  '2014-03-17': 0.999860018373,
  '2014-04-17': 0.999654836584,
  '2014-05-19': 0.99938504941,
  '2014-08-18': 0.998300348499,
  '2015-02-17': 0.994319835949,
  '2016-02-17': 0.99118429517,
  '2017-02-17': 0.976737962497,
  '2018-02-19': 0.953140110541,
  '2019-02-18': 0.923297017361,
  '2020-02-17': 0.889739223618,
});
const EUR_2014 = curve('2014-02-06', {
  '2014-03-10': 0.999801814607,
  '2014-04-10': 0.999562405404,
  '2014-05-12': 0.999250296345,
  '2014-08-11': 0.998027629205,
  '2014-11-10': 0.996423804169,
  '2015-02-10': 0.99444995026,
  '2016-02-10': 0.991317279556,
  '2017-02-10': 0.982757779623,
  '2018-02-12': 0.969101453559,
  '2019-02-11': 0.95120622842,
  '2020-02-10': 0.929743095346,
});

const HY_21 = index('2014-02-13', '2018-12-20', 500, 0.3, USD_2014);
const CROSSOVER = index('2014-02-06', '2018-12-20', 500, 0.4, EUR_2014);
const IG_36 = index('2021-04-22', '2026-06-20', 100, 0.4, 0.0088031384);
const HY_36 = index('2021-04-22', '2026-06-20', 500, 0.3, 0.0088031384);
const FINANCEPY = index('2007-08-02', '2011-12-20', 40, 0.4, 0.0496);

describe('published option figures', () => {
  // From each set of premiums, the one that the model is furthest from.
  it.each([
    [
      'Bloomberg',
      HY_21,
      322.78865554,
      'receiver',
      '2014-03-19',
      { strikePrice: 107.1444434 },
      'spread',
      0.3,
      52.990091,
      1.0,
    ],
    ['OpenGamma', HY_21, 322.91405943, 'payer', '2014-03-19', { strikePrice: 111 }, 'spread', 0.3, 385.504243, 0.01],
    ['Bloomberg', CROSSOVER, 318.25, 'receiver', '2014-03-19', { strikeBp: 800 }, 'spread', 0.3, 1764.610869, 7.0],
    [
      'Bloomberg',
      CROSSOVER,
      318.40296785,
      'receiver',
      '2014-03-19',
      { strikePrice: 89.544082959 },
      'spread',
      0.3,
      1764.610869,
      0.1,
    ],
    ['Markit', IG_36, 52.0387, 'payer', '2022-04-20', { strikeBp: 40.0 }, 'spread', 0.3739366, 111.86, 5.5],
    ['Markit', HY_36, 296.4475, 'payer', '2022-04-20', { strikePrice: 110.0 }, 'price', 0.04482802, 587.18, 11.5],
    ['FinancePy', FINANCEPY, 20, 'payer', '2008-02-01', { strikeBp: 20 }, 'spread', 0.5, 16.0, 0.5],
    ['FinancePy', FINANCEPY, 25, 'receiver', '2008-02-01', { strikeBp: 30 }, 'spread', 0.5, 16.9, 0.5],
    ['FinancePy', FINANCEPY, 50, 'receiver', '2008-02-01', { strikeBp: 40 }, 'spread', 0.5, 4.6, 0.5],
  ])("comes within the gap of %s's premium (%#)", (_, cds, spreadBp, kind, expiry, strike, of, volatility, bp, gap) => {
    const { premium } = valueOption(cds, spreadBp, { kind, expiry, ...strike }, { of, volatility });
    expect(Math.abs(premium * 10_000 - bp)).toBeLessThan(gap);
  });

  it.each([
    [104, 0.0171665, 0.18341],
    [108, 0.7580237, 1.41369],
  ])("gives OpenGamma's delta and central vega at a strike of %d", (strikePrice, delta, vegaBp) => {
    const payer = { kind: 'payer', expiry: '2014-03-19', strikePrice };
    const at = (volatility) => [HY_21, 322.78865554, payer, { of: 'spread', volatility }];
    const vega = (valueOption(...at(0.3001)).premium - valueOption(...at(0.2999)).premium) * 50;
    expect(Math.abs(optionRisk(...at(0.3)).delta - delta)).toBeLessThan(0.0001);
    expect(Math.abs(vega * 10_000 - vegaBp)).toBeLessThan(0.001);
  });

  it("values the primer's receiver at expiry as its exercise plus the position that it opens", () => {
    const cds = index('2019-12-18', '2024-12-20', 500, 0.3, 0.017);
    const receiver = { kind: 'receiver', expiry: '2019-12-18', strikePrice: 107, factor: 0.99, loss: 0.009075 };
    const value = valueOption(cds, spreadFromUpfront(cds, -0.094164), receiver, { of: 'price', volatility: 0.06 });
    expect(value.adjustedStrike).toBeCloseTo(107.9874, 4);
    expect(value.premium * 100_000_000).toBeCloseTo(-9_158_750 + 10_573_486, 1);
  });
});

// The textbooks count a quarter as 0.25. Their cases run here over five real years, with spreads rescaled from ACT/360.
describe('published tranche figures', () => {
  const modelOf = (rate, spreadBp, names) =>
    new TrancheModel(index('2007-03-20', '2012-03-20', 100, 0.4, rate), spreadBp, { names });
  const [hull, hullAndWhite] = [modelOf(0.035, 49.31988018, 125), modelOf(0.05, 59.55726533, 100)];

  it.each([
    ['Hull', hull, 0.03, 0.06, 0.15, 348, 1],
    ['Hull and White', hullAndWhite, 0, 0.03, 0.1, 2279, 6],
    ['Hull and White', hullAndWhite, 0.03, 0.06, 0.1, 450, 6],
    ['Hull and White', hullAndWhite, 0.06, 0.1, 0.3, 203, 6],
    ['Hull and White', hullAndWhite, 0.1, 1, 0.3, 7, 6],
  ])("comes within the gap of %s's spread (%#)", (_, model, attach, detach, correlation, spreadBp, gap) => {
    const legs = model.value({ attach, detach, couponBp: 0 }, { attach: correlation, detach: correlation });
    expect(Math.abs((legs.protection / legs.rpv01) * (365 / 360) * 10_000 - spreadBp)).toBeLessThan(gap);
  });

  it("bootstraps Hull's iTraxx Europe ladder of 31 January 2007 to within 0.3 points of his correlations", () => {
    const ladder = [
      [0, 0.03, 500, 0.1034, 0.177],
      [0.03, 0.06, 41.59, 0, 0.284],
      [0.06, 0.09, 11.95, 0, 0.365],
      [0.09, 0.12, 5.6, 0, 0.432],
      [0.12, 0.22, 2, 0, 0.605],
    ];
    const quotes = ladder.map(([attach, detach, bp, cleanUpfront]) => ({
      attach,
      detach,
      couponBp: (bp * 360) / 365,
      cleanUpfront,
    }));
    const { points } = bootstrapCorrelations(modelOf(0.03, 22.68688147, 125), quotes);
    ladder.forEach((row, at) => expect(Math.abs(points[at].correlation - row[4])).toBeLessThan(0.003));
  });
});
