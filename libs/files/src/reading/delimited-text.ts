import { Refusal } from '@rollbook/conventions';
import { CsvError, Parser } from 'csv-parse';
import { looksLikeDate } from '../cells/dates';
import { looksLikeNumber } from '../cells/numbers';
import { requireTableSize } from '../limits';
import { type Pace } from '../pace';
import { occurrences } from './decode-text';
import { hasContent, type Sheet, type SheetRow } from './sheet';

/** The earlier wins a tie, since a comma may be a decimal mark and the others may not. */
const DELIMITERS = ['\t', ';', '|', ','];
const SAMPLE_LINES = 200;
const SAMPLE_CHARACTERS = 20_000;
const BYTES_A_CHUNK = 16_384;

/** How well a delimiter cuts the first lines into dates and numbers, and the width that it gives the last. */
function trial(sample: readonly string[], delimiter: string) {
  const rows = sample.map((line) => line.split(delimiter)).filter((cells) => cells.length > 1);
  const values = rows.flat().filter((cell) => looksLikeNumber(cell.trim()) || looksLikeDate(cell.trim()));
  const isIncidental = delimiter !== ',' && rows.length < sample.length / 10;
  return { delimiter, score: isIncidental ? -1 : rows.length + values.length, width: rows.at(-1)?.length ?? 1 };
}

function findDelimiter(text: string, delimiters: readonly string[]) {
  const sample = text
    .slice(0, SAMPLE_CHARACTERS)
    .replace(/"[^"]*"/g, '0')
    .split('\n', SAMPLE_LINES)
    .filter((line) => line.trim() !== '');
  return delimiters
    .map((delimiter) => trial(sample, delimiter))
    .reduce((best, next) => (next.score > best.score ? next : best));
}

function* chunksOf(text: string): Generator<Buffer> {
  const bytes = Buffer.from(text);
  for (let at = 0; at < bytes.length; at += BYTES_A_CHUNK) yield bytes.subarray(at, at + BYTES_A_CHUNK);
}

async function* recordsIn(text: string, delimiter: string, width: number): AsyncGenerator<string[][]> {
  const parser = new Parser({
    delimiter,
    record_delimiter: '\n',
    relax_column_count: true,
    relax_quotes: true,
    trim: true,
  });
  // A fault is read from `errored`, as soon as it is found.
  parser.on('error', () => undefined);
  const parsed = (): string[][] => {
    const records: string[][] = [];
    for (let record: unknown; (record = parser.read()) !== null;) records.push(record as string[]);
    if (parser.errored) throw parser.errored;
    return records;
  };
  try {
    // The parser is slow on each record that is not as wide as the first, so a title must not come first.
    for (const chunk of chunksOf(`${'-'.concat(delimiter).repeat(width - 1)}-\n${text}`)) {
      parser.write(chunk);
      yield parsed();
    }
    yield (await parser.end().toArray()) as string[][];
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const unbalanced = text.split('\n').findIndex((line) => occurrences(line, '"') % 2 === 1) + 1;
    const message = 'A quotation mark is out of place. Put the whole cell in quotes, and double any inside it.';
    throw new Refusal('bad-quotes', message).atLine(unbalanced || Number(error.lines) - 1);
  }
}

/** CSV, TSV and their kin. A first line such as "sep=;", which Excel heeds, names the delimiter. */
export async function readDelimitedText(content: string, pace: Pace): Promise<Sheet> {
  const named = /^"?sep=([,;|\t])"?\n/i.exec(content);
  const text = named ? content.slice(named[0].length - 1) : content;
  const lineCount = occurrences(text, '\n');
  requireTableSize({ rows: lineCount });
  const { delimiter, width } = findDelimiter(text, named?.slice(1) ?? DELIMITERS);
  await pace.pause();
  requireTableSize({ columns: width, cells: lineCount + occurrences(text, delimiter) });
  const rows: SheetRow[] = [];
  // Line 0 is the record that is put before the text.
  let line = 0;
  for await (const records of recordsIn(text, delimiter, width)) {
    await pace.each(records, (record) => {
      requireTableSize({ columns: record.length });
      const row = { line, cells: record.map((cell) => cell.trim()) };
      if (line > 0 && hasContent(row)) rows.push(row);
      line = record.reduce((next, cell) => next + occurrences(cell, '\n'), line + 1);
    });
  }
  return { delimiter, rows };
}
