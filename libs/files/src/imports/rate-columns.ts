import { LARGEST, LEAST_PLAIN_BP, type Unit } from '../cells/numbers';
import { type AmountReader, ambiguousUnit, amounts, plainSizes } from '../tables/amounts';
import { sampleFigures } from '../tables/figures';
import { type Reading } from './reading';

/** What a column of rates, spreads or prices holds. */
export interface Measure {
  readonly unit: Unit;
  /** A column whose plain numbers are all below this may be in another unit. */
  readonly least: number;
  readonly otherUnit: Unit;
}

export const SPREADS: Measure = { unit: 'bp', least: LEAST_PLAIN_BP, otherUnit: 'percent' };
export const PERCENTS_OF_PAR: Measure = { unit: 'percent', least: 1.0001, otherUnit: 'fraction' };

/** No interest rate of the ledger's currencies has been near this, in percent. */
export const HIGHEST_RATE_PCT = 25;
/** An interest rate below this may be a fraction, though overnight rates have sat there for years. */
export const LOW_RATE_PCT = 0.25;

const UNIT_NAMES: Readonly<Record<Unit, string>> = { bp: 'basis points', percent: 'percent', fraction: 'a fraction' };

/**
 * Reads a column in its usual unit, and doubts one whose numbers state none and are too small for it.
 * The unit in the options is only for a column in doubt: a coupon of 1 may stand beside a spread of 55.
 */
export function measured(
  reading: Reading,
  column: number | undefined,
  { unit, least, otherUnit }: Measure,
): AmountReader {
  const { table, options } = reading;
  if (column === undefined) return () => undefined;
  const largest = plainSizes(table, column, unit)?.largest;
  if (largest === undefined || largest >= least) {
    const stated = table.unitOf(column) ?? sampleFigures(table, column, LARGEST[unit]).find((each) => each.unit)?.unit;
    // A --unit that only repeats the column's own counts as obeyed.
    reading.unitFor(largest === undefined ? (stated ?? unit) : unit);
    return amounts(table, column, unit);
  }
  if (options.unit === undefined) {
    const doubt = `gives no unit for ${largest}, which could be ${UNIT_NAMES[otherUnit]} or ${UNIT_NAMES[unit]}. Give --unit ${otherUnit} or --unit ${unit}.`;
    table.findings.doubt(ambiguousUnit(table, column, doubt));
  }
  return amounts(table, column, unit, reading.unitFor(undefined));
}
