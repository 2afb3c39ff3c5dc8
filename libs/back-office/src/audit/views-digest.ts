import { createHash } from 'node:crypto';
import { canonicalJson, compareText, type IsoDate } from '@rollbook/conventions';
import { type Facts, rowsOrNone } from '@rollbook/declarations';
import { type Pace } from '@rollbook/files';
import { catalogue } from '../catalogue';
import { pacedRows } from '../reading/paced-rows';

/** One SHA-256 over every row of every view. Two ledgers that agree on it show the same figures. */
export async function digestOfViews(facts: Facts, asOf: IsoDate, pace: Pace): Promise<string> {
  const hash = createHash('sha256');
  for (const view of [...catalogue.views.values()].sort((a, b) => compareText(a.name, b.name))) {
    const columns = Object.keys(view.columns);
    for (const keys of view.everyKey(facts)) {
      hash.update(canonicalJson([view.name, keys, columns]));
      const { rows } = await pacedRows(facts, { view, keys, asOf }, pace, rowsOrNone);
      await pace.each(rows, (row) => hash.update(JSON.stringify(columns.map((name) => row[name]))));
      if (pace.isDue) await pace.pause();
    }
  }
  return hash.digest('hex');
}
