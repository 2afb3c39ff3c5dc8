import { listed, Refusal } from '@rollbook/conventions';
import { echo } from '@rollbook/declarations';
import { headingKey, wordsIn } from '../cells/cell';
import { cellAt } from '../reading/sheet';
import { type ColumnTopic, topicOf } from './column-topics';
import { ignoreFlag, isCopyOf } from './named-columns';
import { type Table } from './table';

/** Headings that say who, where or when a row was entered, or what else it is called. */
const CLERICAL =
  /^(?:unnamed.*|(?:row|line|seq|sequence|serial)(?:no|num|number)?|no|nr|num|number|index|id|identifier|.*(?:comments?|notes?|remarks?|memo|source|url|link)|(?:entered|created|updated|modified|booked|approved|checked|input)by|user(?:id|name)?|.*time(?:stamp|utc)?|(?:created|updated|modified)(?:at|on)?)$/;
const CLERICAL_DATE =
  /^(?:date)?(?:last)?(?:publi|releas|load|download|creat|updat|modif|enter|entry|input|book|report|run|extract|retriev|execut|(?:real)?time|upload|import)/;

/** What a kind of file may leave unread. */
export interface Leaves {
  /** Set where a column that is not known may be left, unless it speaks of something that changes a row's meaning. */
  readonly unknown?: boolean;
  /** Headings that are plainly harmless in this kind of file, in lower case with nothing between the words. */
  readonly headings?: RegExp;
  /** The topics that change nothing in this kind of file. */
  readonly topics?: readonly ColumnTopic[];
}

/** Past an empty column, and ending before the data does. */
function isInSideTable(table: Table, column: number): boolean {
  const isGap = (at: number): boolean => !table.headings[at] && table.sampleOf(at).length === 0;
  const lastRead = Math.max(...table.assigned.values());
  const followsAGap = Array.from({ length: column }, (_, at) => at).some((at) => at > lastRead && isGap(at));
  const topic = topicOf(table, column);
  const mayChangeARow = topic === 'status' || topic === 'action' || topic === 'tranche' || topic === 'option';
  return followsAGap && !mayChangeARow && table.sampleRows.some((row) => cellAt(row, column) === '');
}

function isHarmless(table: Table, column: number, leaves: Leaves): boolean {
  if (table.sampleOf(column).length === 0 || isInSideTable(table, column)) return true;
  const [key, topic] = [headingKey(table.headings[column] ?? ''), topicOf(table, column)];
  const isKnown = CLERICAL.test(key) || leaves.headings?.test(key) === true;
  if (topic === undefined) return isKnown || leaves.unknown === true || (key === '' && countsRows(table, column));
  if (topic === 'date' && CLERICAL_DATE.test(key)) return true;
  // A harmless heading does not excuse values such as Cancelled or 3-7.
  const isTelling = ['status', 'tranche', 'option'].includes(topic) && !wordsIn(key).includes(topic);
  return leaves.topics?.includes(topic) === true || (isKnown && !isTelling);
}

function countsRows(table: Table, column: number): boolean {
  const numbers = table.sampleOf(column).map(Number);
  return (numbers[0] ?? 2) <= 1 && numbers.every((number, at) => number === (numbers[0] ?? 0) + at);
}

/** Keeps the doubt about some columns that are neither read nor harmless. `why` follows their names. */
export function doubtColumns(table: Table, columns: readonly number[], why: string, remedy: string): void {
  const names = columns.map((column) => {
    table.use(column, 'unsettled');
    return `${table.nameOf(column).replace('column ', '')} (${echo(table.sampleOf(column)[0] ?? '')})`;
  });
  const message = `The ${names.length > 1 ? 'columns' : 'column'} ${listed(names, 'and', 50)} ${why}. ${remedy}, or give ${ignoreFlag(table, ...columns.slice(0, 50))}.`;
  table.findings.doubt(new Refusal('unsettled-column', message, { field: 'ignore' }));
}

/** Once a reader has taken its columns: each of the others is a copy of one of them, is harmless, or is in doubt. */
export async function accountForOtherColumns(table: Table, leaves: Leaves): Promise<void> {
  const unsettled: number[] = [];
  await table.pace.each(table.freeColumns, (column) => {
    if (isHarmless(table, column, leaves)) {
      table.use(column, 'harmless');
      return;
    }
    const copied = [...table.assigned].find(([, other]) => isCopyOf(table, column, other));
    if (copied) table.use(column, 'checked', copied[0]);
    else unsettled.push(column);
  });
  if (unsettled.length === 0) return;
  const topics = [...new Set(unsettled.flatMap((column) => topicOf(table, column) ?? []))];
  const about = topics.length > 0 ? `, such as its ${listed(topics, 'or')}` : '';
  const why = `would be left unread, and could change what a row means${about}`;
  doubtColumns(table, unsettled, why, `Say which field is where with --columns`);
}
