import { shownTerms } from './terms';

const LEVEL = {
  value: '202.0000000000',
  terms: [
    {
      part: 'IG 5Y, sell 200.12345678',
      name: 'price change',
      value: '0.01250000000000',
      detail: 'from 0.02349840 at 54.886 bp',
    },
    { part: 'IG 5Y, sell 200.12345678', name: 'coupon', value: '0.00000000000000', detail: 'none' },
    { part: 'Cash', name: 'cash', value: '-0.00250000000000', detail: '4.22% × 1/360' },
    { part: 'Total', name: 'return', value: '0.01000000000000' },
  ],
};

test('a level that went from 200 to 202 is explained in basis points and index points', () => {
  expect(shownTerms('level', LEVEL, false)).toEqual([
    {
      part: 'IG 5Y, sell 200.1235',
      name: 'price change',
      value: '+125.00',
      points: '+2.5000',
      detail: 'from 0.023498 at 54.89 bp',
    },
    { part: 'Cash', name: 'cash', value: '−25.00', points: '−0.5000', detail: '4.22% × 1/360' },
    { part: 'Total', name: 'return', value: '+100.00', points: '+2.0000' },
  ]);
});

test('with full digits no term is left out, and no sentence is rounded', () => {
  const [price, coupon] = shownTerms('level', LEVEL, true);
  expect(price).toEqual({ ...LEVEL.terms[0], value: '+125.0000000000', points: '+2.5000000000' });
  expect(coupon.name).toBe('coupon');
});

test('another kind of figure keeps its units, and money its cents', () => {
  const terms = ['-2997330.00', '0.8931666667'].map((value) => ({ name: 'term', value }));
  expect(shownTerms('mark', { value: '1', terms }, false).map(({ value }) => value)).toEqual([
    '−2,997,330.00',
    '0.893167',
  ]);
});
