import { Decimal } from '@rollbook/conventions';
import { ASH_DEFAULTS, fixing, IG, ledgerWith, quote } from '../testing/ledger';
import { intrinsicPrice } from './intrinsic-price';

const DATE = '2024-05-02';
const single = (entity, spreadBp, tenor = '5Y') => ({
  type: 'RecordSingleNameQuote',
  entity,
  tenor,
  date: DATE,
  spreadBp,
});
const afterDefault = (...commands) => ledgerWith(ASH_DEFAULTS, fixing('USD.SWAP.5Y', DATE, 4), ...commands);

describe('intrinsic value', () => {
  it("is 99.98125 in the primer's example of one wide name in a hundred", () => {
    const name = (spread) => ({ weight: new Decimal('0.01'), spread: new Decimal(spread), rpv01: new Decimal('3.75') });
    const names = [name('0.02'), ...Array(99).fill(name('0.015'))];
    expect(intrinsicPrice(names, new Decimal('0.015')).toFixed()).toBe('99.98125');
  });

  it('scales the names left by the factor, and gives the skew to the traded spread', () => {
    const ledger = afterDefault(
      ['Birch', 'Cedar', 'Douglas'].map((name) => single(name, 80)),
      quote(DATE, 77),
    );
    const same = { date: DATE, spreadBp: '80.000000', tradedSpreadBp: '77.000000', skewBp: '-3.000000' };
    expect(ledger.show('intrinsic', IG, '2024-05-20')).toMatchObject([
      { method: 'simple', ...same },
      { method: 'hazard-curve', ...same },
    ]);
  });

  it('lies below the mean spread, and counts a steep curve as more annuity', () => {
    const ledger = afterDefault(
      single('Birch', 50),
      single('Cedar', 50),
      single('Douglas', 800),
      single('Douglas', 200, '1Y'),
    );
    const [simple, onCurves] = ledger.show('intrinsic', { ...IG, date: DATE }).map(({ spreadBp }) => Number(spreadBp));
    expect(simple).toBeLessThan(onCurves);
    expect(onCurves).toBeLessThan(300);
    const names = ledger.show('intrinsic-names', { ...IG, date: DATE }).filter(({ method }) => method === 'simple');
    const meanUpfront = names.reduce((sum, { upfrontPct }) => sum + upfrontPct / 3, 0);
    expect(Number(ledger.show('intrinsic', { ...IG, date: DATE })[0].price)).toBeCloseTo(100 - meanUpfront, 7);
  });

  it('names the quotes that a method lacks', () => {
    const ledger = afterDefault(single('Birch', 50), single('Cedar', 50), single('Douglas', 60, '3Y'));
    expect(ledger.show('intrinsic', IG, DATE)).toMatchObject([{ method: 'hazard-curve', skewBp: null }]);
    expect(ledger.notes).toEqual(['The simple method needs a 5Y quote on 2024-05-02 for Douglas.']);
    expect(ledger.show('intrinsic', { ...IG, date: '2024-05-03' })).toEqual([]);
    expect(ledger.notes).toEqual([expect.stringContaining('None of its names has a senior quote on 2024-05-03')]);
  });
});
