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
});
