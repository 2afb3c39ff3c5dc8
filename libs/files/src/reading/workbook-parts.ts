import { buffer } from 'node:stream/consumers';
import type { Entry } from 'yauzl';
import { requireTableSize, requireUnpackedSize } from '../limits';

const LEAST_BYTES_A_PART = 65_536;
const BUILT_IN_PERCENT_FORMATS = ['9', '10'];

/** The XML files in a workbook. Their stated sizes are checked first, and unpacking stops at one that was understated. */
export async function unpackWorkbook(bytes: Uint8Array): Promise<Map<string, Buffer>> {
  const { fromBufferPromise } = await import('yauzl');
  const archive = await fromBufferPromise(Buffer.from(bytes), { lazyEntries: true, validateEntrySizes: true });
  const entries: Entry[] = [];
  let size = 0;
  for await (const entry of archive.eachEntry()) {
    requireUnpackedSize((size += Math.max(entry.uncompressedSize, LEAST_BYTES_A_PART)));
    if (/\.(?:xml|rels)$/.test(entry.fileName)) entries.push(entry);
  }
  const parts = new Map<string, Buffer>();
  for (const entry of entries) parts.set(entry.fileName, await buffer(await archive.openReadStreamPromise(entry)));
  return parts;
}

/** The cells of the rectangle that a sheet spans. The reader fills all of it, however few cells are stored. */
export function spanOf(sheetXml: string): number {
  let [rows, columns] = [0, 0];
  for (const [, letters = '', digits] of sheetXml.matchAll(/\sr\s*=\s*["']([^"'\d]{0,20})([^"']{0,400})["']/g)) {
    let column = 0;
    for (const letter of letters) column = column * 26 + letter.charCodeAt(0) - 64;
    rows = Math.max(rows, Number(digits) || (digits ? Infinity : 0));
    columns = Math.max(columns, column);
  }
  requireTableSize({ rows, columns });
  return rows * Math.max(columns, 1);
}

/** The numbers of the cell styles that show 0.0435 as 4.35%. */
export function percentStyles(stylesXml: string): Set<string> {
  const formatOf = (tag: string): string => /numFmtId="(\d+)"/.exec(tag)?.[1] ?? '';
  const showsPercent = (tag: string): boolean => tag.replace(/&quot;[^&]*&quot;|\\./g, '').includes('%');
  const custom = stylesXml.match(/<(?:\w+:)?numFmt [^<>]*>/g) ?? [];
  const formats = new Set([...BUILT_IN_PERCENT_FORMATS, ...custom.filter(showsPercent).map(formatOf)]);
  const styles = stylesXml.split('cellXfs')[1]?.match(/<(?:\w+:)?xf\b[^<>]*>/g) ?? [];
  return new Set(styles.flatMap((tag, number) => (formats.has(formatOf(tag)) ? [String(number)] : [])));
}

/** The reader drops two things that change a cell's meaning: an error, and a percent format. This puts both in the value. */
export function spellOutCells(sheetXml: string, percent: ReadonlySet<string>): string {
  const withErrors = sheetXml.replaceAll(' t="e"', ' t="str"');
  if (percent.size === 0) return withErrors;
  const numberCell = /<c ([^<>]*[^/<>])>(?:<f[^<>]*>(?:[^<]*<\/f>)?)?<v>[^<]+(?=<\/v>)/g;
  return withErrors.replace(numberCell, (cell, attributes: string) => {
    const isPercent = percent.has(/\bs="(\d+)"/.exec(attributes)?.[1] ?? '') && !/\bt="(?!n")/.test(attributes);
    return isPercent ? `${cell}%` : cell;
  });
}
