import {
  auction,
  confirm,
  corrected,
  CROSSOVER,
  defaults,
  ledgerWith,
  lines,
  logPositionOfLast,
  refused,
  roll,
  trade,
  voidLast,
} from '../testing/ledger';

const on = (ledger, date) => Object.assign(ledger, { now: `${date}T12:00:00.000Z` });
const shown = (ledger, keys = {}, asOf = '2019-03-19') =>
  lines(ledger.show('cashflows', keys, asOf), 'date', 'flow', 'amount', 'settled');

/** Protection of 540,000 was paid and confirmed on 2019-02-21. */
function paid() {
  const ledger = on(ledgerWith(), '2019-02-21');
  return ledger.given(CROSSOVER, trade(), defaults('Ash', '2019-01-18', '2019-02-14'), confirm('2019-02-21'));
}
const PAID = [
  '2019-01-10 accrued 22000.00 true',
  '2019-02-15 protection:Ash 540000.00 true',
  '2019-02-15 default-accrual:Ash -3000.00 true',
];
const recovery = (pct) => corrected(auction('Ash', '2019-02-14', pct));

describe('ConfirmSettlement', () => {
  it('records each flow that has settled, with the version of the rules, once', () => {
    const ledger = ledgerWith(CROSSOVER, trade(), trade({ trade: 'U', book: 'other' }));
    expect(ledger.when(confirm('2019-01-14'))).toEqual([]);
    expect(ledger.warnings).toEqual([expect.stringContaining('nothing to confirm')]);
    const flow = {
      trade: 'T',
      flow: 'accrued',
      kind: 'accrued',
      book: 'main',
      date: '2019-01-10',
      settlementDate: '2019-01-15',
    };
    expect(ledger.when(confirm('2019-01-15', { book: 'main' }))).toEqual([
      {
        type: 'CashflowSettled',
        data: { ...flow, currency: 'EUR', centres: ['London', 'TARGET'], amount: '22000.00', rulesVersion: 2 },
      },
    ]);
    expect(ledger.when(confirm('2019-01-15', { book: 'main' }))).toEqual([]);
  });

  it('confirms one flow by name', () => {
    const ledger = ledgerWith(CROSSOVER, trade());
    expect(ledger.when(confirm('2019-12-31', { trade: 'T', flow: 'coupon:2019-06' }))).toMatchObject([
      { data: { amount: '-92000.00' } },
    ]);
    expect(ledger.refusal(confirm('2019-12-31', { flow: 'coupon' }))).toEqual(
      refused('unknown-flow', 'flow', 'coupon'),
    );
  });

  it('refuses a day to come', () => {
    expect(paid().refusal(confirm('2019-02-22'))).toEqual(refused('not-yet-settled', 'through', '2019-02-21'));
  });
});

describe('a correction of a settled flow', () => {
  it('leaves it standing, and adds the difference on the day of the correction', () => {
    const ledger = on(paid(), '2019-03-01').given(recovery('30'));
    on(ledger, '2019-03-12').given(trade({ trade: 'U', tradeDate: '2019-06-03' }));
    expect(shown(ledger)).toEqual([...PAID, '2019-03-01 adjustment:1:protection:Ash -36000.00 false']);
    expect(ledger.show('cashflows', { kind: 'adjustment' })).toMatchObject([{ settlementDate: '2019-03-06' }]);
    expect(shown(ledger, {}, '2019-02-28')).toEqual(PAID);
  });

  it('changes an adjustment until that is settled too, and then adds another', () => {
    const ledger = on(paid(), '2019-03-01').given(recovery('30'));
    on(ledger, '2019-03-04').given(recovery('35'));
    on(ledger, '2019-03-07').given(confirm('2019-03-07'));
    on(ledger, '2019-03-11').given(recovery('25'));
    expect(shown(ledger, { kind: 'adjustment' })).toEqual([
      '2019-03-04 adjustment:1:protection:Ash -72000.00 true',
      '2019-03-11 adjustment:2:protection:Ash 72000.00 false',
    ]);
  });

  it('needs no adjustment where the amount comes out the same', () => {
    expect(shown(paid().given(recovery('30'), recovery('25')))).toEqual(PAID);
    expect(shown(paid().given(corrected(auction('Ash', '2019-02-15', '25'))))).toEqual(PAID);
  });

  it('reverses every settled flow of a voided trade', () => {
    const ledger = on(paid(), '2019-03-01');
    ledger.when(voidLast(ledger, 'TradeBooked'));
    const expected = [
      ...PAID,
      '2019-03-01 adjustment:1:accrued -22000.00 false',
      '2019-03-01 adjustment:1:protection:Ash -540000.00 false',
      '2019-03-01 adjustment:1:default-accrual:Ash 3000.00 false',
    ];
    for (const keys of [{}, { trade: 'T' }, { book: 'main' }])
      expect(shown(ledger, keys, '2030-01-01')).toEqual(expected);
    expect(ledger.catalogue.view('cashflows').everyKey(ledger.facts)).toEqual([{ trade: 'T' }]);
  });

  it('never nets one currency against another', () => {
    const ledger = ledgerWith(
      CROSSOVER,
      roll('CDX.NA.HY', 30, '2018-09-27'),
      trade(),
      confirm('2019-01-15'),
      corrected(trade({ family: 'CDX.NA.HY' })),
    );
    const rows = ledger.show('cashflows').filter(({ flow }) => flow.includes('accrued'));
    expect(lines(rows, 'kind', 'amount', 'currency')).toEqual([
      'accrued 22000.00 EUR',
      'accrued 22000.00 USD',
      'adjustment -22000.00 EUR',
    ]);
  });
});

it('lets a mistaken confirmation be voided, unless an adjustment to it has settled', () => {
  const ledger = ledgerWith(CROSSOVER, trade(), confirm('2019-01-15'), corrected(trade({ notional: '3600000' })));
  const first = voidLast(ledger, 'CashflowSettled');
  on(ledger, '2030-02-01').when(confirm('2030-02-01', { flow: 'adjustment:1:accrued' }));
  expect(ledger.refusal(first).code).toBe('has-dependents');
  ledger.given(voidLast(ledger, 'CashflowSettled'), first);
  expect(shown(ledger)).toEqual(['2019-01-10 accrued 11000.00 false']);
});

it('explains a settled flow as it was known then, and an adjustment by what has changed', () => {
  const ledger = paid();
  const first = logPositionOfLast(ledger, 'AuctionRecoverySet');
  const second = logPositionOfLast(on(ledger, '2019-03-01').given(recovery('30')), 'AuctionRecoverySet');
  const settled = ledger.explain('cashflow', { trade: 'T', kind: 'protection' });
  expect(lines(settled.terms, 'name', 'value')).toEqual([
    'face 7200000',
    'weight 0.1',
    'recovery 0.25',
    'loss 0.075',
    'amount 540000',
    'settled 540000.00',
  ]);
  expect([first, second].map((position) => settled.sources.includes(position))).toEqual([true, false]);
  const adjustment = ledger.explain('cashflow', { trade: 'T', kind: 'adjustment' });
  expect(lines(adjustment.terms, 'name', 'value').slice(-3)).toEqual([
    'owed 504000.00',
    'paid 540000.00',
    'adjustment -36000.00',
  ]);
  expect(adjustment.sources).toContain(second);
});
