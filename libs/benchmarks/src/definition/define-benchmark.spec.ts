import { B, define, EUROPE, ledgerWith, levels, market, roll } from '../testing/market';

describe('DefineBenchmark', () => {
  it('stores every term as resolved', () => {
    const ledger = ledgerWith(roll(EUROPE, 1, '2023-03-20'));
    const command = define('total-return', '2023-03-20', { family: 'itraxx europe' });
    const defaults = {
      leverage: '1',
      rollCostPct: '1',
      pollCostFloorPct: '4',
      pollCostCapPct: '10',
      singleNameBidOffer: '0.1',
    };
    expect(ledger.when(command)).toEqual([
      {
        type: 'BenchmarkDefined',
        data: {
          benchmark: 'b',
          method: 'total-return',
          baseDate: '2023-03-20',
          baseLevel: '100',
          carryDays: 0,
          currency: 'EUR',
          centres: ['London', 'TARGET'],
          families: [EUROPE],
          exposures: [{ tenor: '5Y', protection: 'sell' }],
          overnight: [{ name: 'EONIA' }, { name: 'ESTR', from: '2021-06-15' }],
          parameters: Object.entries(defaults).map(([parameter, value]) => ({ parameter, value })),
        },
      },
    ]);
    expect(ledger.when(command)).toEqual([]);
    expect(ledger.refusal({ ...command, benchmark: 'B' }).code).toBe('name-taken');
  });

  it.each([
    ['total-return', { family: undefined }, 'family', 'tracks one family'],
    ['total-return', { tenor: undefined }, 'tenor', 'tracks one tenor'],
    ['total-return', { tenor: '4Y' }, 'tenor', 'has no tenor 4Y'],
    ['total-return', { family: 'iTraxx.Japan' }, 'overnight', 'in JPY must name'],
    ['total-return', { leverage: 0 }, 'leverage', 'above 0'],
    ['excess-return', { overnight: 'ESTR' }, 'overnight', 'earns nothing on cash'],
    ['steepener', { leverage: 2 }, 'leverage', 'Leave out leverage'],
    ['steepener', { baseDate: '2023-07-04' }, 'baseDate', 'not a business day'],
  ])('refuses a %s with %j', (method, change, field, words) => {
    expect(ledgerWith().refusal(define(method, '2023-03-20', change))).toMatchObject({
      field,
      message: expect.stringContaining(words),
    });
  });

  it('may come before its series, and says what it waits for', () => {
    const ledger = ledgerWith(define('excess-return', '2023-03-20'));
    expect(ledger.warnings).toEqual([expect.stringContaining('has no series on 2023-03-20')]);
    expect(levels(ledger)).toEqual([]);
    expect(ledger.notes).toEqual([expect.stringContaining('RollSeries')]);
    expect(() => ledger.show('levels', { benchmark: 'c' })).toThrow('There is no benchmark c. Did you mean b?');
  });

  it('is listed with its latest level and the last one published', () => {
    const ledger = ledgerWith(market('2023-03-20', '2023-03-22'), define('flattener', '2023-03-20'), {
      type: 'PublishLevels',
      ...B,
      through: '2023-03-20',
    });
    expect(ledger.show('benchmarks')).toMatchObject([
      {
        tenor: '5Y, 10Y',
        protection: 'buy, sell',
        date: '2023-03-22',
        level: levels(ledger).at(-1).level,
        publishedDate: '2023-03-20',
        published: '100.0000',
        stoppedBy: expect.stringContaining('missing for 2023-03-23'),
      },
    ]);
  });
});
