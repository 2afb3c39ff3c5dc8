import { type Table } from '@rollbook/back-office';
import { type Paging, type TablePage } from '@rollbook/client';
import { Refusal } from '@rollbook/conventions';
import { writeCsv, writeXlsx } from '@rollbook/files';
import { type FastifyReply, type FastifyRequest } from 'fastify';
import { HttpRefusal } from '../http/problems';
import { type RowFormat } from './parameters';

export const MEDIA_TYPES = {
  json: 'application/json',
  csv: 'text/csv',
  xlsx: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
} as const;

/** Proxies refuse an answer whose headers pass a few kilobytes. */
const LONGEST_NOTES_HEADER = 2000;

export function acceptedFormat(request: FastifyRequest): RowFormat {
  const preferred = request.type(Object.values(MEDIA_TYPES));
  const format = (['json', 'csv', 'xlsx'] as const).find((each) => MEDIA_TYPES[each] === preferred);
  if (format) return format;
  throw new HttpRefusal(406, 'not-acceptable', `Accept must allow one of ${Object.values(MEDIA_TYPES).join(', ')}.`);
}

/** The same request from another row on, held at the table's two times so that later writes cannot shift its pages. */
function pathFrom(offset: number, { name, asOf, knownAt }: Table, url: string): string {
  const query = new URLSearchParams(/\?(.*)/.exec(url)?.[1]);
  query.set('asOf', asOf);
  query.set('knownAt', String(knownAt));
  query.set('offset', String(offset));
  return `/v1/views/${name}?${query.toString()}`;
}

/** A reader who did not ask for pages gets every row or a refusal, never a part that could pass for the whole. */
export function pageOf(table: Table, { offset = 0, limit }: Paging, maxRows: number, url: string): TablePage {
  const total = table.rows.length;
  if (limit === undefined && total - offset > maxRows) {
    const message = `${table.name} has ${total} rows, past the limit of ${maxRows} in one answer. Narrow its keys, or set limit and follow the Link header.`;
    throw new Refusal('too-many-rows', message, { field: 'limit' });
  }
  const end = offset + Math.min(limit ?? maxRows, maxRows);
  const next = end < total ? pathFrom(end, table, url) : null;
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

export async function sendPage(reply: FastifyReply, page: TablePage, format: RowFormat): Promise<void> {
  const { name, asOf, knownAt, columns, rows, notes, total, next } = page;
  void reply.headers({
    vary: 'Accept',
    'rollbook-as-of': asOf,
    'rollbook-known-at': knownAt,
    'rollbook-total': total,
    ...(notes.length > 0 && { 'rollbook-notes': notesHeader(notes) }),
    ...(next !== null && { link: `<${next}>; rel="next"` }),
  });
  if (format === 'table' || format === 'json') return void reply.send(format === 'table' ? page : rows);
  const file = format === 'csv' ? writeCsv(columns, rows) : await writeXlsx(name, columns, rows);
  void reply
    .type(format === 'csv' ? `${MEDIA_TYPES.csv}; charset=utf-8` : MEDIA_TYPES.xlsx)
    .header('content-disposition', `attachment; filename="${name}-${asOf}.${format}"`)
    .send(file);
}
