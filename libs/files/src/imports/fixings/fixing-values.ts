import { type DecimalString } from '@rollbook/conventions';
import { echo } from '@rollbook/declarations';
import { convert, LARGEST, unitStatedBy } from '../../cells/numbers';
import { isInterestRate } from '../../names/rate-names';
import { type SheetRow } from '../../reading/sheet';
import { ambiguousUnit } from '../../tables/amounts';
import { type History } from '../../tables/histories';
import { type Reading } from '../reading';

/** No overnight or five-year rate of these currencies has been near this, in percent. */
const HIGHEST_RATE_PCT = 25;
/** Rates have sat below this for months, so it earns a note and no refusal. */
const LOW_RATE_PCT = 0.1;

/** Reads one column of fixings: interest rates in percent, and anything else as it stands. */
export class FixingValues {
  readonly #figureAt;
  readonly #unit;
  /** By name, the largest value that came with no unit. */
  readonly #largest = new Map<string, number>();

  constructor(
    private readonly reading: Reading,
    private readonly history: History,
  ) {
    const { table, options } = reading;
    this.#figureAt = table.figures(history.column, LARGEST.percent);
    this.#unit = table.unitOf(history.column) ?? options.unit ?? unitStatedBy(history.titles.join(' '));
  }

  at(row: SheetRow, name: string): DecimalString | undefined {
    const figure = this.#figureAt(row);
    if (!figure) return undefined;
    const unit = figure.unit ?? this.#unit;
    if (unit !== undefined) return name === 'EURUSD' ? figure.value : convert(figure.value, unit, 'percent');
    this.#largest.set(name, Math.max(this.#largest.get(name) ?? 0, Math.abs(Number(figure.value))));
    return figure.value;
  }

  /** Once every row is read. */
  requirePlausibleUnit(): void {
    for (const [name, largest] of this.#largest) {
      if (!isInterestRate(name)) continue;
      if (largest > HIGHEST_RATE_PCT) {
        const doubt = `states no unit, and ${echo(largest)} is too high for ${name} in percent. Give --unit bp, or --unit percent if it is right.`;
        throw ambiguousUnit(this.reading.table, this.history.column, doubt);
      }
      if (largest < LOW_RATE_PCT) {
        this.reading.notes.add(
          `${name} is read in percent, and is never above ${largest}%. If 0.04 means 4% here, give --unit fraction.`,
        );
      }
    }
  }
}
