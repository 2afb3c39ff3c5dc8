import { parseJson, Refusal } from '@rollbook/conventions';
import { isRecord } from '@rollbook/declarations';
import { type SheetCell } from '../cells/cell';
import { requireTableSize } from '../limits';
import { type Pace } from '../pace';
import { hasContent, type Sheet, type SheetRow } from './sheet';

const STARTS_AS_ROWS = /^\s*(?:\[\s*[[{\]]|\{\s*["}])/;
const STARTS_AS_LINES = /^\s*\{.*\}[ \t]*\n\s*\{/;
/** A string, a bracket or the end of a line: all that it takes to find where each row starts and ends. */
const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"|[[\]{}\n]/g;

export const isJson = (text: string): boolean => STARTS_AS_ROWS.test(text);

const notRows = (fault: string): Refusal =>
  new Refusal('unknown-format', `The file is JSON, but ${fault}. It needs one array, with an object for each row.`);

function cellOf(value: unknown): SheetCell {
  if (typeof value === 'number') return value;
  return typeof value === 'string' ? value.trim() : value === null ? '' : JSON.stringify(value);
}

/** The items of the one array, wherever it lies. Each is parsed by itself, as the whole would hold up a server. */
async function itemsIn(text: string, pace: Pace): Promise<{ line: number; item: unknown }[]> {
  const items: { line: number; item: unknown }[] = [];
  const open: { bracket: string; index: number; line: number }[] = [];
  const arrays = new Set<number>();
  let [line, outside, end] = [1, '', 0];
  await pace.each(text.matchAll(TOKEN), ({ 0: token, index }) => {
    if (token === '\n') line++;
    if (token === '[' || token === '{') open.push({ bracket: token, index, line });
    const start = token === ']' || token === '}' ? open.pop() : undefined;
    if (!start || open.length === 0 || open.findIndex(({ bracket }) => bracket === '[') !== open.length - 1) return;
    const item = parseJson(text.slice(start.index, index + 1));
    if (item === undefined) throw notRows('this row of it is not valid').atLine(start.line);
    requireTableSize({ rows: items.push({ line: start.line, item }) });
    arrays.add(open.at(-1)?.index ?? 0);
    [outside, end] = [`${outside}${text.slice(end, start.index)}0`, index + 1];
  });
  if (parseJson(outside + text.slice(end)) === undefined) throw notRows('it is cut short or not valid');
  if (arrays.size !== 1) throw notRows(arrays.size === 0 ? 'it holds no rows' : 'it holds several arrays of rows');
  return items;
}

/** JSON Lines: one row on each line. */
async function linesIn(text: string, pace: Pace): Promise<{ line: number; item: unknown }[]> {
  const items: { line: number; item: unknown }[] = [];
  await pace.each(text.matchAll(/^.*$/gm), ([each], at) => {
    if (each.trim() === '') return;
    const item = parseJson(each);
    if (!isRecord(item)) throw notRows('this row of it is not valid').atLine(at + 1);
    requireTableSize({ rows: items.push({ line: at + 1, item }) });
  });
  return items;
}

/** An array of objects, whose keys are the headings, or of arrays. Rows that share a line are numbered in their order. */
export async function readJsonRows(text: string, pace: Pace): Promise<Sheet> {
  const items = await (STARTS_AS_LINES.test(text) ? linesIn : itemsIn)(text, pace);
  const sharesLines = items.length > 1 && items[0]?.line === items[1]?.line;
  const columns = new Map<string, number>();
  const rows: SheetRow[] = [];
  await pace.each(items.entries(), ([at, { line, item }]) => {
    const cells = Array.isArray(item) ? item.map(cellOf) : [];
    for (const [key, value] of isRecord(item) ? Object.entries(item) : []) {
      if (!columns.has(key)) requireTableSize({ columns: columns.set(key, columns.size).size });
      cells[columns.get(key) ?? 0] = cellOf(value);
    }
    requireTableSize({ columns: cells.length, cells: cells.length * items.length });
    const row = { line: sharesLines ? at + 1 : line, cells: Array.from(cells, (cell?: SheetCell) => cell ?? '') };
    if (hasContent(row)) rows.push(row);
  });
  if (columns.size > 0) rows.unshift({ line: 0, cells: [...columns.keys()] });
  return { rows };
}
