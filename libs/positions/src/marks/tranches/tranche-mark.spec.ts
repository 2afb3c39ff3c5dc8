import { TrancheModel } from '@rollbook/pricing';
import { auction, CROSSOVER, declare, defaults, INDEX, ledgerWith, lines, NAMES, trade } from '../../testing/ledger';
import { cdsOn, correlation, marketOn, nameQuote, onFace, trancheQuote, valuation } from '../testing/market';

const [FRIDAY, MONDAY, TUESDAY] = ['2019-02-01', '2019-02-04', '2019-02-05'];
const LADDER = { '0-10': [undefined, 0.3], '10-20': [0.3, 0.4], '20-35': [0.4, 0.5], '35-100': [0.5] };
const SPREADS = NAMES.map((_, at) => 100 + 50 * at);

function modelled(date, tranche, [attach, detach] = LADDER[tranche], pool = {}) {
  const [from, to] = tranche.split('-').map((pct) => pct / 100);
  const model = new TrancheModel(cdsOn(date), 300, { names: 10, ...pool });
  return model.value({ attach: from, detach: to, couponBp: 500 }, { attach, detach }).cleanUpfront;
}

const ladder = (date, pool, tranches = Object.keys(LADDER)) =>
  tranches.map((each) => trancheQuote(date, each, (100 * modelled(date, each, undefined, pool)).toFixed(10)));
const namesQuoted = (date) => NAMES.map((name, at) => nameQuote(name, date, SPREADS[at]));
const holding = (tranche, ...more) => ledgerWith(CROSSOVER, trade({ tranche }), marketOn(FRIDAY), ...more);
const correlations = (ledger, asOf, keys) =>
  lines(
    ledger.show('base-correlations', { ...INDEX, ...keys }, asOf),
    'date',
    'detachPct',
    'correlationPct',
    'source',
    'pool',
  );

it("takes a named pool only where every name is quoted on both the mark's day and the ladder's", () => {
  const named = { nameSpreadsBp: SPREADS };
  const ledger = holding(
    '0-10',
    ladder(FRIDAY, named),
    namesQuoted(FRIDAY),
    marketOn(MONDAY),
    namesQuoted(MONDAY).slice(1),
  );
  const unnamed = holding('0-10', ladder(FRIDAY, named), marketOn(MONDAY));
  expect(correlations(ledger, MONDAY)[0]).toBe('2019-02-01 10 30.0000 bootstrapped named');
  expect(valuation(ledger, MONDAY)).toEqual(valuation(unnamed, MONDAY));
  ledger.given(namesQuoted(MONDAY)[0]);
  expect(valuation(ledger, MONDAY).cleanValue).toBe(onFace(modelled(MONDAY, '0-10', undefined, named)));
  expect(valuation(ledger, MONDAY).cleanValue).not.toBe(valuation(unnamed, MONDAY).cleanValue);
});

it('takes both correlations from an earlier day above a gap in the ladder, and says so', () => {
  const gapped = [trancheQuote(MONDAY, '0-10', 40), trancheQuote(MONDAY, '20-35', 1)];
  const ledger = holding('20-35', ladder(FRIDAY), marketOn(MONDAY), gapped, marketOn(TUESDAY));
  expect(valuation(ledger, TUESDAY)).toMatchObject({
    cleanValue: onFace(modelled(TUESDAY, '20-35')),
    source: 'model',
    note: expect.stringMatching(/has no quote of 10-20.*bootstrapped on 2019-02-01/),
  });
  expect(correlations(ledger, TUESDAY).map((line) => line.slice(0, 13))).toEqual([
    '2019-02-01 10',
    '2019-02-01 20',
    '2019-02-01 35',
    '2019-02-04 10',
  ]);
  expect(correlations(ledger, TUESDAY, { since: MONDAY })).toHaveLength(1);
});

it('has no model value above a tranche that was never solved, and gives the upfronts that are possible', () => {
  const ledger = holding('20-35', ladder(FRIDAY, {}, ['0-10']), trancheQuote(FRIDAY, '10-20', 95));
  const [atLeast, atMost] = [0, 0.99].map((detach) => (100 * modelled(FRIDAY, '10-20', [0.3, detach])).toFixed(4));
  const note = expect.stringContaining(`${atLeast}% at a correlation of 0, and ${atMost}% at 99%`);
  expect(valuation(ledger, FRIDAY)).toMatchObject({ cleanValue: null, note });
});

it('marks a top tranche that is not quoted on the ladder below it', () => {
  const ledger = holding('35-100', ladder(FRIDAY).slice(0, 3));
  expect(valuation(ledger, FRIDAY)).toMatchObject({ cleanValue: onFace(modelled(FRIDAY, '35-100')), note: null });
});

it('takes the later of a ladder and recorded correlations, and flags a negative protection leg', () => {
  const ledger = holding(
    '20-35',
    ladder(FRIDAY),
    marketOn(MONDAY),
    correlation(MONDAY, 20, 1),
    correlation(MONDAY, 35, 99),
  );
  expect(valuation(ledger, MONDAY)).toMatchObject({
    cleanValue: onFace(modelled(MONDAY, '20-35', [0.01, 0.99])),
    note: expect.stringContaining('protection leg is negative'),
  });
});

it('takes the model at the carried spread once its own quote is stale', () => {
  expect(valuation(holding('10-20', ladder(FRIDAY)), '2019-03-01')).toMatchObject({
    cleanValue: onFace(modelled('2019-03-01', '10-20')),
    source: 'model',
    stale: true,
    quoteDate: FRIDAY,
  });
});

it.each([
  ['bankruptcy', defaults('Ash', '2019-01-21', MONDAY, '50')],
  ['restructuring', [declare('Ash', '2019-01-21', 'restructuring'), auction('Ash', MONDAY, '50')]],
])('flags a pending %s, and uses no quote from before its auction', (_, events) => {
  const ledger = ledgerWith(
    CROSSOVER,
    trade({ tranche: '10-20' }),
    events,
    marketOn(FRIDAY),
    ladder(FRIDAY),
    marketOn(MONDAY),
  );
  expect(valuation(ledger, MONDAY)).toMatchObject({ stale: false, note: expect.stringContaining('Ash: pending') });
  ledger.given(trancheQuote(MONDAY, '10-20', 30));
  const left = { names: 9, loss: 0.05, factor: 0.9 };
  const ofFriday = ledgerWith(CROSSOVER, trade({ tranche: '10-20' }), events, marketOn(FRIDAY), ladder(FRIDAY));
  expect(valuation(ledger, TUESDAY)).toMatchObject({ source: 'model', stale: true });
  expect(valuation(ofFriday, TUESDAY).cleanValue).toBe(onFace(modelled(TUESDAY, '10-20', undefined, left)));
});

it('marks a tranche of a loaded series on the pool that was loaded', () => {
  const { type, size, constituents, ...series } = CROSSOVER;
  const opening = { openingDate: '2019-01-31', version: 2, constituents: NAMES.slice(1), factor: 0.9, lossPct: 5 };
  const ledger = ledgerWith(
    { ...series, type: 'LoadSeries', ...opening },
    trade({ tranche: '0-10' }),
    marketOn(FRIDAY),
  );
  const upfront = modelled(FRIDAY, '0-10', undefined, { names: 9, loss: 0.05, factor: 0.9 });
  expect(valuation(ledger.given(correlation(FRIDAY, 10, 30)), FRIDAY).cleanValue).toBe(onFace(upfront / 2));
});
