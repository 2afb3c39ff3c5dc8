import { isDeepStrictEqual } from 'node:util';
import { getOrCreate, type IsoDate, Refusal } from '@rollbook/conventions';
import { type CommandInput, type Facts } from '@rollbook/declarations';
import { BadRows } from '../bad-rows';
import { headingKey } from '../cells/cell';
import { type NumberedCommand } from '../reading/command-file';
import { startsWithTotal, type SheetRow } from '../reading/sheet';
import { type Table } from '../tables/table';
import { type ImportOptions } from './import-options';

const MOST_LINES_KEPT = 10;
const MOST_NAMES_KEPT = 1000;

/** What was read about one thing, such as the quotes of one series and tenor. */
export interface Subject {
  readonly subject: string;
  readonly count: number;
  readonly from: IsoDate;
  readonly to: IsoDate;
}

export interface Skipped {
  readonly cause: string;
  count: number;
  /** The first few. */
  readonly lines: number[];
  /** What the first rows were about, where the cause does not say. */
  readonly names: string[];
}

/** One file being read against the ledger: the commands found so far, and everything that gave none. */
export class Reading {
  readonly commands: NumberedCommand[] = [];
  readonly badRows = new BadRows();
  readonly notes = new Set<string>();
  readonly #subjects = new Map<string, { from: IsoDate; to: IsoDate; byKey: Map<string, NumberedCommand> }>();
  readonly #skipped = new Map<string, Skipped>();
  readonly #map: ReadonlyMap<string, string>;

  constructor(
    readonly table: Table,
    readonly facts: Facts,
    readonly options: ImportOptions,
    readonly fileName: string,
  ) {
    this.#map = new Map(Object.entries(options.map ?? {}).map(([theirs, ours]) => [headingKey(theirs), ours]));
  }

  get subjects(): Subject[] {
    return [...this.#subjects].map(([subject, { from, to, byKey }]) => ({ subject, count: byKey.size, from, to }));
  }

  get skipped(): Skipped[] {
    return [...this.#skipped.values()];
  }

  /** A name from the file, or the one that the user mapped it to. */
  mapped(name: string): string {
    return this.#map.size === 0 ? name : (this.#map.get(headingKey(name)) ?? name);
  }

  /** The work gives a cause to skip the row. One that it refuses is kept as a bad row, and the rest go on. */
  eachRow(work: (row: SheetRow) => unknown): void {
    for (const row of this.table.rows) {
      this.badRows.attempt(row.line, () => {
        const cause = this.#causeToSkip(row, work);
        if (typeof cause === 'string') this.skip(row.line, cause);
      });
    }
  }

  /** Two values under one key are refused, since with a reason the second would pass for a correction of the first. */
  add(line: number, subject: string, date: IsoDate, fields: CommandInput, key: string = date): void {
    const { reason } = this.options;
    const command = { line, input: reason === undefined ? fields : { ...fields, reason } };
    const known = getOrCreate(this.#subjects, subject, () => ({
      from: date,
      to: date,
      byKey: new Map<string, NumberedCommand>(),
    }));
    const earlier = known.byKey.get(key);
    if (earlier && isDeepStrictEqual(earlier.input, command.input)) {
      this.skip(line, 'The same as an earlier row');
      return;
    }
    if (earlier) {
      throw new Refusal(
        'conflicting-rows',
        `${subject}, ${key}, is also on line ${earlier.line}, with another value. Keep one.`,
      );
    }
    known.byKey.set(key, command);
    if (date < known.from) known.from = date;
    if (date > known.to) known.to = date;
    this.commands.push(command);
  }

  skip(line: number, cause: string, name?: string): void {
    const skipped = getOrCreate(this.#skipped, cause, (): Skipped => ({ cause, count: 0, lines: [], names: [] }));
    skipped.count++;
    if (skipped.lines.length < MOST_LINES_KEPT && !skipped.lines.includes(line)) skipped.lines.push(line);
    if (name !== undefined && skipped.names.length < MOST_NAMES_KEPT) skipped.names.push(name);
  }

  #causeToSkip(row: SheetRow, work: (row: SheetRow) => unknown): unknown {
    try {
      this.table.requireFits(row);
      return work(row);
    } catch (error) {
      if (error instanceof Refusal && row === this.table.rows.at(-1) && startsWithTotal(row)) return 'A total';
      throw error;
    }
  }
}
