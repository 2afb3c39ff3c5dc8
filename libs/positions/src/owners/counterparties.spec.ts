import { CROSSOVER, ledgerWith, lines, option, trade } from '../testing/ledger';

test('a counterparty stays listed after its trade is transferred away', () => {
  const ledger = ledgerWith(
    CROSSOVER,
    trade({ counterparty: 'Southquay' }),
    trade({ trade: 'U' }),
    option({ counterparty: 'Northgate Bank' }),
    { type: 'TransferTrade', trade: 'T', date: '2019-03-01', counterparty: 'Northgate Bank' },
  );
  const on = (asOf) => lines(ledger.show('counterparties', {}, asOf), 'counterparty', 'trades');
  expect(on('2019-03-01')).toEqual(['Northgate Bank 1', 'Southquay 1']);
  expect(on('2019-03-04')).toEqual(['Northgate Bank 2', 'Southquay 0']);
});

test('an unknown counterparty is referred to the view that lists even those reached only by a transfer', () => {
  const transfer = { type: 'TransferTrade', trade: 'T', date: '2019-03-01', counterparty: 'Northgate Bank' };
  const ledger = ledgerWith(CROSSOVER, trade(), transfer);
  expect(() => ledger.show('positions', { counterparty: 'Zzz' }, '2019-03-04')).toThrow(
    'The counterparties view lists',
  );
});
