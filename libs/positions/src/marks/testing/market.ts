import { INDEX, quote, rate } from '../../testing/ledger';

/** Crossover 30's 5Y, as the pricing library takes it at the usual fixing of 1%. */
export const cdsOn = (tradeDate) => ({
  tradeDate,
  maturity: '2023-12-20',
  couponBp: 500,
  recovery: 0.4,
  discount: Math.log1p(0.01),
});

export const marketOn = (date, spreadBp = 300) => [rate(date), quote(date, { spreadBp })];

export const nameQuote = (entity, date, spreadBp) => ({
  type: 'RecordSingleNameQuote',
  entity,
  tenor: '5Y',
  date,
  spreadBp,
});

export const trancheQuote = (date, tranche, upfrontPct, more = {}) => ({
  type: 'RecordTrancheQuote',
  ...INDEX,
  date,
  tranche,
  upfrontPct,
  ...more,
});

export const correlation = (date, detachPct, correlationPct) => ({
  type: 'RecordBaseCorrelation',
  ...INDEX,
  date,
  detachPct,
  correlationPct,
});

const STRIKE = { ...INDEX, expiry: '2019-05-15', strikePrice: 98 };

export const volatility = (date, volatilityPct, more = {}) => ({
  type: 'RecordVolatility',
  ...STRIKE,
  date,
  volatilityPct,
  of: 'price',
  ...more,
});

export const optionQuote = (date, premiumBp) => ({
  type: 'RecordOptionQuote',
  ...STRIKE,
  kind: 'payer',
  date,
  premiumBp,
});

export const valuation = (ledger, asOf, trade = 'T') => ledger.show('valuations', { trade }, asOf)[0];

/** Matches an amount that is the usual face at a model's rate. */
export const onFace = (rate) => (7_200_000 * rate).toFixed(2);
