import fc from 'fast-check';
import { Decimal, sumOf } from './decimal';
import { moneyString } from './money';
import { RunningTotal } from './running-total';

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

  it('comes to the same in a running total as in a plain sum', () => {
    const amount = fc
      .tuple(fc.maxSafeInteger(), fc.nat(15))
      .map(([digits, places]) => new Decimal(`${digits}e-${places}`));
    const property = fc.property(fc.array(amount), (amounts) => {
      const total = new RunningTotal();
      for (const each of amounts) total.add(each);
      expect(total.value.toFixed()).toBe(sumOf(amounts).toFixed());
    });
    fc.assert(property, { seed: 7, numRuns: 300 });
  });
});
