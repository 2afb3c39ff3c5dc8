import { type IsoDate, Refusal } from '@rollbook/conventions';
import { type Facts, LoadLimitReached, type Row, type ViewContext, type ViewDeclaration } from '@rollbook/declarations';
import { type Pace } from '@rollbook/files';

/** About 30 ms of reading from the projection. */
const MOST_LOADS_AT_ONCE = 2000;

export interface NotedRows {
  readonly rows: readonly Row[];
  readonly notes: readonly string[];
}

export interface ViewReading {
  readonly view: ViewDeclaration;
  readonly keys: object;
  readonly asOf: IsoDate;
}

/** Ends the steps at a refusal, which is left for the view itself to give. */
export function* untilRefused(steps: Iterable<void> = []): Iterable<void> {
  try {
    yield* steps;
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
  }
}

/**
 * A view is a plain function, which cannot pause. So one that needs many facts from the disk is stopped, they are loaded
 * with pauses, and it starts again. Each round loads twice as many, so there are few rounds.
 */
async function withPacedLoads<Value>(facts: Facts, pace: Pace, read: () => Value): Promise<Value> {
  const stoppedAt = new Set<string>();
  for (let count = MOST_LOADS_AT_ONCE; ; count *= 2) {
    try {
      return facts.book.withLoadLimit(MOST_LOADS_AT_ONCE, read);
    } catch (error) {
      if (!(error instanceof LoadLimitReached)) throw error;
      // A group that was loaded and has been let go again shows that the reading needs more than is kept.
      if (stoppedAt.has(error.group)) return read();
      stoppedAt.add(error.group);
      await pace.each(error.loading(count), () => undefined);
      await pace.pause();
    }
  }
}

const readRows = (view: ViewDeclaration, facts: Facts, keys: object, context: ViewContext): readonly Row[] =>
  view.rows(facts, keys, context);

/** A view's rows, with pauses in which a server answers others. Give `rowsOrNone` to have a refusal as a note. */
export async function pacedRows(
  facts: Facts,
  { view, keys, asOf }: ViewReading,
  pace: Pace,
  read = readRows,
): Promise<NotedRows> {
  await pace.each(untilRefused(view.prepare?.(facts, keys, asOf)), () => undefined);
  return withPacedLoads(facts, pace, () => {
    const notes: string[] = [];
    return { rows: read(view, facts, keys, { asOf, note: (note) => notes.push(note) }), notes };
  });
}
