/** The reader slows with the square of a sheet's length and in the end overflows the stack, so it gets this many at a time. */
export const ROWS_A_BATCH = 20_000;

/** A sheet as several, each with its rows numbered from 1. A batch in which no row is stored is undefined. */
export function sheetBatches(sheetXml: string): (string | undefined)[] {
  const starts = new Map<number, number>();
  for (const { 1: row, index } of sheetXml.matchAll(/<(?:\w+:)?row(?: [^<>]*?)? r="(\d+)"/g)) {
    const batch = Math.floor((Number(row) - 1) / ROWS_A_BATCH);
    if (!starts.has(batch)) starts.set(batch, index);
  }
  const end = sheetXml.search(/<\/(?:\w+:)?sheetData>/);
  if (end < 0 || Math.max(0, ...starts.keys()) === 0) return [sheetXml];
  const cuts = [...starts.values(), end];
  const batches: (string | undefined)[] = [];
  [...starts.keys()].forEach((batch, at) => {
    const rows = sheetXml
      .slice(cuts[at], cuts[at + 1])
      .replace(
        /(<[^<>]*? r="[A-Z]*)(\d+)/g,
        (_, tag: string, row: string) => `${tag}${Number(row) - batch * ROWS_A_BATCH}`,
      );
    batches[batch] = sheetXml.slice(0, cuts[0]) + rows + sheetXml.slice(end);
  });
  return batches;
}
