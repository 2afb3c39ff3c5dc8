import referenceImplementation from 'canonicalize';
import fc from 'fast-check';
import { canonicalJson } from './canonical-json';

it('writes what the implementation named by RFC 8785 writes', () => {
  const value = fc.oneof(
    fc.jsonValue({ stringUnit: 'binary' }),
    fc.dictionary(
      fc.nat(300).map(String),
      fc.option(fc.double({ noNaN: true, noDefaultInfinity: true }), { nil: undefined }),
      { size: 'large' },
    ),
  );
  fc.assert(
    fc.property(value, (each) => {
      expect(canonicalJson(each)).toBe(referenceImplementation(each));
    }),
    { seed: 8785, numRuns: 500 },
  );
});
