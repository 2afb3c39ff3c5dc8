import {
  confirm,
  corrected,
  CROSSOVER,
  declare,
  exercise,
  ledgerWith,
  lines,
  option,
  refused,
  roll,
  trade,
  voidLast,
} from '../testing/ledger';

const NORTH = { counterparty: 'Northgate Bank' };
const transfer = (date, to, id = 'T') => ({ type: 'TransferTrade', trade: id, date, ...to });
const owned = (ledger, view, keys, asOf, ...more) =>
  lines(ledger.show(view, keys, asOf), ...more, 'book', 'counterparty');

describe('TransferTrade', () => {
  it('leaves the flows of its day with the old owner, and gives later ones to the new', () => {
    const ledger = ledgerWith(CROSSOVER, trade(NORTH), transfer('2019-06-20', { counterparty: 'Southquay' }));
    ledger.when(transfer('2019-03-20', { book: 'legacy' }));
    expect(owned(ledger, 'cashflows', { kind: 'coupon' }, '2019-09-20', 'date')).toEqual([
      '2019-03-20 main Northgate Bank',
      '2019-06-20 legacy Northgate Bank',
      '2019-09-20 legacy Southquay',
    ]);
    expect(lines(ledger.show('cashflows', { book: 'legacy', ...NORTH }), 'date')).toEqual(['2019-06-20']);
    expect(ledger.show('positions', { book: 'main' }, '2019-03-20')).toHaveLength(1);
    expect(ledger.show('positions', { book: 'main' }, '2019-03-21')).toEqual([]);
    expect(owned(ledger, 'trades', {})).toEqual(['main Northgate Bank']);
  });

  it('moves an option with all that comes out of it', () => {
    const ledger = ledgerWith(CROSSOVER, option(), declare('Ash', '2019-04-08', 'restructuring'), exercise());
    ledger.when(transfer('2019-05-20', { book: 'legacy', ...NORTH }, 'O'));
    expect(owned(ledger, 'positions', NORTH, '2019-05-21', 'trade')).toEqual([
      'O/index legacy Northgate Bank',
      'O/Ash legacy Northgate Bank',
    ]);
    expect(ledger.refusal(transfer('2019-06-03', NORTH, 'O/Ash'))).toEqual(
      refused('not-a-whole-trade', 'trade', 'Transfer O.'),
    );
  });

  it('is followed by a roll', () => {
    const ledger = ledgerWith(CROSSOVER, roll('iTraxx.Crossover', 31, '2019-03-20'), trade(NORTH));
    ledger.when(transfer('2019-02-01', { book: 'legacy' }));
    ledger.when({ type: 'RollPosition', trade: 'T', date: '2019-03-21', price: '99', newTrade: 'U', newPrice: '98' });
    expect(owned(ledger, 'trades', { trade: 'U' })).toEqual(['legacy Northgate Bank']);
  });

  it('warns that cash already confirmed stays where it was paid', () => {
    const ledger = ledgerWith(CROSSOVER, trade(), confirm('2019-03-20'), transfer('2019-02-01', { book: 'legacy' }));
    expect(ledger.warnings).toEqual([expect.stringContaining('confirmed as settled in main')]);
    expect(owned(ledger, 'cashflows', { kind: 'coupon' }, '2019-06-20')).toEqual(['main null', 'legacy null']);
  });

  it('previews the position and the flows that move', () => {
    const effects = ledgerWith(CROSSOVER, trade()).preview(transfer('2023-10-02', { book: 'legacy' }));
    const moves = (title) =>
      effects.find((effect) => effect.title === title).changes.map(({ before, after }) => [before.book, after.book]);
    expect(moves('Positions')).toEqual([['main', 'legacy']]);
    expect(moves('Cash flows')).toEqual([['main', 'legacy']]);
  });

  it('refuses what has nowhere to go, or no trade to move', () => {
    const ledger = ledgerWith(CROSSOVER, trade(), transfer('2019-02-01', NORTH));
    expect(ledger.refusal(transfer('2019-03-01', {}))).toEqual(
      refused('invalid-field', 'book', 'counterparty or both'),
    );
    expect(ledger.refusal(transfer('2019-01-09', NORTH))).toEqual(refused('before-trade', 'date', '2019-01-10'));
    for (const command of [voidLast(ledger, 'TradeBooked'), corrected(trade({ tradeDate: '2019-02-04' }))]) {
      expect(ledger.refusal(command)).toEqual(refused('has-dependents', undefined, 'the transfer of T'));
    }
  });
});

describe('a name on a trade', () => {
  const warnings = (first, second) => ledgerWith(CROSSOVER, trade(first), trade({ trade: 'U', ...second })).warnings;

  it.each([
    [{ book: 'hedges' }, { book: 'hedgse' }, 'close to hedges'],
    [{ book: 'IG' }, { book: 'ig' }, 'close to IG'],
    [NORTH, { counterparty: 'Northgate Bnk' }, 'close to Northgate Bank'],
    [{ externalId: 'X-1' }, { externalId: 'X-1' }, 'T (position 2) has the externalId X-1'],
  ])('is doubted after %j, as %j', (first, second, words) => {
    expect(warnings(first, second)).toEqual([expect.stringContaining(words)]);
  });

  it.each([
    ['desk-1', 'desk-2'],
    ['IG', 'HY'],
    ['main', 'macro'],
  ])('is not doubted where %s is followed by %s', (first, second) => {
    expect(warnings({ book: first }, { book: second })).toEqual([]);
  });

  it('is forgotten once its trade is corrected, or was only previewed', () => {
    const ledger = ledgerWith(CROSSOVER, trade({ book: 'hedgse' }), corrected(trade({ book: 'hedges' })));
    ledger.preview(trade({ trade: 'U', book: 'hedgse' }), trade({ trade: 'V', book: 'other' }));
    expect(ledger.given(trade({ trade: 'U', book: 'hedgse' })).warnings).toEqual([
      expect.stringContaining('close to hedges'),
    ]);
  });

  it('must be known to a filter', () => {
    const show = () => ledgerWith(CROSSOVER, trade(NORTH)).show('payments', { counterparty: 'Northgate Bnk' });
    expect(show).toThrow('Did you mean Northgate Bank?');
  });
});
