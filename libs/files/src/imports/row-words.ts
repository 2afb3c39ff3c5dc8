import { getOrCreate, listed } from '@rollbook/conventions';
import { echo } from '@rollbook/declarations';
import { wordsIn } from '../cells/cell';
import { type DealWord, dealWordIn } from '../names/deal-words';
import { type SheetRow } from '../reading/sheet';
import { topicOf } from '../tables/column-topics';
import { findColumns, ignoreFlag, textAt } from '../tables/named-columns';
import { doubtColumns } from '../tables/other-columns';
import { type Reading } from './reading';

export const STATUS_HEADINGS = { status: ['status'], action: ['action'] };

/** Statistical agencies mark a normal, revised or missing value with one letter. */
const OBSERVATION_STATUS = /^obs.?status$/i;

const YES = /^(?:y|yes|true|1|x)$/i;
const NO = /^(?:n|no|false|0)$/i;

/** Under a heading such as Cancelled or Active, yes and no say whether the row stands. */
function answerUnder(heading: string, text: string): DealWord | undefined {
  const asked = dealWordIn(wordsIn(heading).replace(/^is | (?:flag|y n)$/g, ''));
  if (asked === 'cancelled') return YES.test(text) ? 'cancelled' : NO.test(text) ? 'ordinary' : undefined;
  // A trade that is no longer active may have been cancelled or unwound.
  return /^(?:is )?active/.test(wordsIn(heading)) && YES.test(text) ? 'ordinary' : undefined;
}

export interface RowWord {
  readonly word: DealWord;
  /** For messages: The column "Status" has "Cancelled". */
  readonly evidence: string;
  readonly ignoreFlag: string;
}

/**
 * Takes every column of statuses, actions or types of product, and gives a reader of what they say of a row beyond that it
 * is an ordinary one. A column with a word that is not among those `understood` is in doubt.
 */
export function rowWords(reading: Reading, understood: readonly DealWord[]): (row: SheetRow) => RowWord[] {
  const { table } = reading;
  const speaking = table.freeColumns.filter((column) => {
    const topic = topicOf(table, column);
    const holdsDealWords = table.sampleOf(column).every((cell) => dealWordIn(String(cell)) !== undefined);
    return (
      topic === 'status' ||
      topic === 'action' ||
      (topic === undefined && holdsDealWords && /type|product|class/i.test(table.headings[column] ?? ''))
    );
  });
  const taken = [...new Set([...speaking, ...Object.values(findColumns(table, STATUS_HEADINGS))])];
  const words = new Map<string, DealWord | null>();
  const wordOf = (column: number, text: string): DealWord | undefined => {
    const word = getOrCreate(words, `${column} ${text}`, () => {
      return dealWordIn(reading.mapped(text)) ?? answerUnder(table.headings[column] ?? '', text) ?? null;
    });
    return word === 'ordinary' || (word && understood.includes(word)) ? word : undefined;
  };
  const doubt = (column: number, unknown: readonly string[]): void => {
    const known = listed(['live', ...understood.filter((word) => !['ended', 'other-product'].includes(word))], 'or');
    const example = JSON.stringify({ [unknown[0]?.slice(0, 80) ?? '']: 'WORD' });
    const why = `may change what a row means, and has ${listed(unknown.map(echo))}`;
    doubtColumns(table, [column], why, `Say what each means with --map '${example}', where WORD is ${known}`);
  };
  const columns = taken.filter((column) => {
    table.use(column, 'read', topicOf(table, column) === 'status' ? 'status' : 'action');
    const sample = table.sampleOf(column).map(String);
    if (OBSERVATION_STATUS.test(table.headings[column] ?? '') && sample.every((text) => /^[ARMHLQ]$/i.test(text)))
      return false;
    const unknown = sample.filter((text) => wordOf(column, text) === undefined);
    if (unknown.length > 0) doubt(column, unknown);
    return unknown.length === 0;
  });
  return (row) =>
    columns.flatMap((column) => {
      const text = textAt(row, column);
      const word = text === undefined ? 'ordinary' : wordOf(column, text);
      // The sample of a column with many different words may have missed this one.
      if (word === undefined) doubt(column, [text ?? '']);
      if (word === undefined || word === 'ordinary') return [];
      return { word, evidence: `The ${table.nameOf(column)} has ${echo(text)}`, ignoreFlag: ignoreFlag(table, column) };
    });
}

/** For kinds of file whose rows stand or are withdrawn. Gives the cause to skip a row, if it has one. */
export function withdrawnRows(reading: Reading): (row: SheetRow) => string | undefined {
  const wordsAt = rowWords(reading, ['cancelled']);
  return (row) => wordsAt(row)[0]?.evidence;
}
