import { isDeepStrictEqual } from 'node:util';
import { getOrCreate, type IsoDate, Refusal } from '@rollbook/conventions';
import { type CommandInput, type Facts } from '@rollbook/declarations';
import { headingKey } from '../cells/cell';
import { type Unit } from '../cells/numbers';
import { type NumberedCommand } from '../reading/command-file';
import { type SheetRow } from '../reading/sheet';
import { type Findings } from '../tables/findings';
import { textAt } from '../tables/named-columns';
import { type Table } from '../tables/table';
import { flagOf, type ImportOptions } from './import-options';

/** What was read about one thing, such as the quotes of one series and tenor. */
export interface Subject {
  readonly subject: string;
  readonly count: number;
  readonly from: IsoDate;
  readonly to: IsoDate;
}

/** One file being read against the ledger, and the commands found so far. */
export class Reading {
  readonly commands: NumberedCommand[] = [];
  /** For a table that came in a zip archive, its name in there. */
  readonly fileName: string;
  readonly findings: Findings;
  readonly notes: Set<string>;
  /** Set where a row gave no command because the ledger already has what it says. */
  hasRecordedRows = false;
  readonly #subjects = new Map<string, { from: IsoDate; to: IsoDate; byKey: Map<string, NumberedCommand> }>();
  readonly #map: ReadonlyMap<string, string>;
  readonly #mapped = new Set<string>();
  #hasObeyedUnit = false;

  constructor(
    readonly table: Table,
    readonly facts: Facts,
    readonly options: ImportOptions,
    fileName = '',
  ) {
    this.fileName = table.sheet.packedAs ?? fileName;
    this.findings = table.findings;
    this.notes = table.findings.notes;
    this.#map = new Map(Object.entries(options.map ?? {}).map(([theirs, ours]) => [headingKey(theirs), ours]));
  }

  get subjects(): Subject[] {
    return [...this.#subjects].map(([subject, { from, to, byKey }]) => ({ subject, count: byKey.size, from, to }));
  }

  /** The names in the option `map` that the file never had. */
  get namesNotMapped(): string[] {
    return Object.keys(this.options.map ?? {}).filter((name) => !this.#mapped.has(headingKey(name)));
  }

  /** Whether the option `unit` was given, and no value was read in it. */
  get hasIdleUnit(): boolean {
    return this.options.unit !== undefined && !this.#hasObeyedUnit;
  }

  /** A name from the file, or the one that the user mapped it to. */
  mapped(name: string): string {
    const key = this.#map.size === 0 ? '' : headingKey(name);
    if (this.#map.has(key)) this.#mapped.add(key);
    return this.#map.get(key) ?? name;
  }

  /** A cell's text, or what the user mapped it to. */
  wordAt(row: SheetRow, column: number | undefined): string | undefined {
    const text = textAt(row, column);
    return text && this.mapped(text);
  }

  /** The unit of a value: the one that the file states, else the one in the options. Notes whether that was obeyed. */
  unitFor(stated: Unit | undefined): Unit | undefined {
    const unit = stated ?? this.options.unit;
    this.#hasObeyedUnit ||= unit === this.options.unit;
    return unit;
  }

  /** Refuses those of these options that were given, as they do not apply to `what`. */
  refuseOptions(names: readonly (keyof ImportOptions)[], what: string): void {
    for (const field of names.filter((name) => ![undefined, false].includes(this.options[name] as undefined))) {
      this.findings.doubt(idleOption(field, what));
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
    this.findings.skip(line, cause, name);
  }
}

export const missingOption = (field: keyof ImportOptions, message: string): Refusal =>
  new Refusal('missing-option', message, { field });

/** `what` ends the sentence "… does not apply to". */
export const idleOption = (field: string, what: string): Refusal =>
  new Refusal('idle-option', `${flagOf(field)} does not apply to ${what}. Leave it out.`, { field });
