import { type MissingInputRow, type TypedValues } from './missing-input';

type Named = Pick<MissingInputRow, 'id' | 'name'>;

export interface Pasted {
  readonly values: TypedValues;
  /** What could not be placed. */
  readonly fault?: string;
}

const MOST_NAMED = 5;

/** Case, punctuation and the S before a series do not count: "cdx na ig S47 5y" is "CDX.NA.IG 47 5Y". */
function nameKey(name: string): string {
  const words = name.toLowerCase().replace(/\bs(?:eries)? ?(?=\d)/g, '');
  return words.match(/\d+(?:\.\d+)?|\p{L}+/gu)?.join(' ') ?? '';
}

function downFrom(start: number, cells: readonly string[], inputs: readonly Named[]): Pasted {
  const room = inputs.slice(start);
  if (cells.length > room.length) {
    const fault = `Nothing was pasted: there are ${cells.length} lines, and room for ${room.length} from that cell down.`;
    return { values: {}, fault };
  }
  return { values: Object.fromEntries(room.flatMap(({ id }, index) => (cells[index] ? [[id, cells[index]]] : []))) };
}

function byName(lines: readonly string[][], inputs: readonly Named[]): Pasted | undefined {
  const nameIn = (cells: readonly string[]): string => cells.slice(0, -1).join(' ');
  const values: Record<string, string> = {};
  const unplaced: string[] = [];
  let isAnyKnown = false;
  for (const cells of lines.filter((each) => each.at(-1))) {
    const key = nameKey(nameIn(cells));
    const [input, another] = inputs.filter(({ name }) => nameKey(name) === key);
    const isRepeated = lines.some((other) => other.at(-1) !== cells.at(-1) && nameKey(nameIn(other)) === key);
    isAnyKnown ||= input !== undefined;
    if (input && !another && !isRepeated) values[input.id] = cells.at(-1) ?? '';
    else unplaced.push(nameIn(cells) || cells.join(''));
  }
  if (!isAnyKnown) return undefined;
  if (unplaced.length === 0) return { values };
  const names = [...new Set(unplaced)];
  const more = names.length > MOST_NAMED ? ` and ${names.length - MOST_NAMED} more` : '';
  return {
    values,
    fault: `Not pasted, as no one row and value go with the name: ${names.slice(0, MOST_NAMED).join(', ')}${more}.`,
  };
}

/**
 * Places cells copied from a spreadsheet. One column goes down from the row at `start`. With more, the last is the value
 * and the others name its row, in any order. Undefined for a table that names no row, which is for the importer to read.
 */
export function placePasted(text: string, start: number, inputs: readonly Named[]): Pasted | undefined {
  const lines = text
    .replace(/[\r\n]+$/, '')
    .split(/\r\n|\r|\n/)
    .map((line) => line.split('\t').map((cell) => cell.trim()));
  if (lines.some((cells) => cells.length > 1)) return byName(lines, inputs);
  return downFrom(start, lines.flat(), inputs);
}
