import fc from 'fast-check';
import stringWidth from 'string-width';
import { fitTable } from './fit-table';

const text = (heading, ...cells) => ({ heading, cells, isFigure: false });
const figures = (heading, ...cells) => ({ heading, cells, isFigure: true });

describe('a table in a terminal', () => {
  const columns = [text('trade', 'T-1'), text('note', 'The quote of the day is missing'), figures('value', '1,000.00')];

  it('keeps one line a row where there is room', () => {
    expect(fitTable(columns, Infinity).split('\n')).toEqual([
      'trade  note                                value',
      '-----  -------------------------------  --------',
      'T-1    The quote of the day is missing  1,000.00',
    ]);
  });

  it('wraps text, and not figures', () => {
    expect(fitTable(columns, 37).split('\n').slice(2)).toEqual([
      'T-1    The quote of the day  1,000.00',
      '       is missing',
    ]);
  });

  it('puts the columns that do not fit below, beside the first', () => {
    const wide = [text('trade', 'T-1'), figures('notional', '10,000,000.00'), figures('value', '1,000.00')];
    expect(fitTable(wide, 22).split('\n\n')).toEqual([
      'trade       notional\n-----  -------------\nT-1    10,000,000.00',
      'trade     value\n-----  --------\nT-1    1,000.00',
    ]);
  });

  it('fits any width from 40, and keeps every figure whole', () => {
    const column = fc.oneof(
      fc.string({ unit: fc.constantFrom(...'ab 東é'), maxLength: 150 }).map((cell) => text('words', cell)),
      fc.integer().map((figure) => figures('figure', String(figure))),
    );
    fc.assert(
      fc.property(fc.array(column, { minLength: 1, maxLength: 20 }), fc.integer({ min: 40, max: 200 }), (all, room) => {
        const table = fitTable(all, room);
        expect(Math.max(...table.split('\n').map(stringWidth))).toBeLessThanOrEqual(room);
        for (const { cells } of all.filter(({ isFigure }) => isFigure)) expect(table).toContain(cells[0]);
      }),
      { seed: 19 },
    );
  });
});
