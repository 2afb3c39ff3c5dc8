import { Decimal, Refusal } from '@rollbook/conventions';
import { echo } from '@rollbook/declarations';
import { allSeries, type Series } from '@rollbook/indices';
import { dealWordIn } from '../names/deal-words';
import { partTranche, WHOLE_INDEX } from '../names/tranche-names';
import { type SheetRow } from '../reading/sheet';
import { findByTopic } from '../tables/column-topics';
import { findColumns, missingColumn, textAt } from '../tables/named-columns';
import { doubtColumns } from '../tables/other-columns';
import { smallNumber } from './contract-columns';
import { type Reading } from './reading';

export const TRANCHE_HEADINGS = {
  tranche: ['tranche', 'tranche name', 'tranche points'],
  attachPct: ['attach', 'attachment', 'attachment point', 'attach point', 'tranche attachment', 'att'],
  detachPct: ['detach', 'detachment', 'detachment point', 'detach point', 'tranche detachment', 'det', 'exhaustion'],
};

/** Gives a row's tranche, or nothing for the whole index. `named` is the one in the name of its instrument. */
export type TrancheReader = (row: SheetRow, series: Series | undefined, named?: string) => string | undefined;

/** Points may be in percent, or in fractions where those are one of the series' tranches. */
function trancheBetween(points: readonly (string | undefined)[], known: readonly string[]): string | undefined {
  const numbers = points.flatMap((point) => smallNumber(point ?? '') ?? []);
  if (numbers.length < 2) return undefined;
  const readings = [1, 100].map((scale) => numbers.map((each) => new Decimal(each).times(scale).toFixed()).join('-'));
  return readings.find((each) => known.includes(each) || each === WHOLE_INDEX) ?? readings[0];
}

/** Two neighbouring columns that hold the points of a known tranche are in doubt, whatever their headings. */
export function doubtUnnamedPoints({ table, facts }: Reading): void {
  const known = allSeries(facts).flatMap(({ tranches }) => tranches.map(({ tranche }) => tranche));
  const free = table.freeColumns;
  for (const column of known.length === 0 ? [] : free.filter((each) => free.includes(each + 1))) {
    const pairs = table.sampleRows.slice(0, 50).map((row) => [textAt(row, column), textAt(row, column + 1)]);
    const tranches = pairs.flatMap((pair) => trancheBetween(pair, known) ?? []).filter((each) => each !== WHOLE_INDEX);
    if (tranches.length === 0 || !tranches.every((each) => known.includes(each))) continue;
    const columns = JSON.stringify({ attachPct: table.labelOf(column), detachPct: table.labelOf(column + 1) });
    doubtColumns(table, [column, column + 1], 'hold the points of a tranche', `Read them with --columns '${columns}'`);
  }
}

/** Takes the columns that say which tranche a row is about. */
export function trancheColumns(reading: Reading): TrancheReader {
  const { table } = reading;
  const { attachPct, detachPct } = findColumns(table, TRANCHE_HEADINGS);
  if ((attachPct === undefined) !== (detachPct === undefined)) {
    const field = attachPct === undefined ? 'attachPct' : 'detachPct';
    missingColumn(table, field, TRANCHE_HEADINGS[field].slice(0, 2), ', for the other point of each tranche');
  }
  const holdsPoints = (column: number): boolean =>
    table.sampleOf(column).some((cell) => partTranche(String(cell)).tranche);
  const column = table.freeColumns.some(holdsPoints) ? findByTopic(table, 'tranche') : table.assigned.get('tranche');
  return (row, series, named) => {
    const text = reading.wordAt(row, column);
    const points = [textAt(row, attachPct), textAt(row, detachPct)];
    if ((text ?? points[0] ?? points[1] ?? named) === undefined) return undefined;
    const known = series?.tranches.map(({ tranche }) => tranche) ?? [];
    const between = trancheBetween(points, known);
    if (between === undefined && points.some(Boolean)) {
      throw new Refusal(
        'bad-number',
        `A tranche needs two points, not ${points.map((each) => echo(each ?? '')).join(' and ')}.`,
      );
    }
    const inText =
      text === undefined || dealWordIn(text) === 'ordinary'
        ? undefined
        : (partTranche(text).tranche ?? between ?? named ?? text);
    const [tranche, another] = new Set([inText, between === '0-0' ? undefined : between, named].filter(Boolean));
    if (another !== undefined)
      throw new Refusal('conflicting-cells', `The row gives the tranches ${tranche ?? ''} and ${another}.`);
    return tranche === WHOLE_INDEX ? undefined : tranche;
  };
}
