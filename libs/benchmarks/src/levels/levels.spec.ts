import {
  auction,
  B,
  declare,
  define,
  EUROPE,
  IG,
  ledgerWith,
  levelOn,
  market,
  publish,
  quote,
} from '../testing/market';

const benchmark = () => ledgerWith(market('2023-06-14', '2023-07-05'), define('steepener', '2023-06-14'));

describe('explaining a level', () => {
  const ledger = benchmark().given(declare('Oak', '2023-06-15'), auction('Oak', '2023-06-30', 20));

  it.each([
    ['2023-06-20', '2023-06-16', ['price change', 'coupon', 'FX', 'cash']],
    ['2023-07-03', '2023-06-30', ['price change', 'FX', 'credit event cost', 'trading cost', 'cash']],
  ])('gives terms for %s that sum to the return', (date, previous, names) => {
    const { value, terms } = ledger.explain('level', { ...B, date });
    const parts = terms.slice(0, -1).filter((term) => Number(term.value) !== 0);
    const expected = Number(value) / levelOn(ledger, previous) - 1;
    expect(new Set(parts.map(({ name }) => name))).toEqual(new Set(names));
    expect(parts.reduce((sum, term) => sum + Number(term.value), 0)).toBeCloseTo(expected, 11);
    expect(terms.at(-1).name).toBe('return');
    expect(Number(terms.at(-1).value)).toBeCloseTo(expected, 11);
  });

  it('names the facts behind it, and no others', () => {
    const events = ledger
      .explain('level', { ...B, date: '2023-07-03' })
      .sources.map((position) => ledger.facts.event(position));
    const counts = {};
    for (const { type } of events) counts[type] = (counts[type] ?? 0) + 1;
    expect(counts).toEqual({
      BenchmarkDefined: 1,
      SeriesRolled: 2,
      QuoteRecorded: 8,
      FixingRecorded: 7,
      CreditEventDeclared: 1,
      AuctionRecoverySet: 1,
    });
  });

  it('has only the base level on the first day, and nothing on a holiday or without inputs', () => {
    expect(ledger.explain('level', { ...B, date: '2023-06-14' }).terms).toMatchObject([{ name: 'base level' }]);
    expect(() => ledger.explain('level', { ...B, date: '2023-07-04' })).toThrow('not a business day');
    expect(() => ledger.explain('level', { ...B, date: '2023-07-07' })).toThrow('has no level from 2023-07-06');
  });
});

describe('a dry run', () => {
  const changed = (effects) => effects.filter(({ title }) => title === 'Levels of b').flatMap(({ changes }) => changes);

  it('shows each level that a correction would change, and that a published one would differ', () => {
    const ledger = benchmark().given(publish('2023-06-30'));
    const changes = changed(ledger.preview(quote(IG, 1, '5Y', '2023-06-30', 80, { reason: 'Typo' })));
    expect(changes.map(({ after }) => [after.date, after.differs])).toEqual([
      ['2023-06-30', true],
      ['2023-07-03', false],
      ['2023-07-05', false],
    ]);
    expect(ledger.show('differences')).toEqual([]);
  });

  it('shows a publication, a new benchmark and an auction, and nothing for a quote that no leg uses', () => {
    const ledger = benchmark().given(publish('2023-07-03'));
    expect(changed(ledger.preview(publish('2023-07-05')))).toMatchObject([
      { before: { published: null }, after: { published: expect.any(String) } },
    ]);
    expect(ledger.preview(define('excess-return', '2023-07-04', { benchmark: 'c' }))).toMatchObject([
      { title: 'Levels of c', total: 2 },
    ]);
    expect(changed(ledger.preview(declare('Oak', '2023-06-15'), auction('Oak', '2023-07-03', 20)))).toMatchObject([
      { after: { creditEvent: 'Oak' } },
    ]);
    expect(changed(ledger.preview(quote(EUROPE, 1, '3Y', '2023-06-15', 40)))).toEqual([]);
  });
});

describe('the agenda', () => {
  const itemsOf = (ledger, asOf, through) =>
    ledger
      .agenda(asOf, through)
      .filter(({ subject }) => /^b\b/.test(subject))
      .map(({ due, kind, command }) => [due, kind, command]);

  it('lists missing inputs, unpublished days, restatements, rebalances and consultations', () => {
    const ledger = benchmark().given(publish('2023-06-29'), quote(IG, 1, '5Y', '2023-06-28', 80, { reason: 'Typo' }), {
      type: 'AnnounceParameterChange',
      ...B,
      parameter: 'weight10Y',
      noticeDate: '2023-07-03',
      value: 1,
      statement: 'Less leverage',
    });
    expect(itemsOf(ledger, '2023-07-06', '2023-08-01')).toEqual([
      ['2023-07-06', 'missing-input', 'RecordQuote'],
      ['2023-06-30', 'publication', 'PublishLevels'],
      ['2023-06-28', 'restatement', 'RestateLevels'],
      ['2023-07-03', 'rebalance', 'RebalancePortfolio'],
      ['2023-08-01', 'rebalance', 'RebalancePortfolio'],
      ['2023-07-12', 'consultation', 'WithdrawParameterChange'],
    ]);
  });

  it('is empty once the day is published', () => {
    expect(itemsOf(benchmark().given(publish('2023-07-05')), '2023-07-05', '2023-07-19')).toEqual([]);
  });
});
