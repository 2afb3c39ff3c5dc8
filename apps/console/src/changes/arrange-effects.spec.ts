import { arrangeEffects } from './arrange-effects';

const effect = (title, name, keys = {}) => ({
  title,
  view: name && { name, keys },
  columns: { factor: { kind: 'decimal', description: '' } },
  rowKey: [],
  changes: [{ key: '[]', before: null, after: { factor: '0.9' } }],
  total: 1,
});
const titlesOf = (...effects) => arrangeEffects(effects).map(({ title }) => title);

test('totals come first, then versions and tranches, whatever their titles', () => {
  const effects = [effect('A', 'positions'), effect('B', 'tranches'), effect('C', 'versions'), effect('D', undefined)];
  expect(titlesOf(...effects)).toEqual(['D', 'C', 'B', 'A']);
});

test('effects on one view become one table, with their keys as columns and a title that fits them all', () => {
  const exposureTo = (entity) => effect(`Exposure to ${entity}`, 'exposure', { entity });
  expect(arrangeEffects([exposureTo('Bank of Alder'), exposureTo('Birch')])).toMatchObject([
    {
      title: 'Exposure',
      rowKey: ['entity'],
      changes: [{ after: { entity: 'Bank of Alder', factor: '0.9' } }, { after: { entity: 'Birch', factor: '0.9' } }],
      total: 2,
    },
  ]);
});
