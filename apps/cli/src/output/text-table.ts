import { type Cell, type Column, isNumeric, type Row, type RowChange } from '@rollbook/declarations';
import { fitTable } from './fit-table';
import { printable, terminalWidth, withThousands } from './streams';

type Columns = Readonly<Record<string, Column>>;

function cellText(cell: Cell | undefined, { kind }: Column): string {
  if (cell === null || cell === undefined) return '';
  if (typeof cell === 'boolean') return cell ? 'yes' : 'no';
  return kind === 'money' ? withThousands(cell) : printable(String(cell));
}

/** A column with nothing in it is left out. */
function layOut(columns: Columns, cellsOf: (name: string, column: Column) => readonly string[]): string {
  const shown = Object.entries(columns)
    .map(([heading, column]) => ({ heading, cells: cellsOf(heading, column), isFigure: isNumeric(column) }))
    .filter(({ cells }) => cells.length === 0 || cells.some((cell) => cell !== ''));
  return fitTable(shown, terminalWidth());
}

const fractionWidth = (digits: string): number => (digits.includes('.') ? digits.length - digits.indexOf('.') : 0);

/** Pads figures on the right, so that their points stand in line. */
function onThePoint(figures: readonly string[]): string[] {
  const widest = figures.reduce((width, figure) => Math.max(width, fractionWidth(figure)), 0);
  return figures.map((figure) => figure && figure + ' '.repeat(widest - fractionWidth(figure)));
}

export function textTable(columns: Columns, rows: readonly Row[]): string {
  return layOut(columns, (name, column) => {
    const texts = rows.map((row) => cellText(row[name], column));
    return isNumeric(column) ? onThePoint(texts) : texts;
  });
}

export function kindOfChange({ before, after }: RowChange): string {
  if (before && after) return 'changed';
  return after ? 'added' : 'removed';
}

/** A cell that changed reads "old -> new". */
function changeText({ before, after }: RowChange, name: string, column: Column): string {
  const [was, is] = [cellText(before?.[name], column), cellText(after?.[name], column)];
  if (!before || !after || was === is) return is || was;
  return `${was || 'none'} -> ${is || 'none'}`;
}

export function changesTable(columns: Columns, changes: readonly RowChange[]): string {
  const kind: Column = { kind: 'text', description: 'What happens to the row.' };
  return layOut({ row: kind, ...columns }, (name, column) =>
    changes.map((change) => (column === kind ? kindOfChange(change) : changeText(change, name, column))),
  );
}
