import { finderIn, orderOf, sorted } from './arrange';

const sortedCells = (cells, order, kind) =>
  sorted(
    cells.map((cell) => ({ cell })),
    orderOf(order),
    { kind, description: '' },
  ).map(({ cell }) => cell);

test('figures sort by size, to the last digit, with empty cells last', () => {
  const cells = ['9007199254740993', null, '-2.50', '9007199254740992', '10'];
  expect(sortedCells(cells, 'cell', 'money')).toEqual(['-2.50', '10', '9007199254740992', '9007199254740993', null]);
  expect(sortedCells(cells, '-cell', 'money')).toEqual(['9007199254740993', '9007199254740992', '10', '-2.50', null]);
});

test('names sort as people expect', () => {
  expect(sortedCells(['T-10', 'b', 'T-9', 'A'], 'cell', 'text')).toEqual(['A', 'b', 'T-9', 'T-10']);
});

test('a filter needs every word, in the columns on show, and reads figures as they are shown', () => {
  const rows = [
    { book: 'Macro', amount: '-1250000.00', hidden: 'flow' },
    { book: 'Flow', amount: '1250000.00', hidden: '' },
  ];
  const find = finderIn(rows, ['book', 'amount']);
  expect(find('FLOW 1,250,000')).toEqual([rows[1]]);
  expect(find('−1,250')).toEqual([rows[0]]);
});
