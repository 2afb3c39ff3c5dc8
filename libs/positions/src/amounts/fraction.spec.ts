import { Decimal, moneyString } from '@rollbook/conventions';
import fc from 'fast-check';
import { asMoney } from './cash';
import { Fraction } from './fraction';

it.each([
  ['0.005', 'USD', '0.01'],
  ['-0.005', 'USD', '-0.01'],
  ['-0.0049', 'USD', '0.00'],
  ['2.5', 'JPY', '3'],
  ['-1234.49', 'JPY', '-1234'],
])('rounds %s %s half away from zero', (amount, currency, expected) => {
  expect(asMoney(Fraction.of(amount), currency)).toBe(expected);
});

it('keeps a tie that a repeating decimal would lose', () => {
  expect(asMoney(Fraction.of(1, 3).times(Fraction.of('0.015')), 'USD')).toBe('0.01');
});

it('writes no idle zeros', () => {
  expect(['0', '100', '-0.250'].map((digits) => Fraction.of(digits).digits())).toEqual(['0', '100', '-0.25']);
});

it('gives the same money as decimal arithmetic', () => {
  const number = fc.tuple(fc.integer(), fc.nat(6)).map(([units, places]) => new Decimal(units).div(10 ** places));
  const property = fc.property(number, number, number, (a, b, c) => {
    const exact = Fraction.of(a).times(Fraction.of(b, 360)).minus(Fraction.of(c, 7));
    expect(asMoney(exact, 'EUR')).toBe(moneyString(a.times(b).div(360).minus(c.div(7)), 'EUR'));
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});
