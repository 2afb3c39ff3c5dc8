import { column } from '@rollbook/declarations';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { MAX_FILE_BYTES } from '../limits';
import { lines, refusalOf } from '../testing/importing';
import { writeXlsx } from '../writing/write-xlsx';
import { readCommandFile } from './command-file';
import { decodeText } from './decode-text';
import { readSheets } from './read-sheets';

const rowsOf = async (content) =>
  (await readSheets(Buffer.from(content)))[0].rows.map(({ line, cells }) => [line, ...cells]);

describe('decodeText', () => {
  const text = 'Société,€5\n';
  it.each([
    ['UTF-8 with a mark', Buffer.from(`\ufeff${text}`)],
    ['UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['UTF-16 with no mark', Buffer.from(text, 'utf16le')],
    ['big-endian UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
    ['Windows-1252', Buffer.from('Société,\x805\r\n', 'latin1')],
  ])('reads %s', (_, bytes) => expect(decodeText(bytes)).toBe(text));

  it('refuses a mix of encodings, and another code page, naming the line', () => {
    const mixed = Buffer.concat([Buffer.from('Crédit\n', 'latin1'), Buffer.from('Société\n')]);
    expect(() => decodeText(mixed)).toThrow(/^Line 2: .*UTF-8/);
    expect(() => decodeText(Buffer.from([0xc1, 0xe0, 0xed, 0xea]))).toThrow(/^Line 1: .*UTF-8/);
  });
});

describe('readCommandFile', () => {
  it('numbers commands by their lines', () => {
    expect(readCommandFile(Buffer.from('\ufeff{"a":1}\r\n \r\n{"b":2}', 'utf16le'))).toEqual([
      { line: 1, input: { a: 1 } },
      { line: 3, input: { b: 2 } },
    ]);
  });

  it('lists the lines that are not JSON, up to a cap', () => {
    expect(() => readCommandFile(Buffer.from('{}\n{"a":\n{}\nno'))).toThrow(/2 bad rows:\nLine 2: .*\nLine 4: /);
    expect(() => readCommandFile(Buffer.from('no\n'.repeat(60)))).toThrow(/at least 50 bad rows:(\nLine .*){50}$/);
  });
});

describe('delimited text', () => {
  it('keeps line numbers past empty rows and cells of several lines', async () => {
    expect(await rowsOf(lines('a, b', '', ',', '"x\ny", "1,5"', 'z,2'))).toEqual([
      [1, 'a', 'b'],
      [4, 'x\ny', '1,5'],
      [6, 'z', '2'],
    ]);
  });

  it('tells decimal commas from delimiters, under titles that have commas', async () => {
    const rows = await rowsOf(lines('Rates, daily', 'Monday, 1 April', '2024-04-02;3,9', '2024-04-03;3,8'));
    expect(rows.at(-1)).toEqual([4, '2024-04-03', '3,8']);
  });

  it('names the line of a quote that is never closed', async () => {
    expect(await refusalOf(rowsOf(lines('a,b', '"x,1', 'y,2')))).toMatch(/^bad-quotes: Line 2/);
  });

  it.each([
    ['256 MiB', () => Buffer.alloc(MAX_FILE_BYTES + 1)],
    ['2000000 rows', () => '1\n'.repeat(2_000_001)],
    ['2000 columns', () => ','.repeat(2000)],
  ])('refuses more than %s', async (limit, content) => {
    expect(await refusalOf(rowsOf(content()))).toMatch(new RegExp(`^file-too-large: .*limit of ${limit}`));
  });
});

describe('workbooks', () => {
  const SHEET = 'xl/worksheets/sheet1.xml';
  const withRows = async (xml) => {
    const parts = unzipSync(await writeXlsx('Rates', { a: column.text('') }, []));
    const sheet = strFromU8(parts[SHEET]).replace(/<sheetData>.*<\/sheetData>/s, `<sheetData>${xml}</sheetData>`);
    return Buffer.from(zipSync({ ...parts, [SHEET]: strToU8(sheet) }));
  };
  /** Rewrites the size that the archive's directory gives for the sheet. */
  const statingSize = (archive, size) => {
    archive.writeUInt32LE(size, archive.lastIndexOf(SHEET) - 22);
    return archive;
  };

  it('keeps row numbers, results of formulas, and errors', async () => {
    const cells = '<c r="B3"><f>1/8</f><v>0.125</v></c><c r="C3" t="e"><v>#REF!</v></c>';
    expect(await rowsOf(await withRows(`<row r="3">${cells}</row>`))).toEqual([[3, '', 0.125, '#REF!']]);
  });

  it('keeps row numbers past long runs of empty rows', async () => {
    const numbers = [1, 20_000, 20_001, 60_002];
    const xml = numbers.map((row) => `<row r="${row}"><c r="A${row}"><v>${row}</v></c></row>`).join('');
    expect(await rowsOf(await withRows(xml))).toEqual(numbers.map((row) => [row, row]));
  });

  it('refuses one that would unpack past the limit, or that understates its size', async () => {
    const archive = await withRows('<row r="1"><c r="A1"><v>1</v></c></row>');
    expect(await refusalOf(rowsOf(statingSize(archive, 2 ** 30)))).toMatch(/^file-too-large: .*unpacks/);
    expect(await refusalOf(rowsOf(statingSize(archive, 10)))).toMatch(/^bad-workbook/);
  });

  it.each(['<row r="999999999"/>', '<row r="1000000"><c r="ZZ1000000"><v>1</v></c></row>'])(
    'refuses a small sheet that spans too much: %s',
    async (xml) => expect(await refusalOf(rowsOf(await withRows(xml)))).toMatch(/^file-too-large/),
  );

  it('says what to do with an xls', async () => {
    expect(await refusalOf(rowsOf([0xd0, 0xcf, 0x11, 0xe0, 0]))).toMatch(/Save it as xlsx or CSV/);
  });
});
