import {
  B,
  datesWhere,
  define,
  EUROPE,
  fixings,
  IG,
  ledgerWith,
  levelOn,
  levels,
  market,
  quotes,
  voiding,
} from '../testing/market';

const rebalance = (date, reason = undefined) => ({ type: 'RebalancePortfolio', ...B, date, reason });
const benchmark = (method) => ledgerWith(market('2023-05-30', '2023-06-07'), define(method, '2023-05-30'));

describe('RebalancePortfolio', () => {
  it('records a due rebalance with its notionals and trades, and moves no level', () => {
    const ledger = benchmark('steepener');
    const before = levels(ledger);
    const [was, now] = ['2023-05-31', '2023-06-01'].map((date) => ledger.show('portfolio', B, date));
    const legs = now.map(({ family, series, version, tenor, protection, notional }) => ({
      family,
      series,
      version,
      tenor,
      protection,
      notional,
      trade: expect.any(String),
    }));
    const events = ledger.when(rebalance('2023-06-01'));
    expect(events).toEqual([
      { type: 'PortfolioRebalanced', data: { ...B, date: '2023-06-01', kind: 'monthly', legs, rulesVersion: 1 } },
    ]);
    expect(events[0].data.legs.map(({ trade }) => Number(trade))).toEqual(
      now.map(({ notional }, at) => expect.closeTo(notional - was[at].notional, 9)),
    );
    expect(levels(ledger)).toEqual(before);
    expect(ledger.when(rebalance('2023-06-01'))).toEqual([]);
  });

  it('records any day of a total return benchmark', () => {
    const ledger = benchmark('total-return');
    expect(ledger.when(rebalance('2023-06-05'))).toMatchObject([
      { data: { kind: 'daily', legs: [{ notional: levels(ledger, '2023-06-05').at(-1).level }] } },
    ]);
    expect(ledger.show('rebalances', B).map(({ kind }) => kind)).toEqual(['opening', 'daily']);
  });

  it('adds a rebalance on another day, given a reason, until that is voided', () => {
    const ledger = benchmark('steepener');
    const before = levelOn(ledger, '2023-06-07');
    expect(ledger.refusal(rebalance('2023-06-05'))).toMatchObject({ code: 'reason-required', field: 'reason' });
    expect(ledger.when(rebalance('2023-06-05', 'Committee decision'))).toMatchObject([
      { type: 'RebalanceOrdered', data: { ...B, date: '2023-06-05' } },
      { type: 'PortfolioRebalanced', data: { kind: 'extra' } },
    ]);
    expect(ledger.when(rebalance('2023-06-05'))).toEqual([]);
    expect(datesWhere(ledger, 'rebalance')).toEqual(['2023-06-01', '2023-06-05']);
    expect(ledger.show('rebalances', B).at(-1)).toMatchObject({ kind: 'extra', differs: false });
    expect(levelOn(ledger, '2023-06-07')).not.toBe(before);

    expect(ledger.refusal(voiding(ledger, 'RebalanceOrdered')).code).toBe('has-dependents');
    ledger.given(voiding(ledger, 'PortfolioRebalanced'), voiding(ledger, 'RebalanceOrdered'));
    expect(levelOn(ledger, '2023-06-07')).toBe(before);
  });

  it('takes an order ahead of its quotes, and records the notionals on publication', () => {
    const [ledger, day] = [benchmark('steepener'), '2023-06-08'];
    ledger.given({ type: 'PublishLevels', ...B, through: '2023-06-07' });
    expect(ledger.when(rebalance(day, 'Committee decision'))).toEqual([
      { type: 'RebalanceOrdered', data: { ...B, date: day } },
    ]);
    ledger.given(fixings(day, day), quotes(EUROPE, 1, day, day), quotes(IG, 1, day, day));
    expect(ledger.when({ type: 'PublishLevels', ...B, through: day }).map(({ type }) => type)).toEqual([
      'PortfolioRebalanced',
      'LevelPublished',
    ]);
  });

  it.each([
    ['2023-06-03', 'not-a-business-day'],
    ['2023-05-26', 'before-base-date'],
    ['2023-07-03', 'missing-quote'],
  ])('refuses %s as %s', (date, code) => {
    expect(benchmark('steepener').refusal(rebalance(date, 'Any reason'))).toMatchObject({ code, field: 'date' });
  });
});
