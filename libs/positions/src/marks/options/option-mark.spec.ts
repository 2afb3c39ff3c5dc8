import { impliedVolatility, optionRisk, spreadFromUpfront, valueOption } from '@rollbook/pricing';
import { CROSSOVER, declare, defaults, ledgerWith, option } from '../../testing/ledger';
import { cdsOn, marketOn, nameQuote, onFace, optionQuote, valuation, volatility } from '../testing/market';

const [FRIDAY, MONDAY] = ['2019-02-01', '2019-02-04'];
const PAYER = { kind: 'payer', expiry: '2019-05-15', strikePrice: 98 };
const IMPLIED = impliedVolatility(cdsOn(FRIDAY), 300, PAYER, 0.004, 'price');

const premium = (date, volatility, terms = {}, of = 'price') =>
  onFace(valueOption(cdsOn(date), 300, { ...PAYER, ...terms }, { of, volatility }).premium);
const markOn = (asOf, ...commands) => valuation(ledgerWith(CROSSOVER, option(), ...commands), asOf, 'O');

it('gives a quoted option its implied volatility and risk, negated where it was sold', () => {
  const ledger = ledgerWith(
    CROSSOVER,
    option(),
    option({ trade: 'P', side: 'sell' }),
    marketOn(FRIDAY),
    optionQuote(FRIDAY, 40),
  );
  const { delta, vega } = optionRisk(cdsOn(FRIDAY), 300, PAYER, { of: 'price', volatility: IMPLIED });
  const [bought, sold] = ledger.show('valuations', {}, FRIDAY);
  expect(bought).toMatchObject({ source: 'quote', premiumBp: '40', vega: onFace(vega), volatilityOf: 'price' });
  expect([bought.volatilityPct, bought.delta].map(Number)).toEqual([
    expect.closeTo(100 * IMPLIED, 5),
    expect.closeTo(delta, 3),
  ]);
  expect(sold).toMatchObject({ cleanValue: '-28800.00', vega: onFace(-vega), delta: `-${bought.delta}` });
});

it('keeps a quoted premium that no volatility gives, and says why it has no risk', () => {
  const note = expect.stringContaining('No volatility of the price gives');
  expect(markOn(FRIDAY, marketOn(FRIDAY), optionQuote(FRIDAY, 9900))).toMatchObject({
    source: 'quote',
    delta: null,
    note,
  });
});

it("carries a quote's volatility to later days, for that option alone, unless one as recent is recorded", () => {
  const market = [marketOn(FRIDAY), optionQuote(FRIDAY, 40), marketOn(MONDAY)];
  const note = 'Its volatility is that of 2019-02-01.';
  expect(markOn(MONDAY, ...market)).toMatchObject({ source: 'model', cleanValue: premium(MONDAY, IMPLIED), note });
  expect(markOn(MONDAY, ...market, volatility(FRIDAY, 9)).cleanValue).toBe(premium(MONDAY, 0.09));
  const other = ledgerWith(CROSSOVER, option({ strikePrice: '99' }), ...market);
  expect(valuation(other, MONDAY, 'O')).toMatchObject({
    cleanValue: null,
    note: expect.stringContaining('volatility'),
  });
});

it("takes only the volatility from a later version's quote, and keeps its own losses", () => {
  const mark = markOn(FRIDAY, defaults('Ash', '2019-01-14', '2019-01-28'), marketOn(FRIDAY), optionQuote(FRIDAY, 40));
  expect(mark).toMatchObject({ source: 'model', cleanValue: premium(FRIDAY, IMPLIED, { factor: 0.9, loss: 0.075 }) });
});

it('waits for the quote of a name that has left with no auction, and counts it at its forward', () => {
  const market = [declare('Ash', '2019-01-21', 'restructuring'), marketOn(FRIDAY), volatility(FRIDAY, 9)];
  expect(markOn(FRIDAY, ...market).note).toContain('quote of Ash is missing');
  const terms = { factor: 0.9, spunOff: [{ weight: 0.1, spreadBp: 2000 }] };
  expect(markOn(FRIDAY, ...market, nameQuote('Ash', FRIDAY, 2000)).cleanValue).toBe(premium(FRIDAY, 0.09, terms));
});

it('flags a pending name, which adds nothing', () => {
  const mark = markOn(FRIDAY, declare('Ash', '2019-01-21'), marketOn(FRIDAY), volatility(FRIDAY, 9));
  expect(mark).toMatchObject({ cleanValue: premium(FRIDAY, 0.09), note: expect.stringContaining('Ash: pending') });
});

it('reads a surface of spread strikes at the spread of its strike price', () => {
  const surface = [400, 800].map((strikeBp) =>
    volatility(FRIDAY, strikeBp / 10, { strikePrice: undefined, strikeBp, of: 'spread' }),
  );
  const strikeBp = spreadFromUpfront(cdsOn(PAYER.expiry), 0.02);
  expect(markOn(FRIDAY, marketOn(FRIDAY), surface).cleanValue).toBe(premium(FRIDAY, strikeBp / 1000, {}, 'spread'));
});

it('takes the model at the carried spread once stale, and needs no volatility from expiry', () => {
  expect(markOn('2019-03-01', marketOn(FRIDAY), optionQuote(FRIDAY, 40))).toMatchObject({
    source: 'model',
    stale: true,
    cleanValue: premium('2019-03-01', IMPLIED),
  });
  expect(markOn('2019-05-16', marketOn('2019-05-16', 900))).toMatchObject({
    source: 'model',
    delta: '1',
    vega: '0.00',
  });
  expect(markOn('2019-05-17', marketOn('2019-05-16', 900))).toBeUndefined();
});
