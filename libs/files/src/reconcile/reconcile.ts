import { type IsoDate, Refusal } from '@rollbook/conventions';
import { type Facts } from '@rollbook/declarations';
import { describeSkipped, FileRefusal, type FileSummary, summaryOf } from '../imports/file-summary';
import { type ImportFile } from '../imports/read-import';
import { idleOption, Reading } from '../imports/reading';
import { readTable } from '../tables/choose-table';
import { annex } from './annex';
import { type Break, Breaks } from './breaks';
import { cashflows } from './cashflows';
import { levels } from './levels';
import { positions } from './positions';
import { type ReconcileOptions } from './reconcile-options';
import { type ViewReader } from './reconciler';

export const RECONCILERS = { annex, positions, cashflows, levels };
export type ReconcileKind = keyof typeof RECONCILERS;

/** Our side of a reconciliation. */
export interface OurBooks {
  readonly facts: Facts;
  readonly asOf: IsoDate;
  readonly ours: ViewReader;
}

export interface FileCompared {
  readonly breaks: readonly Break[];
  /** How many things both sides have, whether or not they agree on them. */
  readonly matched: number;
  readonly file: FileSummary;
}

/** The options that only other kinds of reconciliation heed. */
export function optionsIdleInReconciling(kind: ReconcileKind): (keyof ReconcileOptions)[] {
  const all = new Set(Object.values(RECONCILERS).flatMap(({ takes }) => takes));
  return [...all].filter((name) => !RECONCILERS[kind].takes.includes(name));
}

/** Holds another party's file against our books. A file with a bad row is refused whole, so that no break is hidden. */
export async function compareFile(
  kind: ReconcileKind,
  file: ImportFile,
  options: ReconcileOptions,
  { facts, asOf, ours }: OurBooks,
): Promise<FileCompared> {
  const table = await readTable(file, RECONCILERS[kind].layout, options);
  const [reading, breaks] = [new Reading(table, facts, options, file.fileName), new Breaks()];
  const { findings } = table;
  for (const field of optionsIdleInReconciling(kind).filter((name) => options[name] !== undefined)) {
    findings.doubt(idleOption(field, kind));
  }
  let stopped: Refusal | undefined;
  try {
    await RECONCILERS[kind].compare({ reading, options, asOf, ours, breaks });
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    stopped = error;
  }
  const skipped = findings.skipped.reduce((sum, { count }) => sum + count, 0);
  const causes = findings.skipped.map((each) => describeSkipped(each));
  const noRow =
    skipped >= table.rowCount
      ? new Refusal('nothing-read', ['No row of the file was compared.', ...causes].join('\n'))
      : undefined;
  const refusal = findings.refusal(stopped) ?? noRow;
  if (refusal) throw new FileRefusal(refusal, summaryOf(reading));
  return { breaks: breaks.all, matched: breaks.matched, file: summaryOf(reading) };
}
