import { type IsoDate, parseTenor, Refusal, type Tenor } from '@rollbook/conventions';
import { echo } from '@rollbook/declarations';
import { type Series, seriesName, versionOn } from '@rollbook/indices';
import { currencyIn, isCurrency } from '../cells/money';
import { type SheetRow } from '../reading/sheet';
import { amounts } from '../tables/amounts';
import { findByTopic } from '../tables/column-topics';
import { type DateReader } from '../tables/date-columns';
import { type Columns, findColumns, ignoreFlag, textAt } from '../tables/named-columns';
import { type Table } from '../tables/table';
import { type Reading } from './reading';

/** Terms that follow from the contract, and so are not recorded but held against it. */
export const CHECKED_HEADINGS = {
  currency: ['currency', 'ccy', 'notional currency', 'trade currency'],
  maturity: ['maturity', 'maturity date', 'scheduled termination date', 'termination date', 'end date'],
  factor: ['factor', 'index factor'],
};

export function disagreement(table: Table, column: number, row: SheetRow, ours: string): Refusal {
  const message = `The ${table.nameOf(column)} has ${echo(textAt(row, column))}, but ${ours}. Mend the row, or give ${ignoreFlag(table, column)}.`;
  return new Refusal('conflicting-cells', message);
}

/** Whether a figure is ours as far as its last place. */
function agreesAsPrinted(theirs: string, ours: number): boolean {
  const places = Math.min(theirs.split('.')[1]?.length ?? 0, 6);
  return Math.abs(Number(theirs) - ours) <= 0.5001 * 10 ** -Math.max(places, 2);
}

/** Holds what a row says of its currency, maturity and factor against the contract that would be recorded. */
export class ContractChecks {
  readonly columns: Columns<keyof typeof CHECKED_HEADINGS>;
  readonly #factorAt;

  constructor(private readonly reading: Reading) {
    const { table } = reading;
    this.columns = { ...findColumns(table, CHECKED_HEADINGS), currency: findByTopic(table, 'currency') };
    for (const [field, column] of Object.entries(this.columns)) table.use(column, 'checked', field);
    this.#factorAt = amounts(table, this.columns.factor, 'fraction');
  }

  /** For a row that names no tenor, the one that matures when it says. */
  tenorAt(row: SheetRow, series: Series | undefined, dateAt: DateReader): Tenor | undefined {
    const { maturity: column } = this.columns;
    const text = textAt(row, column);
    if (column === undefined || text === undefined || !series) return undefined;
    this.reading.table.use(column, 'read', 'maturity');
    const tenor = parseTenor(text) ?? series.tenors.find(({ maturity }) => maturity === dateAt(row, column))?.tenor;
    if (tenor !== undefined) return tenor;
    throw disagreement(this.reading.table, column, row, `no tenor of ${seriesName(series)} matures then`);
  }

  /** Refuses a row that disagrees. Leave out `date` where the factor in force is not the row's, as for a tranche. */
  require(row: SheetRow, series: Series, tenor: Tenor, dateAt: DateReader, date?: IsoDate): void {
    const { table, facts } = this.reading;
    const { currency, maturity, factor } = this.columns;
    const stated = this.reading.wordAt(row, currency);
    if (currency !== undefined && stated !== undefined && !isCurrency(currencyIn(stated), series.currency)) {
      throw disagreement(table, currency, row, `${seriesName(series)} is in ${series.currency}`);
    }
    const [end, ours] = [textAt(row, maturity), series.tenors.find((each) => each.tenor === tenor)?.maturity];
    if (maturity !== undefined && end !== undefined && ours !== undefined && parseTenor(end) !== tenor) {
      // Some systems move a maturity to the next business day.
      if (parseTenor(end) || ![ours, series.calendar.following(ours)].includes(dateAt(row, maturity))) {
        throw disagreement(table, maturity, row, `${seriesName(series)} ${tenor} matures on ${ours}`);
      }
    }
    const theirs = this.#factorAt(row);
    if (factor === undefined || theirs === undefined || date === undefined || date < series.knownFrom) return;
    const inForce = versionOn(facts, series, date).factor;
    if (!agreesAsPrinted(theirs, Number(inForce)) && !agreesAsPrinted(theirs, Number(inForce) * 100)) {
      throw disagreement(table, factor, row, `the factor of ${seriesName(series)} on ${date} is ${inForce.toString()}`);
    }
  }
}
