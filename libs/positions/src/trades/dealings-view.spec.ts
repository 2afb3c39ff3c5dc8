import {
  CROSSOVER,
  declare,
  defaults,
  exercise,
  ledgerWith,
  lines,
  option,
  trade,
  trigger,
  unwind,
} from '../testing/ledger';

const ledger = ledgerWith(
  CROSSOVER,
  trade(),
  option(),
  declare('Ash', '2019-01-21', 'restructuring'),
  ...defaults('Birch', '2019-01-22', '2019-02-12'),
  { type: 'TransferTrade', trade: 'T', date: '2019-03-01', book: 'legacy' },
  unwind('2019-02-04', { notional: '200000', price: '99' }),
  trigger('2019-02-01'),
  { type: 'CloseOutOption', trade: 'O', date: '2019-04-01', notional: '1000000', premiumBp: '70' },
  exercise(),
);
const listed = (keys, asOf) => lines(ledger.show('dealings', keys, asOf), 'date', 'kind', 'trade', 'notional');

it('lists every dealing by date, up to the as-of date', () => {
  expect(listed({})).toEqual([
    '2019-02-01 trigger T/Ash null',
    '2019-02-04 unwind T 200000.00',
    '2019-03-01 transfer T null',
    '2019-04-01 close-out O 1000000.00',
    '2019-05-15 exercise O null',
  ]);
  expect(listed({ trade: 'O' }, '2019-05-14')).toEqual(['2019-04-01 close-out O 1000000.00']);
});

it("gives a trade its positions' dealings, and a position its trade's transfers", () => {
  const [triggered, unwound, transferred] = ledger.show('dealings', { trade: 'T' });
  expect(triggered).toMatchObject({ entity: 'Ash', party: 'buyer' });
  expect(unwound).toMatchObject({ price: '99', currency: 'EUR' });
  expect(ledger.facts.event(unwound.position).type).toBe('TradeUnwound');
  expect(transferred).toMatchObject({ book: 'legacy', counterparty: null });
  expect(lines(ledger.show('dealings', { trade: 'T/Ash' }), 'kind')).toEqual(['trigger', 'transfer']);
  expect(() => ledger.show('dealings', { trade: 'X' })).toThrow('There is no trade X');
});

it('cuts the cash flows to those that settle one name', () => {
  expect(lines(ledger.show('cashflows', { entity: 'birch' }), 'trade', 'kind')).toEqual([
    'T protection',
    'T default-accrual',
  ]);
});
