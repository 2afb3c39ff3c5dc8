import fc from 'fast-check';
import { Decimal } from './decimal';
import { moneyString } from './money';

describe('money', () => {
  it.each([
    ['0.005', 'USD', '0.01'],
    ['-0.005', 'USD', '-0.01'],
    ['-0.004', 'EUR', '0.00'],
    ['1234.5', 'JPY', '1235'],
  ])('rounds %s %s half away from zero, to %s', (amount, currency, expected) => {
    expect(moneyString(new Decimal(amount), currency)).toBe(expected);
  });

  it('sees a tie through a division that does not end', () => {
    expect(moneyString(new Decimal(1).div(3).times('0.165'), 'USD')).toBe('0.06');
  });

  it.each([
    ['USD', 2],
    ['JPY', 0],
  ])('takes %s for a tie only where its first 28 digits are one', (currency, places) => {
    const nearTie = fc.record({
      units: fc.maxSafeInteger(),
      shift: fc.nat(15),
      gapAt: fc.integer({ min: 1, max: 34 }),
    });
    const property = fc.property(nearTie, ({ units, shift, gapAt }) => {
      const half = new Decimal(0.5).minus(`1e-${gapAt}`).times(Math.sign(units));
      const amount = half.plus(Math.trunc(units / 10 ** shift)).times(`1e-${places}`);
      const expected = amount.toSignificantDigits(28).toDecimalPlaces(places).toFixed(places);
      expect(moneyString(amount, currency)).toBe(expected);
    });
    fc.assert(property, { seed: 28, numRuns: 1000 });
  });
});
