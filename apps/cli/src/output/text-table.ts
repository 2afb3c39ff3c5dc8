import { type Cell, type Column, isNumeric, type Row, type RowChange } from '@rollbook/declarations';
import stringWidth from 'string-width';
import { printable, withThousands } from './streams';

type Columns = Readonly<Record<string, Column>>;

const widthOf = (text: string): number => (/^[ -~]*$/.test(text) ? text.length : stringWidth(text));

function cellText(cell: Cell | undefined, { kind }: Column): string {
  if (cell === null || cell === undefined) return '';
  if (typeof cell === 'boolean') return cell ? 'yes' : 'no';
  return kind === 'money' ? withThousands(cell) : printable(String(cell));
}

/** Figures line up on the right. A column with nothing in it is left out. */
function layOut(columns: Columns, cells: readonly (readonly string[])[]): string {
  const shown = Object.entries(columns)
    .map(([name, column], index) => {
      const widest = cells.reduce((width, row) => Math.max(width, widthOf(row[index] ?? '')), 0);
      return { name, index, right: isNumeric(column), width: Math.max(widest, name.length), empty: widest === 0 };
    })
    .filter(({ empty }) => !empty || cells.length === 0);
  const line = (textOf: (column: (typeof shown)[number]) => string): string =>
    shown
      .map((column) => {
        const text = textOf(column);
        const padding = ' '.repeat(column.width - widthOf(text));
        return column.right ? padding + text : text + padding;
      })
      .join('  ')
      .trimEnd();
  const body = cells.map((row) => line(({ index }) => row[index] ?? ''));
  return [line(({ name }) => name), line(({ width }) => '-'.repeat(width)), ...body].join('\n');
}

const fractionWidth = (digits: string): number => (digits.includes('.') ? digits.length - digits.indexOf('.') : 0);

/** Pads figures on the right, so that their points stand in line. */
function onThePoint(figures: readonly string[]): string[] {
  const widest = figures.reduce((width, figure) => Math.max(width, fractionWidth(figure)), 0);
  return figures.map((figure) => figure && figure + ' '.repeat(widest - fractionWidth(figure)));
}

export function textTable(columns: Columns, rows: readonly Row[]): string {
  const byColumn = Object.entries(columns).map(([name, column]) => {
    const texts = rows.map((row) => cellText(row[name], column));
    return isNumeric(column) ? onThePoint(texts) : texts;
  });
  return layOut(
    columns,
    rows.map((_, index) => byColumn.map((texts) => texts[index] ?? '')),
  );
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
  const cells = changes.map((change) => [
    kindOfChange(change),
    ...Object.entries(columns).map(([name, column]) => changeText(change, name, column)),
  ]);
  return layOut({ row: { kind: 'text', description: 'What happens to the row.' }, ...columns }, cells);
}
