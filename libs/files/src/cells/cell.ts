/** Trimmed text, or a number where a workbook stored one. A workbook's dates arrive as YYYY-MM-DD. */
export type SheetCell = string | number;

const NO_VALUE = /^(?:|[-–—.]|--|n\/?a|n\.a\.|nan|null|nd|#n\/a(?: .*)?|#nv|#n\/d)$/i;
const LONGEST_LABEL = 300;

/** Empty, or one of the marks that vendors put where they have no value. */
export function isBlank(cell: SheetCell): boolean {
  return typeof cell === 'string' && NO_VALUE.test(cell);
}

/** The text of a cell, less the apostrophe that keeps a spreadsheet from reading it as a formula. */
export function textOf(cell: SheetCell): string {
  return String(cell)
    .normalize('NFC')
    .replace(/^'(?=[=+\-@])/, '');
}

/** What is left of a heading when case, spacing, accents and punctuation are set aside. */
export function headingKey(cell: SheetCell): string {
  return String(cell)
    .normalize('NFKD')
    .toLowerCase()
    .replace(/%|percent/g, 'pct')
    .replaceAll('€', 'e')
    .replace(/[^\p{L}\p{N}]/gu, '');
}

/** The words of a heading or label, in lower case with one space between: "tradeDate_(UTC)" gives "trade date utc". */
export function wordsIn(cell: SheetCell): string {
  return String(cell)
    .slice(0, LONGEST_LABEL)
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim();
}
