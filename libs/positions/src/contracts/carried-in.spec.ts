import { addDays } from '@rollbook/conventions';
import fc from 'fast-check';
import {
  corrected,
  CROSSOVER,
  defaults,
  exercise,
  flows,
  ledgerWith,
  lines,
  NAMES,
  option,
  refused,
  trade,
  unwind,
} from '../testing/ledger';

/** As it stands once Ash has gone at a recovery of 25. */
const loaded = (openingDate) => ({
  type: 'LoadSeries',
  family: CROSSOVER.family,
  series: CROSSOVER.series,
  date: CROSSOVER.date,
  openingDate,
  version: 2,
  factor: '0.9',
  lossPct: '7.5',
  constituents: NAMES.slice(1),
});
const LOADED = loaded('2019-03-20');
const UNPRICED = trade({ price: undefined });

describe('a trade that is carried in', () => {
  it('needs no price or rate, and shows nothing until the opening date', () => {
    const ledger = ledgerWith(LOADED, UNPRICED, trade({ trade: 'U', spreadBp: '300', version: 2 }));
    expect(ledger.show('positions', {}, '2019-03-19')).toEqual([]);
    expect(lines(ledger.show('positions', { trade: 'T' }, '2019-03-20'), 'tradeDate', 'currentNotional')).toEqual([
      '2019-01-10 6480000.00',
    ]);
    expect(flows(ledger, undefined, '2019-06-20')).toEqual(['2019-06-20 coupon -82800.00']);
  });

  it('holds the loaded version, and no other', () => {
    expect(ledgerWith(LOADED).refusal(trade({ version: 1 }))).toEqual(
      refused('version-not-held', 'version', 'version 2'),
    );
  });

  it('keeps the opening date from moving before it while it has no price', () => {
    expect(ledgerWith(LOADED, UNPRICED).refusal(corrected(loaded('2019-01-09')))).toEqual(
      refused('has-dependents', undefined, 'the trade T'),
    );
  });

  it('has the later flows that the full history gives it', () => {
    const day = fc.integer({ min: -4, max: 4 }).map((days) => addDays('2019-03-20', days));
    const deal = fc.record({ tradeDate: day, tranche: fc.constantFrom(undefined, '0-10', '35-100') });
    const property = fc.property(day, deal, fc.nat(6), (opening, terms, wait) => {
      const dealt = [
        trade({ ...terms, price: '97' }),
        unwind(addDays(terms.tradeDate, wait), { notional: '1000000', price: '98' }),
        ...defaults('Birch', '2019-03-01', '2019-04-10'),
      ];
      const full = ledgerWith(CROSSOVER, defaults('Ash', '2018-11-01', '2018-11-20'), dealt);
      expect(flows(ledgerWith(loaded(opening), dealt), undefined, '2020-01-01')).toEqual(
        flows(full, addDays(opening, 1), '2020-01-01'),
      );
    });
    fc.assert(property, { seed: 20_260_101, numRuns: 60 });
  });
});

it('carries in an option with no premium, and exercises it on the loaded version', () => {
  const ledger = ledgerWith(LOADED, option({ premiumBp: undefined }), exercise());
  expect(ledger.show('options', {}, '2019-03-19')).toEqual([]);
  // 0.9 × (−2% of the face, and 57 days' accrued).
  expect(flows(ledger, undefined, '2019-05-15', 'O')).toEqual(['2019-05-15 exercise -78300.00']);
  expect(ledger.refusal(option({ trade: 'P', tradeDate: '2019-03-21', premiumBp: undefined }))).toEqual(
    refused('invalid-field', 'premiumBp', 'missing'),
  );
});
