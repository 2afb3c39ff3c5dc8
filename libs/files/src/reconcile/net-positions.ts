import { Decimal, type DecimalString, getOrCreate, groupBy, sumOf } from '@rollbook/conventions';
import { type Row } from '@rollbook/declarations';
import { findSeries } from '@rollbook/indices';
import { requireTerms } from '../imports/contracts';
import { missingValue } from '../tables/named-columns';
import { type Comparison } from './reconciler';
import { MARKS, type StatedPosition } from './stated-positions';
import { markTolerance, moneyTolerance } from './tolerances';

const NOTIONALS = ['notional', 'currentNotional'] as const;
type Figure = (typeof NOTIONALS | typeof MARKS)[number];
type Holding = Partial<
  Record<Figure | 'family' | 'series' | 'tenor' | 'tranche' | 'entity' | 'protection', Row[string]>
>;

const contractOf = ({ family, series, tenor, tranche, entity }: Holding): string =>
  [family, series, tenor, tranche, entity].filter(Boolean).join(' ');

/** Notionals count protection bought less sold. Where one of the holdings lacks the figure, so does the net. */
function netOf(holdings: readonly Holding[], figure: Figure): DecimalString | null | undefined {
  if (holdings.some((each) => each[figure] === undefined)) return undefined;
  if (holdings.some((each) => each[figure] === null)) return null;
  const isSold = ({ protection }: Holding): boolean =>
    protection === 'sell' && NOTIONALS.some((each) => each === figure);
  return sumOf(holdings.map((each) => new Decimal(String(each[figure])).times(isSold(each) ? -1 : 1))).toFixed();
}

const sizeOf = (holdings: readonly Holding[]) =>
  netOf(holdings, 'notional') ?? netOf(holdings, 'currentNotional') ?? netOf(holdings, 'markToMarket');

/** For a statement with no ids. A contract that nets to nothing on one side need not be on the other. */
export async function compareNetPositions(
  { reading, options, breaks }: Comparison,
  held: readonly Row[],
  stated: readonly StatedPosition[],
): Promise<void> {
  const { table, facts, findings } = reading;
  const theirs = new Map<string, StatedPosition[]>();
  await table.pace.each(stated, (position) =>
    findings.attempt(position.line, () => {
      if (position.protection === undefined) throw missingValue(table, table.assigned.get('protection') ?? 0);
      if (position.unknownName !== undefined) {
        breaks.onlyTheirs(position.unknownName, sizeOf([position]), position.line);
        return;
      }
      const key = requireTerms(reading, position, ['family', 'series']);
      const tenor =
        position.tenor ?? findSeries(facts, key)?.tenors.find(({ maturity }) => maturity === position.maturity)?.tenor;
      requireTerms(reading, { tenor }, ['tenor']);
      getOrCreate(theirs, contractOf({ ...position, tenor }), () => []).push(position);
    }),
  );
  const ours = groupBy(
    held.filter(({ status }) => status === 'open'),
    contractOf,
  );
  for (const [contract, positions] of theirs) {
    const [rows, line] = [ours.get(contract), positions[0]?.line ?? 0];
    if (!rows) {
      if (sizeOf(positions) !== '0') breaks.onlyTheirs(contract, sizeOf(positions), line);
      continue;
    }
    const match = breaks.match(contract, line);
    const [ofMoney, ofMarks] = [
      moneyTolerance(options, rows[0]?.currency),
      markTolerance(options, sizeOf(rows) ?? '0'),
    ];
    for (const figure of NOTIONALS) match.figure(figure, netOf(rows, figure), netOf(positions, figure), ofMoney);
    for (const figure of MARKS)
      match.figure(figure, netOf(rows, figure), netOf(positions, figure), Decimal.max(ofMarks, ofMoney));
  }
  for (const [contract, rows] of ours)
    if (!theirs.has(contract) && sizeOf(rows) !== '0') breaks.onlyOurs(contract, sizeOf(rows));
}
