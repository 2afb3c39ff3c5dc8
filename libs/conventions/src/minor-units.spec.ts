import fc from 'fast-check';
import { Decimal } from './decimal';
import { fromMinorUnits, minorUnitsAt, scaled, toMinorUnits } from './minor-units';
import { roundMoney } from './money';

const currency = fc.constantFrom('USD', 'JPY');

const face = fc
  .tuple(fc.oneof(fc.integer({ min: -2000, max: 2000 }), fc.integer({ min: -1e15, max: 1e15 })), fc.nat(8))
  .map(([digits, places]) => new Decimal(`${digits}e-${places}`));

/** Many of these divisions do not end. */
const rate = fc
  .tuple(fc.integer({ min: -50_000, max: 50_000 }), fc.constantFrom(1, 3, 8, 360, 36_000, 3_600_000, 97e9))
  .map(([over, under]) => new Decimal(over).div(under));

function expectSameAsDecimals(a, b, money) {
  const units = minorUnitsAt(scaled(a), scaled(b), money);
  expect(fromMinorUnits(units, money).toFixed()).toBe(roundMoney(a.times(b), money).toFixed());
}

describe('minor units', () => {
  it.each([
    ['-1234.565', 'USD', -123457n],
    ['10000000000', 'EUR', 1_000_000_000_000n],
    ['1234.4999999', 'JPY', 1234n],
    ['0', 'USD', 0n],
  ])('of %s %s are %s', (amount, money, expected) => {
    expect(toMinorUnits(new Decimal(amount), money)).toBe(expected);
  });

  it('are those of the rounded product', () => {
    fc.assert(fc.property(face, rate, currency, expectSameAsDecimals), { seed: 7, numRuns: 3000 });
  });

  it('are those of the rounded product beside a tie', () => {
    const gap = fc.tuple(fc.constantFrom(-1, 0, 1), fc.integer({ min: 1, max: 36 }));
    const property = fc.property(face, fc.integer(), gap, currency, (a, units, [sign, gapAt], money) => {
      fc.pre(!a.isZero());
      const amount = new Decimal(units + 0.5).plus(`${sign}e-${gapAt}`).times(fromMinorUnits(1n, money));
      expectSameAsDecimals(a, amount.div(a), money);
    });
    fc.assert(property, { seed: 28, numRuns: 3000 });
  });
});
