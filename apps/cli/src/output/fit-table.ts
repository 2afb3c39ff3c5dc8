import stringWidth from 'string-width';
import wrapAnsi from 'wrap-ansi';

const GAP = '  ';
/** Text is wrapped no narrower than this. Past that, the table is cut into parts. */
const NARROWEST_TEXT = 18;

export interface TextColumn {
  readonly heading: string;
  readonly cells: readonly string[];
  /** Figures line up on the right, and are never wrapped. */
  readonly isFigure: boolean;
}

interface SizedColumn extends TextColumn {
  readonly width: number;
}

const widthOf = (text: string): number => (/^[ -~]*$/.test(text) ? text.length : stringWidth(text));

const totalWidth = (columns: readonly SizedColumn[]): number =>
  columns.reduce((total, { width }) => total + width + GAP.length, -GAP.length);

function sized(column: TextColumn): SizedColumn {
  return {
    ...column,
    width: column.cells.reduce((width, cell) => Math.max(width, widthOf(cell)), column.heading.length),
  };
}

function narrowedTo(most: number, column: SizedColumn): SizedColumn {
  return column.isFigure ? column : { ...column, width: Math.min(column.width, Math.max(most, column.heading.length)) };
}

/** Narrows the widest text columns, as little as will do. */
function narrowed(columns: readonly SizedColumn[], room: number): readonly SizedColumn[] {
  let fitted = columns;
  for (let most = room; totalWidth(fitted) > room && most >= NARROWEST_TEXT; most--) {
    fitted = columns.map((column) => narrowedTo(most, column));
  }
  return fitted;
}

/** Cuts a wide table into parts that fit. Each starts with the first column, so that its rows can be told apart. */
function partsOf([first, ...others]: readonly SizedColumn[], room: number): SizedColumn[][] {
  if (!first) return [];
  const parts = [[first]];
  for (const column of others) {
    const part = parts.at(-1) ?? [];
    if (part.length === 1 || totalWidth(narrowed([...part, column], room)) <= room) part.push(column);
    else parts.push([first, column]);
  }
  return parts;
}

function padded(text: string, { width, isFigure }: SizedColumn): string {
  const padding = ' '.repeat(Math.max(0, width - widthOf(text)));
  return isFigure ? padding + text : text + padding;
}

/** One row, on as many lines as its longest cell needs. */
function rowText(columns: readonly SizedColumn[], cellOf: (column: SizedColumn) => string): string {
  const cells = columns.map((column) => {
    const text = cellOf(column);
    return widthOf(text) > column.width ? wrapAnsi(text, column.width, { hard: true }).split('\n') : [text];
  });
  const height = Math.max(...cells.map((lines) => lines.length));
  const lineAt = (line: number): string =>
    columns
      .map((column, at) => padded(cells[at]?.[line] ?? '', column))
      .join(GAP)
      .trimEnd();
  return Array.from({ length: height }, (_, line) => lineAt(line)).join('\n');
}

function partText(columns: readonly SizedColumn[]): string {
  const body = (columns[0]?.cells ?? []).map((_, row) => rowText(columns, ({ cells }) => cells[row] ?? ''));
  const [headings, rules] = [
    rowText(columns, ({ heading }) => heading),
    rowText(columns, ({ width }) => '-'.repeat(width)),
  ];
  return [headings, rules, ...body].join('\n');
}

/** Lays out a table within a width, and loses nothing: text wraps, and columns that still do not fit go below. */
export function fitTable(columns: readonly TextColumn[], room: number): string {
  return partsOf(columns.map(sized), room)
    .map((part) => partText(narrowed(part, room)))
    .join('\n\n');
}
