import { type Row } from '@rollbook/declarations';
import { findSeries, versionOn } from '@rollbook/indices';
import { headedLayout } from '../tables/headed-layout';
import { compareNetPositions } from './net-positions';
import { type Comparison, type Reconciler } from './reconciler';
import { MARKS, POSITION_HEADINGS, readPositions, type StatedPosition } from './stated-positions';
import { finderByIds, Statement } from './statement';
import { markTolerance, moneyTolerance } from './tolerances';

const TERMS = [
  'family',
  'series',
  'tenor',
  'tranche',
  'entity',
  'protection',
  'currency',
  'tradeDate',
  'maturity',
  'book',
  'counterparty',
] as const;

const isOption = (row: Row): boolean => 'expiry' in row;

function compareTrade(
  { reading: { facts }, options, asOf, breaks }: Comparison,
  ours: Row,
  theirs: StatedPosition,
): void {
  const match = breaks.match(String(ours.trade), theirs.line);
  const row: Row = isOption(ours) ? { ...ours, protection: ours.side ?? null } : ours;
  for (const field of TERMS) if (field in row) match.term(field, row[field], theirs[field]);
  const series = findSeries(facts, { family: String(row.family), series: Number(row.series) });
  if (series && !row.entity)
    match.term('version', row.version ?? versionOn(facts, series, asOf).version, theirs.version);
  if ('couponBp' in row) match.figure('couponBp', row.couponBp, theirs.couponBp, '0');
  for (const field of ['notional', 'currentNotional'] as const) {
    if (field in row) match.figure(field, row[field], theirs[field], moneyTolerance(options, row.currency));
  }
  if (theirs.factor) match.figure('factor', row.factor, theirs.factor.value, theirs.factor.rounding);
  // What is no longer open has no valuation, and is worth nothing.
  const unmarked = row.status === 'open' ? null : '0';
  for (const field of MARKS)
    match.figure(field, row[field] ?? unmarked, theirs[field], markTolerance(options, String(row.notional)));
  if (row.status === 'open' && !isOption(row))
    match.figure('price', row.price, theirs.price, markTolerance(options, '100'));
}

async function compareTrades(
  comparison: Comparison,
  held: readonly Row[],
  stated: readonly StatedPosition[],
): Promise<void> {
  const { breaks, reading } = comparison;
  const [find, matched] = [finderByIds(held), new Set<Row>()];
  await reading.table.pace.each(stated, (theirs) => {
    const named = find(theirs.ids);
    const spunOff =
      named && theirs.entity !== undefined ? find([`${String(named.trade)}/${theirs.entity}`]) : undefined;
    const ours = spunOff ?? named;
    // A trade that they list twice is a break, as much as one that we lack.
    if (!ours || matched.has(ours)) {
      breaks.onlyTheirs(theirs.ids[0] ?? `line ${theirs.line}`, theirs.notional ?? theirs.currentNotional, theirs.line);
      return;
    }
    matched.add(ours);
    compareTrade(comparison, ours, theirs);
  });
  const coversOptions = [...matched].some(isOption);
  const missing = held.filter((row) => row.status === 'open' && !matched.has(row));
  for (const row of missing) if (coversOptions || !isOption(row)) breaks.onlyOurs(String(row.trade), row.notional);
  if (!coversOptions && missing.some(isOption))
    reading.notes.add('The file names none of our options, so they are left out.');
}

export const positions: Reconciler = {
  summary: "A clearing house's positions and marks: by trade where it gives ids, else net for each contract.",
  takes: ['book', 'counterparty', 'family', 'series', 'tenor', 'markToleranceBp'],
  layout: headedLayout(POSITION_HEADINGS, 'headings such as trade, family, series, tenor, protection and notional'),
  async compare(comparison) {
    const { ours } = comparison;
    const statement = new Statement(comparison);
    const { positions: stated, asked } = await readPositions(comparison, statement);
    const needsMarks = stated.some((each) => [...MARKS, 'price' as const].some((field) => each[field] !== undefined));
    const marks = new Map(needsMarks ? ours('valuations', statement.scope).map((row) => [row.trade, row]) : []);
    const held = [...ours('positions', statement.scope), ...(statement.hasIds ? ours('options', statement.scope) : [])]
      .filter((row) => Object.entries(asked).every(([term, value]) => row[term] === value))
      .map((row) => ({ ...marks.get(row.trade), ...row }));
    await (statement.hasIds ? compareTrades : compareNetPositions)(comparison, held, stated);
  },
};
