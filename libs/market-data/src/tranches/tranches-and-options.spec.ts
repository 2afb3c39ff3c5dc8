import { requireSeries } from '@rollbook/indices';
import { baseCorrelationsOn, latestOptionQuote, latestVolatilities, trancheQuotesOn } from '..';
import { ledgerWith } from '../testing/ledger';

const HY = { family: 'CDX.NA.HY', series: 43, tenor: '5Y' };
const ROLL = {
  type: 'RollSeries',
  family: HY.family,
  series: 43,
  date: '2024-09-27',
  size: 2,
  constituents: ['Elm', 'Fir'],
};
const of = (type, usual) => (date, more) => ({ type, ...HY, date, ...usual, ...more });
const tranche = of('RecordTrancheQuote', { tranche: '0-15', upfrontPct: 50 });
const correlation = of('RecordBaseCorrelation', { detachPct: 15, correlationPct: 40 });
const STRIKE = { expiry: '2024-12-18', strikePrice: '106' };
const volatility = of('RecordVolatility', { ...STRIKE, volatilityPct: 6, of: 'price' });
const option = of('RecordOptionQuote', { ...STRIKE, kind: 'payer', premiumBp: 80 });

const latest = ({ facts }, find, ...more) => find(facts, requireSeries(facts, HY), '5Y', ...more);

it("a tranche quote takes the tranche's coupon unless it has its own, and a ladder is one day's, from the bottom", () => {
  const ledger = ledgerWith(
    ROLL,
    tranche('2024-10-07', { tranche: '25-35' }),
    tranche('2024-10-08', { tranche: '15-25', upfrontPct: undefined, price: 97.5, couponBp: 100 }),
    tranche('2024-10-08'),
    tranche('2024-10-21'),
  );
  expect(ledger.show('tranche-quotes', { ...HY, date: '2024-10-08' })).toMatchObject([
    { tranche: '0-15', upfrontPct: '50', price: null, couponBp: '500' },
    { tranche: '15-25', upfrontPct: '2.5', price: '97.5', couponBp: '100' },
  ]);
  expect(ledger.show('tranche-quotes', HY, '2024-10-18')).toHaveLength(3);
  expect(trancheQuotesOn(ledger.facts, HY, '5Y', '2024-10-08').map(({ data }) => data.tranche)).toEqual([
    '0-15',
    '15-25',
  ]);
});

it('correlations are found on their day, and volatilities and premiums on the last day that has any', () => {
  const ledger = ledgerWith(
    ROLL,
    ...['2024-10-07', '2024-10-08', '2024-10-21'].flatMap((date) => [
      correlation(date),
      volatility(date),
      option(date),
    ]),
  );
  const found = [
    ...baseCorrelationsOn(ledger.facts, HY, '5Y', '2024-10-08'),
    ...latest(ledger, latestVolatilities, '2024-10-18'),
    latest(ledger, latestOptionQuote, { ...STRIKE, kind: 'payer' }, '2024-10-18'),
  ];
  expect(found.map(({ data }) => data.date)).toEqual(['2024-10-08', '2024-10-08', '2024-10-08']);
  expect(latest(ledger, latestOptionQuote, { ...STRIKE, kind: 'receiver' }, '2024-10-18')).toBeUndefined();
  expect(ledger.show('volatilities', HY, '2024-10-07')).toMatchObject([{ ...STRIKE, volatilityPct: '6', of: 'price' }]);
  expect(ledger.show('option-quotes', HY, '2024-10-07')).toMatchObject([{ ...STRIKE, kind: 'payer', premiumBp: '80' }]);
});

it.each([
  [tranche('2024-10-08', { tranche: '0-3' }), 'unknown-tranche'],
  [tranche('2024-10-07', { upfrontPct: 51 }), 'reason-required'],
  [volatility('2024-10-07', { of: 'spread' }), 'reason-required'],
  [volatility('2024-12-19'), 'invalid-field'],
  [correlation('2024-10-08', { correlationPct: 99.5 }), 'invalid-field'],
  [option('2024-10-08', { tenor: '2Y' }), 'unknown-tenor'],
  [{ ...ROLL, tranches: false, reason: 'It has none' }, 'has-dependents'],
])('%j is refused as %s', (command, code) => {
  expect(ledgerWith(ROLL, tranche('2024-10-07'), volatility('2024-10-07')).refusal(command).code).toBe(code);
});
