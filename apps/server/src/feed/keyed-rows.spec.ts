import fc from 'fast-check';
import { ViewCopier } from '../../../../libs/client/src/view-copy';
import { KeyedRows } from './keyed-rows';

const anyRows = fc.uniqueArray(fc.record({ id: fc.nat(8), value: fc.nat(2) }), { selector: ({ id }) => id });

it('turns a copy of any rows into any others, in their order', () => {
  const holds = (versions) => {
    const copier = new ViewCopier();
    let earlier;
    for (const rows of versions) {
      const keyed = new KeyedRows(['id'], rows, earlier);
      expect(copier.apply(keyed.since(earlier), '', false).rows).toEqual(rows);
      expect(keyed.digest).toBe(new KeyedRows(['id'], rows).digest);
      earlier = keyed;
    }
  };
  fc.assert(fc.property(fc.array(anyRows, { minLength: 2 }), holds), { seed: 5 });
});

it('sends only the row that was put in, and not those that it pushed along', () => {
  const rowsOf = (...ids) =>
    new KeyedRows(
      ['id'],
      ids.map((id) => ({ id })),
    );
  expect(rowsOf(1, 2, 3).since(rowsOf(2, 3, 4))).toEqual({
    upserts: [{ key: '[1]', index: 0, row: { id: 1 } }],
    retractions: ['[4]'],
  });
});
