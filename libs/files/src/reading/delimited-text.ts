import { Refusal } from '@rollbook/conventions';
import { CsvError, parse } from 'csv-parse/sync';
import { looksLikeDate } from '../cells/dates';
import { looksLikeNumber } from '../cells/numbers';
import { requireTableSize } from '../limits';
import { occurrences } from './decode-text';
import { hasContent, type Sheet, type SheetRow } from './sheet';

/** The earlier wins a tie, since a comma may be a decimal mark and the others may not. */
const DELIMITERS = ['\t', ';', '|', ','];
const SAMPLE_LINES = 200;
const SAMPLE_CHARACTERS = 100_000;

/** How well a delimiter cuts the first lines into dates and numbers, and the width that it gives the last. */
function trial(sample: readonly string[], delimiter: string) {
  const rows = sample.map((line) => line.split(delimiter)).filter((cells) => cells.length > 1);
  const values = rows.flat().filter((cell) => looksLikeNumber(cell.trim()) || looksLikeDate(cell.trim()));
  const isIncidental = delimiter !== ',' && rows.length < sample.length / 10;
  return { delimiter, score: isIncidental ? -1 : rows.length + values.length, width: rows.at(-1)?.length ?? 1 };
}

function findDelimiter(text: string) {
  const sample = text
    .slice(0, SAMPLE_CHARACTERS)
    .replace(/"[^"]*"/g, '0')
    .split('\n', SAMPLE_LINES)
    .filter((line) => line.trim() !== '');
  return DELIMITERS.map((delimiter) => trial(sample, delimiter)).reduce((best, next) =>
    next.score > best.score ? next : best,
  );
}

function parseRecords(text: string, delimiter: string, width: number): string[][] {
  // The parser is slow on each record that is not as wide as the first, so a title must not come first.
  const leader = `${'-'.concat(delimiter).repeat(width - 1)}-\n`;
  const options = { delimiter, record_delimiter: '\n', relax_column_count: true, relax_quotes: true, trim: true };
  try {
    return parse(leader + text, options).slice(1);
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const unbalanced = text.split('\n').findIndex((line) => occurrences(line, '"') % 2 === 1) + 1;
    const message = 'A quotation mark is out of place. Put the whole cell in quotes, and double any inside it.';
    throw new Refusal('bad-quotes', message).atLine(unbalanced || Number(error.lines) - 1);
  }
}

/** CSV, TSV and their kin. */
export function readDelimitedText(text: string): Sheet {
  const lineCount = occurrences(text, '\n');
  requireTableSize({ rows: lineCount });
  const { delimiter, width } = findDelimiter(text);
  requireTableSize({ columns: width, cells: lineCount + occurrences(text, delimiter) });
  const rows: SheetRow[] = [];
  let line = 1;
  for (const record of parseRecords(text, delimiter, width)) {
    requireTableSize({ columns: record.length });
    const row = { line, cells: record.map((cell) => cell.trim()) };
    if (hasContent(row)) rows.push(row);
    line = record.reduce((next, cell) => next + occurrences(cell, '\n'), line + 1);
  }
  return { delimiter, rows };
}
