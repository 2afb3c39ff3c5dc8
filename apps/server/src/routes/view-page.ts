import { type Table } from '@rollbook/back-office';
import { type Paging, type TablePage } from '@rollbook/client';
import { Refusal } from '@rollbook/conventions';
import { addressWith, linkTo } from './page-links';

/** Proxies refuse an answer whose headers pass a few kilobytes. */
const LONGEST_NOTES_HEADER = 2000;

/** A reader who did not ask for pages gets every row or a refusal, never a part that could pass for the whole. */
export function pageOf(table: Table, { offset = 0, limit }: Paging, maxRows: number, url: string): TablePage {
  const total = table.rows.length;
  if (limit === undefined && total - offset > maxRows) {
    const message = `${table.name} has ${total} rows, past the limit of ${maxRows} in one answer. Narrow its keys, or set limit and follow the Link header.`;
    throw new Refusal('too-many-rows', message, { field: 'limit' });
  }
  const end = offset + Math.min(limit ?? maxRows, maxRows);
  // The next page is held at the same two times, so that later writes cannot shift it.
  const next = end < total ? addressWith(url, { asOf: table.asOf, knownAt: table.knownAt, offset: end }) : null;
  return { ...table, rows: table.rows.slice(offset, end), total, next };
}

/** A JSON array, percent-encoded, since notes quote users' text. */
function notesHeader(notes: readonly string[]): string {
  const encoded = (list: readonly string[]): string => encodeURIComponent(JSON.stringify(list));
  const fitting: string[] = [];
  for (const note of notes) {
    if (encoded([...fitting, note]).length > LONGEST_NOTES_HEADER) {
      return encoded([...fitting, `Ask with format=table for ${notes.length - fitting.length} more.`]);
    }
    fitting.push(note);
  }
  return encoded(fitting);
}

export function pageHeaders({ notes, total, next }: TablePage): Record<string, string | number> {
  return {
    'rollbook-total': total,
    ...(notes.length > 0 && { 'rollbook-notes': notesHeader(notes) }),
    ...(next !== null && linkTo(next)),
  };
}
