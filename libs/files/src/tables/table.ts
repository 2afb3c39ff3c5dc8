import { getOrCreate, listed, Refusal } from '@rollbook/conventions';
import { echo } from '@rollbook/declarations';
import { isBlank, type SheetCell, textOf } from '../cells/cell';
import { currencyStatedBy, type Scale, SCALES, scaleStatedBy } from '../cells/money';
import { type Unit, unitStatedBy } from '../cells/numbers';
import { type Pace } from '../pace';
import { cellAt, columnLetters, type Sheet, type SheetRow, spreadOver } from '../reading/sheet';
import { type ColumnReport, columnsCalled, type ColumnUse, noSuchColumn } from './column-uses';
import { Findings } from './findings';
import { type TableOptions } from './table-options';
import { type Header, isSubtotal, partSheet, type TableParts } from './table-parts';

const ROWS_SAMPLED = 2000;
const CELLS_SAMPLED = 50;

/** A sheet parted into titles, headings and data, with what has become of each column. */
export class Table {
  readonly titles: readonly SheetRow[];
  readonly rows: readonly SheetRow[];
  /** All the rows of a short table, and an even spread of a long one's. */
  readonly sampleRows: readonly SheetRow[];
  readonly headings: readonly string[];
  /** A workbook may have cells to the right of its last heading. */
  readonly width: number;
  readonly findings = new Findings();
  /** The column of each field that has one so far. Those that the option `columns` names are there from the start. */
  readonly assigned = new Map<string, number>();
  /** Set where a column that every row needs is missing, so that no row is read. */
  isIncomplete = false;
  readonly #parts: TableParts;
  readonly #uses = new Map<number, { readonly use: ColumnUse; readonly field?: string }>();
  readonly #unitsGiven = new Map<number, Unit | Scale>();
  readonly #currencies = new Map<number, string | null>();
  readonly #samples = new Map<number, readonly SheetCell[]>();

  constructor(
    readonly sheet: Sheet,
    header: Header,
    readonly options: TableOptions,
    readonly pace: Pace,
  ) {
    this.#parts = partSheet(sheet, header);
    ({ titles: this.titles, headings: this.headings, rows: this.rows } = this.#parts);
    this.sampleRows = spreadOver(this.rows, ROWS_SAMPLED);
    const widths = sheet.delimiter === undefined ? this.sampleRows.map(({ cells }) => cells.length) : [];
    this.width = Math.max(this.headings.length, ...widths);
    for (const name of options.ignore ?? []) for (const at of this.#called(name, 'ignore')) this.use(at, 'ignored');
    for (const [field, name] of Object.entries(options.columns ?? {})) this.#assign(field, name);
    for (const [name, unit] of Object.entries(options.units ?? {})) this.#giveUnit(name, unit);
  }

  use(column: number | undefined, use: ColumnUse, field?: string): void {
    if (column !== undefined && column >= 0) this.#uses.set(column, { use, field });
  }

  /** Makes a column that of a field, and marks it as read. */
  take(column: number, field: string): void {
    this.assigned.set(field, column);
    this.use(column, 'read', field);
  }

  useOf(column: number): ColumnUse | undefined {
    return this.#uses.get(column)?.use;
  }

  /** With any totals and footnotes. */
  get rowCount(): number {
    return this.rows.length + this.#parts.closing.length;
  }

  get headingLine(): number | undefined {
    return this.#parts.headingLine;
  }

  /** The columns that nothing has taken or excused yet. */
  get freeColumns(): number[] {
    return Array.from({ length: this.width }, (_, column) => column).filter((column) => !this.#uses.has(column));
  }

  get columnReports(): ColumnReport[] {
    return Array.from({ length: this.width }, (_, column): ColumnReport => {
      const [{ use = null, field = null } = {}, [first]] = [this.#uses.get(column), this.sampleOf(column)];
      const unit = use === 'read' ? (this.unitOf(column) ?? this.scaleOf(column) ?? null) : null;
      const example = first === undefined ? null : textOf(first).slice(0, 100);
      return { letter: columnLetters(column), heading: this.headings[column] ?? '', use, field, unit, example };
    }).filter(({ heading, example }) => heading !== '' || example !== null);
  }

  /** What an option calls the column: its heading, or its letter where that would not tell it from another. */
  labelOf(column: number): string {
    const heading = this.headings[column] ?? '';
    const isOwn = heading !== '' && this.headings.indexOf(heading) === this.headings.lastIndexOf(heading);
    return isOwn ? heading.replace(/\s+/g, ' ') : columnLetters(column);
  }

  /** For messages: the heading in quotes, or the column's letters. */
  nameOf(column: number): string {
    const heading = this.headings[column];
    return `column ${heading ? echo(heading.replace(/\s+/g, ' ')) : columnLetters(column)}`;
  }

  unitOf(column: number): Unit | undefined {
    const given = this.#unitsGiven.get(column);
    return given === undefined || given in SCALES ? unitStatedBy(this.#statedOf(column)) : (given as Unit);
  }

  scaleOf(column: number): Scale | undefined {
    const given = this.#unitsGiven.get(column);
    return given !== undefined && given in SCALES ? (given as Scale) : scaleStatedBy(this.#statedOf(column));
  }

  currencyOf(column: number): string | undefined {
    return getOrCreate(this.#currencies, column, () => currencyStatedBy(this.#statedOf(column)) ?? null) ?? undefined;
  }

  /** Some of a column's values, each once, and none that is blank. */
  sampleOf(column: number): readonly SheetCell[] {
    return getOrCreate(this.#samples, column, () => {
      const sample = new Set<SheetCell>();
      let last: SheetCell = '';
      for (const row of this.rows) {
        const cell = cellAt(row, column);
        if (cell !== '' && cell !== last && !isBlank(cell) && sample.add(cell).size === CELLS_SAMPLED) break;
        last = cell;
      }
      return [...sample];
    });
  }

  /** The work gives a cause to skip the row. One that it refuses is kept as a finding, and the rest go on. */
  async eachRow(work: (row: SheetRow) => unknown): Promise<void> {
    if (this.isIncomplete) return;
    const repeatsHeadings = ({ cells }: SheetRow): boolean =>
      cells.length > 1 && cells.every((cell, at) => cell === this.headings[at]);
    await this.pace.each(this.rows, (row) => {
      this.findings.attempt(row.line, () => {
        this.#requireFits(row);
        if (repeatsHeadings(row)) return 'The headings again';
        return isSubtotal(row, this.rows[0]) ? 'A total' : work(row);
      });
    });
    for (const { line, cause } of this.#parts.closing) this.findings.skip(line, cause);
  }

  /** Catches a delimiter left unquoted inside a cell, which would shift or cut the values. */
  #requireFits({ cells }: SheetRow): void {
    if (cells.length <= this.width || this.sheet.delimiter === undefined) return;
    if (cells.slice(this.width).join('') === '') return;
    throw new Refusal(
      'too-many-cells',
      `The row has ${cells.length} cells under ${this.width} headings. Put quotes round any cell that holds ${echo(this.sheet.delimiter)}.`,
    );
  }

  #statedOf(column: number): string {
    return `${this.headings[column] ?? ''} ${cellAt(this.#parts.units, column)}`;
  }

  #called(name: string, option: string): number[] {
    const columns = columnsCalled(this.headings, this.width, name);
    if (columns.length === 0) this.findings.doubt(noSuchColumn(this.headings, name, option));
    return columns;
  }

  #assign(field: string, name: string): void {
    const columns = this.#called(name, 'columns');
    const [column = -1] = columns;
    const fault =
      (columns.length > 1 && `is in columns ${listed(columns.map(columnLetters))}. Give one of those letters`) ||
      (this.useOf(column) !== undefined && 'is named twice in --columns and --ignore. Name it once');
    if (fault) this.findings.doubt(new Refusal('repeated-column', `${echo(name)} ${fault}.`, { field: 'columns' }));
    this.isIncomplete ||= column < 0;
    this.take(column, field);
  }

  #giveUnit(name: string, unit: Unit | Scale): void {
    for (const column of this.#called(name, 'units')) {
      const stated = this.unitOf(column) ?? this.scaleOf(column);
      this.#unitsGiven.set(column, unit);
      if (stated !== undefined && stated !== unit) {
        this.findings.notes.add(`The ${this.nameOf(column)} says ${stated}, but is read in ${unit}, as --units says.`);
      }
    }
  }
}
