import { compareText, type IsoDate } from '@rollbook/conventions';
import { column, type Fact } from '@rollbook/declarations';

export const LOG_POSITION_COLUMN = column.position('Where it stands in the log. Void and supersedes take this.');

/** The facts dated up to `asOf`, oldest first. Those of one day keep their order. */
export function byDate<Data extends { readonly date: IsoDate }>(
  facts: readonly Fact<Data>[],
  asOf: IsoDate,
): Fact<Data>[] {
  return facts.filter(({ data }) => data.date <= asOf).sort((a, b) => compareText(a.data.date, b.data.date));
}
