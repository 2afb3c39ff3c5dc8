import { parseJson, Refusal, startsLikeJson } from '@rollbook/conventions';
import { textOf } from '../cells/cell';
import { requireFileSize, requireTableSize } from '../limits';
import { decodeText, occurrences } from './decode-text';
import { refuseMarkup, requireNotBinary } from './file-formats';

const HEADING =
  /^(?:(?:reference|ref\.?|legal|short|long)[ _]?)?(?:names?|(?:entity|company|constituent|issuer|obligor)(?:[ _]?names?)?|entities|companies|constituents|issuers|obligors|tickers?):?$/i;
const QUOTED = /^"([^"]*(?:""[^"]*)*)"$/;
const SEVERAL_CELLS = /[;\t]|^"[^"]*" *,|,"/;
/** One name may have a comma with no space after it, but where every line has, the commas part cells. */
const TIGHT_COMMA = /,(?!\s|(?:ltd|limited|inc|llc|plc)\b)/i;
const SEPARATORS = ',;\t ';

/** A spreadsheet ends each line with a separator for every empty column that it once used. */
function withoutEmptyCells(line: string): string {
  let end = line.length;
  while (end > 0 && SEPARATORS.includes(line.charAt(end - 1))) end--;
  return line.slice(0, end).trim();
}

function itemOn(line: number, text: string, isTable: boolean): unknown {
  if (startsLikeJson(text)) {
    const item = parseJson(text);
    if (item !== undefined) return item;
    throw new Refusal('invalid-field', 'This starts like JSON, but is not valid JSON.').atLine(line);
  }
  const quoted = QUOTED.exec(text)?.[1];
  if (quoted !== undefined) return textOf(quoted.replaceAll('""', '"'));
  if (!isTable && !SEVERAL_CELLS.test(text)) return textOf(text);
  const message =
    'The line has several cells. Keep one column, write decimals with a point, and put quotes round a name that holds a separator.';
  throw new Refusal('too-many-cells', message).atLine(line);
}

/**
 * Reads a list: one value a line, as typed or as a spreadsheet saves one column, or else JSON.
 * Set `splitsAtCommas` where the caller will part each line at its commas.
 */
export function readListFile(bytes: Uint8Array, { splitsAtCommas = false } = {}): unknown[] {
  requireFileSize(bytes.length);
  requireNotBinary(bytes, 'text with one value a line');
  const content = decodeText(bytes);
  refuseMarkup(content);
  requireTableSize({ rows: occurrences(content, '\n') });
  const json = startsLikeJson(content) ? parseJson(content) : undefined;
  if (json !== undefined) return [json].flat();

  const lines = content
    .split('\n')
    .map((text, index) => ({ line: index + 1, text: withoutEmptyCells(text) }))
    .filter(({ text }) => text !== '');
  const isTable = !splitsAtCommas && lines.length > 1 && lines.every(({ text }) => TIGHT_COMMA.test(text));
  const items = lines.flatMap(({ line, text }) => itemOn(line, text, isTable));
  return typeof items[0] === 'string' && HEADING.test(items[0]) ? items.slice(1) : items;
}
