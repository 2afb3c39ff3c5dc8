import fc from 'fast-check';
import { ViewCopier } from '../../../../libs/client/src/view-copy';
import { KeyedRows } from './keyed-rows';

const anyRows = fc.uniqueArray(fc.record({ id: fc.nat(8), value: fc.nat(2) }), { selector: ({ id }) => id });

it('turns a copy of any rows into any others, in their order', async () => {
  const holds = async (versions) => {
    const copier = new ViewCopier();
    let earlier;
    for (const rows of versions) {
      const keyed = await KeyedRows.of(['id'], rows, earlier);
      expect(copier.apply(await keyed.since(earlier), '', false).rows).toEqual(rows);
      expect(keyed.digest).toBe((await KeyedRows.of(['id'], rows)).digest);
      earlier = keyed;
    }
  };
  await fc.assert(fc.asyncProperty(fc.array(anyRows, { minLength: 2 }), holds), { seed: 5 });
});

it('sends only the row that was put in, and not those that it pushed along', async () => {
  const rowsOf = (...ids) =>
    KeyedRows.of(
      ['id'],
      ids.map((id) => ({ id })),
    );
  expect(await (await rowsOf(1, 2, 3)).since(await rowsOf(2, 3, 4))).toEqual({
    upserts: [{ key: '[1]', index: 0, row: { id: 1 } }],
    retractions: ['[4]'],
  });
});
