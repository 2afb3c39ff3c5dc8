import { Inject, Injectable } from '@nestjs/common';
import { BackOffice } from '@rollbook/back-office';
import { type Sheet, type Stamp } from '@rollbook/client';
import { column, type Row } from '@rollbook/declarations';
import { csvChunks, writeXlsx } from '@rollbook/files';
import { type FastifyReply } from 'fastify';
import { slicesOf } from '../http/slices';
import { MEDIA_TYPES } from './media-types';
import { type DownloadParameters } from './parameters';

export const STAMP_COLUMNS = {
  asOf: column.date('The business date as of which this was read.'),
  knownAt: column.position('The end of the log as it was read.'),
  headHash: column.text('The hash of that event, for "rollbook verify --head".'),
};

/** Something that was read from the ledger, in the forms in which it can be sent. */
export interface Downloadable extends Omit<Stamp, 'headHash'> {
  /** The start of its file's name. */
  readonly name: string;
  /** As JSON. Where it is left out, the JSON is the sheet's rows. */
  readonly json?: object;
  readonly sheet: () => Sheet;
}

async function withStamp({ name, columns, rows }: Sheet, stamp: Stamp, signal: AbortSignal): Promise<Sheet> {
  const stamped: Row[] = [];
  for await (const slice of slicesOf(rows, signal)) stamped.push(...slice.map((row) => ({ ...row, ...stamp })));
  return { name, columns: { ...columns, ...STAMP_COLUMNS }, rows: stamped };
}

async function fileOf({ name, columns, rows }: Sheet, asked: DownloadParameters, signal: AbortSignal): Promise<Buffer> {
  if (asked.format === 'xlsx') return writeXlsx(name, columns, rows, { signal });
  const parts: Buffer[] = [];
  for await (const text of csvChunks(columns, rows, { forExcel: asked.excel, signal })) parts.push(Buffer.from(text));
  return Buffer.concat(parts);
}

/** Sends what was read as JSON or as a file. Its stamp is always in the headers, and in the body where that is asked for. */
@Injectable()
export class Downloads {
  constructor(@Inject(BackOffice) private readonly backOffice: BackOffice) {}

  /** Sets the headers, and gives the body. */
  async answer(reply: FastifyReply, reading: Downloadable, asked: DownloadParameters): Promise<object> {
    const { name, asOf, knownAt, json } = reading;
    const { format = 'json' } = asked;
    const { signal } = reply.request.cancellation;
    const stamp = { asOf, knownAt, headHash: await this.backOffice.hashAt(knownAt) };
    void reply.headers({ 'rollbook-as-of': asOf, 'rollbook-known-at': knownAt, 'rollbook-head-hash': stamp.headHash });
    const isJson = format === 'json' || format === 'table';
    if (!isJson || asked.stamp) {
      const fileName = `${name}-${asOf}${asked.stamp ? `-event-${knownAt}` : ''}.${isJson ? 'json' : format}`;
      void reply.header('content-disposition', `attachment; filename="${fileName}"`);
    }
    if (isJson && json) return asked.stamp ? { ...json, stamp } : json;

    let sheet = reading.sheet();
    if (asked.stamp) sheet = await withStamp(sheet, stamp, signal);
    if (isJson) return sheet.rows;
    // The stamp is in the rows, so a file with no rows gets one that holds only the stamp.
    if (asked.stamp && sheet.rows.length === 0) sheet = { ...sheet, rows: [{ ...stamp }] };
    void reply.type(format === 'csv' ? `${MEDIA_TYPES.csv}; charset=utf-8` : MEDIA_TYPES.xlsx);
    return fileOf(sheet, asked, signal);
  }
}
