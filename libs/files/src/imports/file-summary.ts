import { listed, Refusal } from '@rollbook/conventions';
import { type ColumnReport } from '../tables/column-uses';
import { type Skipped } from '../tables/findings';
import { type Reading, type Subject } from './reading';

const MOST_LISTED = 1000;
const MOST_CAUSES_TOLD = 12;

/** What was found in a file. Each list but that of columns holds at most its first thousand entries. */
export interface FileSummary {
  /** Null for a text file. */
  readonly sheet: string | null;
  /** Under the headings, not counting empty ones. */
  readonly rows: number;
  readonly read: readonly Subject[];
  readonly skipped: readonly Skipped[];
  /** The headings of those that were neither read nor checked. */
  readonly columnsNotRead: readonly string[];
  /** What was assumed, and what the user may want to look into. */
  readonly notes: readonly string[];
  /** The line of the headings, or of their first row. Null where the file has none. */
  readonly headingRow: number | null;
  /** Each column, with what it was read as. */
  readonly columns: readonly ColumnReport[];
}

/** The refusal of a file whose table was found. It says how the table was read, so that the user can change that. */
export class FileRefusal extends Refusal {
  constructor(
    { code, message, place, problems }: Refusal,
    readonly file: FileSummary,
  ) {
    super(code, message, place, problems);
  }
}

export function summaryOf({ table, findings, subjects }: Reading): FileSummary {
  const columns = table.columnReports;
  return {
    sheet: table.sheet.name ?? null,
    rows: table.rowCount,
    read: subjects.slice(0, MOST_LISTED),
    skipped: findings.skipped.slice(0, MOST_LISTED),
    columnsNotRead: columns
      .flatMap(({ heading, use }) => (heading === '' || use === 'read' || use === 'checked' ? [] : heading))
      .slice(0, MOST_LISTED),
    notes: [...findings.notes].slice(0, MOST_LISTED),
    headingRow: table.headingLine ?? null,
    columns,
  };
}

/** "3 (lines 4, 7, 9). Not a known entity: …" */
export function describeSkipped({ cause, count, lines, names }: Skipped, mostNames?: number): string {
  const where = `${lines.length > 1 ? 'lines' : 'line'} ${lines.join(', ')}${count > lines.length ? ', …' : ''}`;
  const about = names.length > 0 ? `: ${listed(names, 'and', mostNames)}` : '';
  return `Skipped ${count.toLocaleString('en-US')} (${where}). ${cause}${about}.`;
}

export function nothingRead({ findings }: Reading): Refusal {
  const causes = findings.skipped.slice(0, MOST_CAUSES_TOLD).map((skipped) => describeSkipped(skipped));
  const notes = [...findings.notes].slice(0, MOST_CAUSES_TOLD).map((note) => `Note: ${note}`);
  return new Refusal(
    'nothing-read',
    ['No row of the file was read, so nothing is recorded.', ...causes, ...notes].join('\n'),
  );
}
