import { addDays, daysBetween, type DecimalString, getOrCreate, type IsoDate, Refusal } from '@rollbook/conventions';
import { echo } from '@rollbook/declarations';
import { FixingRecorded, isInterestRate } from '@rollbook/market-data';
import { convert, type Unit, unitStatedBy } from '../../cells/numbers';
import { type SheetRow, spreadOver } from '../../reading/sheet';
import { ambiguousUnit, rateFigures } from '../../tables/amounts';
import { sizesOf } from '../../tables/figures';
import { type HistoryColumn } from '../../tables/histories';
import { HIGHEST_RATE_PCT, LOW_RATE_PCT } from '../rate-columns';
import { type Reading } from '../reading';

/** A file's rates and the ledger's are in different units where they are this many times apart. */
const OTHER_UNIT_RATIO = 30;
const DAYS_LOOKED_BACK = 10;
const VALUES_COMPARED = 200;
const DAYS_A_MONTH = 28;

interface Seen {
  readonly dates: IsoDate[];
  /** The values that came with no unit, and their dates. */
  readonly plain: { readonly date: IsoDate; readonly value: number }[];
}

/** Reads one column of fixings: interest rates in percent, and anything else as it stands. */
export class FixingValues {
  readonly #figureAt;
  readonly #unit;
  readonly #unitInTitles;
  readonly #seen = new Map<string, Seen>();

  constructor(
    private readonly reading: Reading,
    private readonly history: HistoryColumn,
  ) {
    this.#figureAt = rateFigures(reading.table, history.column, 'percent');
    this.#unit = reading.table.unitOf(history.column);
    this.#unitInTitles = unitStatedBy(history.titles.join(' '));
  }

  at(row: SheetRow, name: string, date: IsoDate, unitOfRow: Unit | undefined): DecimalString | undefined {
    const figure = this.#figureAt(row);
    if (!figure) return undefined;
    const seen = getOrCreate(this.#seen, name, (): Seen => ({ dates: [], plain: [] }));
    seen.dates.push(date);
    const unit =
      name === 'EURUSD'
        ? undefined
        : (this.reading.unitFor(figure.unit ?? unitOfRow ?? this.#unit) ?? this.#unitInTitles);
    if (unit !== undefined) return convert(figure.value, unit, 'percent');
    seen.plain.push({ date, value: Number(figure.value) });
    return figure.value;
  }

  /** Doubts the unit or the spacing of the column as a whole. Call it after the last row. */
  async judge(): Promise<void> {
    await this.reading.table.pace.each(this.#seen, ([name, { dates, plain }]) => {
      this.#judgeSpacing(name, dates);
      if (isInterestRate(name)) this.#judgeUnit(name, plain);
    });
  }

  /** FRED's series FEDFUNDS is a monthly average, under the name of the daily rate. */
  #judgeSpacing(name: string, dates: readonly IsoDate[]): void {
    const { findings, options } = this.reading;
    const days = dates.slice(0, VALUES_COMPARED).sort();
    const isMonthly = days.slice(1).every((day, at) => daysBetween(days[at] ?? day, day) >= DAYS_A_MONTH);
    const areFirsts = days.length > 1 && days.every((day) => day.endsWith('-01'));
    if (!isMonthly || (!areFirsts && days.length < 6)) return;
    const found = `The values of ${name} are a month or more apart, so they may be monthly averages and not daily fixings.`;
    if (name !== 'FEDFUNDS' || options.name !== undefined) findings.notes.add(found);
    else
      findings.doubt(
        new Refusal(
          'missing-option',
          `${found} FRED's daily series are EFFR and DFF. To record these all the same, give --name.`,
          { field: 'name' },
        ),
      );
  }

  #judgeUnit(name: string, plain: Seen['plain']): void {
    const { table, findings } = this.reading;
    const doubt = (text: string): void => findings.doubt(ambiguousUnit(table, this.history.column, text));
    const sizes = sizesOf(plain.map(({ value }) => value));
    if (!sizes) return;
    const ratio = this.#ratioToLedger(name, plain);
    if (sizes.largest > HIGHEST_RATE_PCT) {
      doubt(
        `states no unit, and ${echo(sizes.largest)} is too high for ${name} in percent. Give --unit bp, or --unit percent if it is right.`,
      );
    } else if (ratio !== undefined && Math.max(ratio, 1 / ratio) > OTHER_UNIT_RATIO) {
      const [times, unit] =
        ratio < 1
          ? [`${Math.round(1 / ratio)} times smaller`, 'fraction']
          : [`${Math.round(ratio)} times larger`, 'bp'];
      doubt(
        `states no unit, and its values are about ${times} than the ledger's ${name}. Give --unit ${unit}, or --unit percent if they are right.`,
      );
    } else if (ratio === undefined && sizes.typical < LOW_RATE_PCT && sizes.largest < 1) {
      findings.notes.add(
        `${name} is read in percent, and is typically ${sizes.typical}%. If 0.04 means 4% here, give --unit fraction.`,
      );
    }
  }

  /** The typical ratio of these values to those that the ledger holds for the same days, or just before. */
  #ratioToLedger(name: string, plain: Seen['plain']): number | undefined {
    const ratios = spreadOver(plain, VALUES_COMPARED).flatMap(({ date, value }) => {
      for (let back = 0; back <= DAYS_LOOKED_BACK && date > '1901'; back++) {
        const held = Number(
          this.reading.facts.find(FixingRecorded, { name, date: addDays(date, -back) })?.data.value ?? 0,
        );
        if (held !== 0) return value / held;
      }
      return [];
    });
    return sizesOf(ratios)?.typical;
  }
}
