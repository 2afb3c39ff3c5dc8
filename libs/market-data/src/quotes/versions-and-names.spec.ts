import { ASH_DEFAULTS, fixing, IG, ledgerWith, quote } from '../testing/ledger';

describe('a quote and its version', () => {
  const stated = quote('2024-05-03', 61, { version: 1 });

  it('keeps the version that its correction stated, and needs a reason for that', () => {
    const ledger = ledgerWith(quote('2024-05-03', 60));
    expect(ledger.when({ ...stated, spreadBp: 60 })).toEqual([]);
    expect(ledger.refusal(stated).code).toBe('reason-required');
    ledger.given({ ...stated, reason: 'Mistyped' }, quote('2024-05-03', 62, { reason: 'Again' }), ASH_DEFAULTS);
    expect(ledger.show('quotes', IG)).toMatchObject([{ version: 1, spreadBp: '62', versionNamed: true }]);
  });

  it('keeps it through a correction that names its position, once another is in force', () => {
    const ledger = ledgerWith(stated);
    const supersedes = ledger.book.logPosition;
    ledger.given(ASH_DEFAULTS, quote('2024-05-03', 62, { reason: 'Mistyped', supersedes }));
    expect(ledger.show('quotes', IG)).toMatchObject([{ version: 1, spreadBp: '62' }]);
  });

  it('gets a warning where that is not in force', () => {
    expect(ledgerWith(...ASH_DEFAULTS, stated).warnings).toEqual([expect.stringContaining('Version 2 is in force')]);
    expect(ledgerWith(...ASH_DEFAULTS, { ...stated, version: 2 }).warnings).toEqual([]);
  });
});

describe('single names', () => {
  const named = (entity, spreadBp, more) => ({
    type: 'RecordSingleNameQuote',
    entity,
    tenor: '5Y',
    date: '2024-09-23',
    spreadBp,
    ...more,
  });
  const ROLL = {
    type: 'RollSeries',
    family: IG.family,
    series: 43,
    date: '2024-09-20',
    size: 2,
    constituents: ['Ash', { entity: 'Birch', tier: 'secured' }],
  };
  const spreads = (ledger) =>
    ledger
      .show('intrinsic-names', { ...IG, series: 43 }, '2024-09-23')
      .flatMap(({ method, spreadBp }) => (method === 'simple' ? [spreadBp && Number(spreadBp)] : []));
  const given = (...commands) => ledgerWith(ROLL, fixing('USD.SWAP.5Y', '2024-09-23', 4), ...commands);

  it('are valued at their own tier', () => {
    const ledger = given(named('Ash', 50), named('Birch', 200));
    expect(spreads(ledger)).toEqual([50, null]);
    expect(spreads(ledger.given(named('Birch', 120, { tier: 'secured' })))).toEqual([50, 120]);
  });

  it.each([
    ['Ash', 'Rowan'],
    ['Rowan', 'Ash'],
  ])('share their quotes once %s is merged into %s', (entity, into) => {
    const ledger = given({ type: 'DefineEntity', entity: 'Rowan' }, named('Rowan', 70), {
      type: 'MergeEntities',
      entity,
      into,
    });
    expect(spreads(ledger)).toContain(70);
    expect(ledger.when(named('Ash', 70))).toEqual([]);
    expect(ledger.refusal(named('Ash', 71)).code).toBe('reason-required');
  });
});

describe("a fixing's other name", () => {
  it('is read as the standard one', () => {
    const ledger = ledgerWith(fixing('effr', '2024-04-02', 5.33));
    expect(ledger.when(fixing('FEDL01 Index', '2024-04-02', 5.33))).toEqual([]);
    expect(ledger.show('fixings', { name: 'DFF' })).toMatchObject([{ name: 'FEDFUNDS', value: '5.33' }]);
  });

  it('that the first release stored is the same fact', () => {
    const ledger = ledgerWith();
    const stored = { type: 'FixingRecorded', data: { name: 'EFFR', date: '2024-04-02', value: '5.33' } };
    ledger.book.evolve(stored, ledger.book.event(1));
    expect(ledger.when(fixing('FEDFUNDS', '2024-04-02', 5.33))).toEqual([]);
    expect(ledger.refusal(fixing('FEDFUNDS', '2024-04-02', 5.34)).code).toBe('reason-required');
    ledger.when({ ...fixing('FEDFUNDS', '2024-04-02', 5.34), reason: 'Revised' });
    expect(ledger.show('fixings')).toMatchObject([{ name: 'FEDFUNDS', value: '5.34' }]);
  });
});
