import { requireSeries } from '@rollbook/indices';
import { findQuote, latestQuote, requireQuote } from '..';
import { ASH_DEFAULTS, IG, ledgerWith, quote } from '../testing/ledger';

const spreadsOf = (ledger) => ledger.show('quotes', IG).map(({ date, version, spreadBp }) => [date, version, spreadBp]);

describe('RecordQuote', () => {
  it('records a spread or a price under the canonical family, for any day', () => {
    const ledger = ledgerWith();
    expect(ledger.when(quote('2024-03-23', 54.5, { family: 'cdx.na.ig', tenor: '5y' }))).toEqual([
      { type: 'QuoteRecorded', data: { ...IG, date: '2024-03-23', spreadBp: '54.5' } },
    ]);
    expect(ledger.when(quote('2024-03-25', undefined, { price: '102.10', version: 1 }))).toEqual([
      { type: 'QuoteRecorded', data: { ...IG, date: '2024-03-25', price: '102.1', version: 1 } },
    ]);
  });

  it.each([
    [{ price: 101 }, 'one-of-fields'],
    [{ spreadBp: undefined }, 'one-of-fields'],
    [{ spreadBp: -1 }, 'invalid-field'],
    [{ series: 43 }, 'unknown-series'],
    [{ tenor: '4Y' }, 'unknown-tenor'],
  ])('refuses %j', (change, code) => {
    expect(ledgerWith().refusal(quote('2024-03-20', 50, change)).code).toBe(code);
  });

  it('works out the version on reading, so a credit event may be entered later', () => {
    const ledger = ledgerWith(quote('2024-05-02', 48), quote('2024-05-01', 60));
    expect(spreadsOf(ledger).map(([, version]) => version)).toEqual([1, 1]);
    expect(spreadsOf(ledger.given(ASH_DEFAULTS))).toEqual([
      ['2024-05-01', 1, '60'],
      ['2024-05-02', 2, '48'],
    ]);
  });

  it.each([
    [{}, { version: 1 }],
    [{ version: 1 }, {}],
  ])('takes %j and then %j for one fact', (first, second) => {
    const ledger = ledgerWith(quote('2024-04-02', 50, first));
    expect(ledger.when(quote('2024-04-02', 50, second))).toEqual([]);
    expect(ledger.refusal(quote('2024-04-02', 51, second)).code).toBe('reason-required');
    ledger.when(quote('2024-04-02', 51, { ...second, reason: 'Typo' }));
    expect(spreadsOf(ledger)).toEqual([['2024-04-02', 1, '51']]);
  });

  it('keeps quotes of two versions on one day apart', () => {
    const ledger = ledgerWith(ASH_DEFAULTS, quote('2024-05-02', 48), quote('2024-05-02', 61, { version: 1 }));
    expect(spreadsOf(ledger)).toEqual([
      ['2024-05-02', 1, '61'],
      ['2024-05-02', 2, '48'],
    ]);
  });

  it('warns of a version not yet issued, and prefers that quote once it is', () => {
    const ledger = ledgerWith(quote('2024-05-02', 61), quote('2024-05-02', 48, { version: 2 }));
    expect(ledger.warnings).toEqual([expect.stringContaining('has no version 2 yet')]);
    expect(spreadsOf(ledger.given(ASH_DEFAULTS))).toEqual([['2024-05-02', 2, '48']]);
    expect(ledger.notes).toEqual(['The quote at position 2 is left out: another for 2024-05-02 names version 2.']);
    expect(ledger.when(quote('2024-05-02', 61))).toEqual([]);
  });

  it('holds on to the roll that it quotes', () => {
    const ledger = ledgerWith(quote('2024-04-02', 50));
    expect(ledger.refusal({ type: 'Void', position: 1, reason: 'Mistake' }).code).toBe('has-dependents');
  });
});

describe('reading quotes', () => {
  const { facts } = ledgerWith(ASH_DEFAULTS, quote('2024-04-26', 60));

  it('carries a quote for so many days, and never into another version', () => {
    expect(findQuote(facts, IG, '5Y', '2024-04-29')).toBeUndefined();
    expect(requireQuote(facts, IG, '5Y', '2024-04-29', 1, 3).data.date).toBe('2024-04-26');
    expect(() => requireQuote(facts, IG, '5Y', '2024-04-29', 1, 2)).toThrow(
      'The 5Y quote of CDX.NA.IG 42 version 1 is missing for 2024-04-29 and the 2 days before. Enter it with RecordQuote.',
    );
    expect(() => requireQuote(facts, IG, '5Y', '2024-05-02', 2, 10)).toThrow('version 2 is missing');
  });

  it('finds the latest quote however old', () => {
    const series = requireSeries(facts, IG);
    expect(latestQuote(facts, series, '5Y', '2040-01-01').data.spreadBp).toBe('60');
    expect(latestQuote(facts, series, '5Y', '2024-04-25')).toBeUndefined();
    expect(latestQuote(facts, series, '5Y', '2024-06-03', 2)).toBeUndefined();
  });
});

describe('single-name quotes and bid-offers', () => {
  const single = { type: 'RecordSingleNameQuote', entity: 'ash', tenor: '5Y', date: '2024-04-02', spreadBp: 90 };

  it('records a name by its identity and tier', () => {
    const ledger = ledgerWith({ ...single, tier: 'subordinated', spreadBp: 150 }, { ...single, entity: 'Birch' });
    expect(ledger.when(single)).toEqual([
      {
        type: 'SingleNameQuoteRecorded',
        data: { entity: 'Ash', tier: 'senior', tenor: '5Y', date: '2024-04-02', spreadBp: '90' },
      },
    ]);
    expect(ledger.show('single-name-quotes', { entity: 'ASH' }).map(({ spreadBp }) => spreadBp)).toEqual(['90', '150']);
    expect(ledger.refusal({ ...single, entity: 'Oak' }).code).toBe('unknown-entity');
    expect(ledger.refusal({ ...single, tenor: '4M' }).field).toBe('tenor');
  });

  it('holds on to the draft that alone makes its name known', () => {
    const draft = { family: IG.family, series: 43 };
    const ledger = ledgerWith(
      { type: 'DraftSeries', ...draft },
      { type: 'IncludeName', ...draft, entity: 'Oak' },
      { ...single, entity: 'Oak' },
    );
    expect(ledger.refusal({ type: 'Void', position: 3, reason: 'Mistake' }).code).toBe('has-dependents');
  });

  it('takes the same widths in another order for the same fact', () => {
    const widths = (...bidOfferBp) => ({ type: 'RecordBidOffers', ...IG, date: '2024-04-02', bidOfferBp });
    const ledger = ledgerWith(widths(10, 2, 3));
    expect(ledger.when(widths(3, 10, 2))).toEqual([]);
    expect(ledger.show('bid-offers', IG)).toEqual([
      { date: '2024-04-02', dealers: 3, meanBp: '5.0000', bidOfferBp: '2 3 10', position: 2 },
    ]);
  });
});
