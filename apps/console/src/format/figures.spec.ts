import { compareFigures, figure, percentChange, signedFigure, sumFigures } from './figures';

test.each([
  ['1234567.50', undefined, '1,234,567.50'],
  ['-1000', undefined, '−1,000'],
  ['900719925474099312.01', undefined, '900,719,925,474,099,312.01'],
  ['1.005', 2, '1.01'],
  ['-1.005', 2, '−1.01'],
  ['-0.00001', 2, '0.00'],
  ['0.99', 4, '0.9900'],
])('%s to %s places is shown as %s', (digits, places, shown) => {
  expect(figure(digits, places)).toBe(shown);
});

test('a change shows its sign, unless it rounds to nothing', () => {
  expect(['1200.5', '-3', '0.001'].map((each) => signedFigure(each, 2))).toEqual(['+1,200.50', '−3.00', '0.00']);
});

test('figures that one float cannot tell apart are still in order', () => {
  expect(compareFigures('9007199254740993', '9007199254740992.0')).toBe(1);
  expect(compareFigures('-0.5', '-0.50')).toBe(0);
});

test('a change in percent needs a base', () => {
  expect(percentChange('99', '110.0')).toBe('-10.00000000');
  expect(percentChange('1', '0')).toBeUndefined();
});

test('a sum is right to the cent, however large', () => {
  expect(sumFigures(['90071992547409931.01', '-0.1', '2'])).toBe('90071992547409932.91');
  expect(sumFigures(['0.10', '-0.30'])).toBe('-0.20');
});
