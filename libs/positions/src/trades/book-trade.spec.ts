import {
  corrected,
  CROSSOVER,
  defaults,
  flows,
  INDEX,
  ledgerWith,
  lines,
  option,
  rate,
  refused,
  roll,
  trade,
  voidLast,
} from '../testing/ledger';

it('records a trade under its canonical family, once', () => {
  const ledger = ledgerWith(CROSSOVER);
  const data = {
    trade: 'T',
    book: 'main',
    ...INDEX,
    protection: 'buy',
    notional: '7200000',
    tradeDate: '2019-01-10',
    price: '100',
  };
  expect(ledger.when(trade({ family: 'itraxx crossover' }))).toEqual([{ type: 'TradeBooked', data }]);
  expect(ledger.when(trade({ accrual: 'inclusive' }))).toEqual([]);
  expect(ledger.refusal(trade({ price: '99' }))).toEqual(refused('reason-required', 'reason', 'the trade T'));
  expect(ledger.when(corrected(trade({ price: '99' })))).toEqual([
    { type: 'TradeBooked', data: { ...data, price: '99' } },
  ]);
});

it.each([
  [{ notional: '0' }, 'invalid-field', 'notional', 'above 0'],
  [{ notional: '100.001' }, 'invalid-field', 'notional', 'smallest unit of EUR'],
  [{ trade: 'T/1' }, 'invalid-field', 'trade', 'no "/"'],
  [{ trade: 'O' }, 'id-taken', 'trade', 'option'],
  [{ series: 31 }, 'unknown-series', 'series', '31'],
  [{ tenor: '4Y' }, 'unknown-tenor', 'tenor', '4Y'],
  [{ tranche: '0-7' }, 'unknown-tranche', 'tranche', 'no tranche 0-7. It has 0-10, 10-20, 20-35 and 35-100'],
  [{ tranche: '0-10', spreadBp: '900' }, 'tranche-by-spread', 'spreadBp', 'upfrontPct or price'],
  [{ tranche: '0-10', tradeDate: '2018-09-19' }, 'not-yet-trading', 'tradeDate', '2018-09-20'],
  [{ tradeDate: '2018-09-19' }, 'not-yet-trading', 'tradeDate', '2018-09-20'],
  [{ tradeDate: '2023-12-20' }, 'matured', 'tradeDate', 'maturity'],
  [{ price: '99', upfrontPct: '1' }, 'one-of-fields', 'price', 'together'],
  [{ spreadBp: '300' }, 'missing-fixing', undefined, 'EUR.SWAP.5Y is missing for 2019-01-10'],
])('refuses %j', (terms, code, field, text) => {
  expect(ledgerWith(CROSSOVER, option()).refusal(trade(terms))).toEqual(refused(code, field, text));
});

it('warns of a closed day, a day to come and a tranche that is wiped out', () => {
  const ledger = ledgerWith(CROSSOVER, defaults('Ash', '2018-10-01', '2018-11-01', '0'));
  ledger.now = '2019-01-01T09:00:00.000Z';
  ledger.when(trade({ tradeDate: '2019-01-12', tranche: '0-10' }));
  expect(ledger.warnings).toEqual(
    ['not a business day', 'in the future', 'wiped out'].map((text) => expect.stringContaining(text)),
  );
  expect(flows(ledger, undefined, '2024-01-01')).toEqual([]);
});

it('prices a spread on reading, so that a corrected rate flows through', () => {
  const ledger = ledgerWith(
    CROSSOVER,
    rate('2019-01-10'),
    trade({ spreadBp: '300' }),
    trade({ trade: 'par', spreadBp: '500' }),
  );
  const upfronts = () => ledger.show('cashflows', { kind: 'upfront' }).map(({ amount }) => Number(amount));
  // 200 bp over an annuity of about 4.3 years; nothing at the coupon.
  const [before] = upfronts();
  expect(upfronts()).toEqual([expect.closeTo(625_000, -4)]);
  ledger.when(corrected(rate('2019-01-10', '3')));
  expect(upfronts()[0]).toBeLessThan(before - 20_000);
});

it('keeps the rate and the roll that a trade rests on', () => {
  const ledger = ledgerWith(CROSSOVER, rate('2019-01-10'), trade({ spreadBp: '300' }));
  for (const command of [
    voidLast(ledger, 'FixingRecorded'),
    voidLast(ledger, 'SeriesRolled'),
    corrected(CROSSOVER, { tenors: ['3Y'] }),
  ]) {
    expect(ledger.refusal(command)).toEqual(refused('has-dependents', undefined, 'the trade T'));
  }
});

it("takes a tranche's coupon from the trade, else from the roll's tranche, else from the series", () => {
  const ledger = ledgerWith(
    roll('iTraxx.Crossover', 30, '2018-09-20', { tranches: [{ tranche: '0-10', couponBp: '100' }, '10-100'] }),
    trade({ trade: 'A', tranche: '0-10', couponBp: '0' }),
    trade({ trade: 'B', tranche: '0-10' }),
    trade({ trade: 'C', tranche: '10-100' }),
  );
  expect(lines(ledger.show('cashflows', { kind: 'coupon' }, '2019-03-20'), 'trade', 'amount')).toEqual([
    'B -18000.00',
    'C -90000.00',
  ]);
});
