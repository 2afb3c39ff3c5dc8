import { type IsoDate, Refusal } from '@rollbook/conventions';
import { column, day, Field, Optional, readFields, text } from '@rollbook/declarations';
import { type Principal } from '../access/roles';
import { type Ledger } from '../ledger/ledger';
import { type Signature } from '../signing/keys';
import { showView, type Table } from './show-view';
import { type TimesInput } from './as-known';

export class LevelFileKeys {
  @Field(day(), 'The day whose published levels to write.')
  date!: IsoDate;

  @Optional(text(), 'One benchmark. Default: all.')
  benchmark?: string;
}

export interface LevelFileRequest extends Pick<TimesInput, 'knownAt'> {
  readonly date: string;
  readonly benchmark?: string;
}

export interface LevelFile extends Table {
  /** The signature of the rows as CSV, where a signing key is set. */
  readonly signature?: Signature;
}

const HEAD_COLUMNS = {
  headPosition: column.position('The end of the log when the file was written.'),
  headHash: column.text('The hash of that event, for "rollbook verify --head".'),
};

/** A day's published levels with the head hash. Whoever may read those levels may have it. */
export async function levelFile(ledger: Ledger, principal: Principal, request: LevelFileRequest): Promise<LevelFile> {
  const { date, benchmark } = readFields(LevelFileKeys, { date: request.date, benchmark: request.benchmark });
  const { knownAt } = request;
  const table = await showView(ledger, principal, {
    view: 'published-levels',
    keys: { benchmark },
    asOf: date,
    knownAt,
  });
  const levels = table.rows.filter((row) => row.date === date);
  if (levels.length === 0) {
    const message = `No level is published for ${date}. Run publish-levels through that date first.`;
    throw new Refusal('not-published', message, { field: 'date' });
  }
  const head = { headPosition: table.knownAt, headHash: await ledger.hashAt(table.knownAt) };
  return { ...table, columns: { ...table.columns, ...HEAD_COLUMNS }, rows: levels.map((row) => ({ ...row, ...head })) };
}
