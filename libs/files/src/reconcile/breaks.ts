import { Decimal, nameKey } from '@rollbook/conventions';
import { column, type Row } from '@rollbook/declarations';

export const BREAK_COLUMNS = {
  break: column.text('only-theirs, only-ours or differs.'),
  key: column.text('What it is about, such as a trade, a name or a day.'),
  field: column.text('The column that differs.'),
  ours: column.text('What the ledger has.'),
  theirs: column.text('What the file has.'),
  difference: column.decimal('Theirs less ours, for a figure.'),
  line: column.whole('The line of the file.'),
};

export type Break = {
  readonly break: 'only-theirs' | 'only-ours' | 'differs';
  readonly key: string;
  readonly field: string | null;
  readonly ours: string | null;
  readonly theirs: string | null;
  readonly difference: string | null;
  readonly line: number | null;
};

/** A cell of a view, or what a file says in its place. It is undefined where the file is silent. */
type Value = Row[string] | undefined;

const shown = (value: Value): string | null => (value === undefined || value === null ? null : String(value));

/** One thing that both sides have. Each method compares one column, unless the file is silent on it. */
export class Match {
  constructor(
    private readonly found: Break[],
    private readonly key: string,
    private readonly line: number,
  ) {}

  /** Case and spacing do not count. */
  term(field: string, ours: Value, theirs: Value): void {
    if (theirs === undefined || nameKey(String(ours ?? '')) === nameKey(String(theirs ?? ''))) return;
    this.#differs(field, ours, theirs, null);
  }

  /** `theirs` is null for a blank in a column that the file otherwise fills. */
  figure(field: string, ours: Value, theirs: string | null | undefined, tolerance: Decimal | string): void {
    if (theirs === undefined || (theirs === null && Number(ours ?? 0) === 0)) return;
    const gap = theirs === null || shown(ours) === null ? undefined : new Decimal(theirs).minus(String(ours));
    if (!gap || gap.abs().gt(tolerance)) this.#differs(field, ours, theirs, gap?.toFixed() ?? null);
  }

  #differs(field: string, ours: Value, theirs: Value, difference: string | null): void {
    const { key, line } = this;
    this.found.push({ break: 'differs', key, field, ours: shown(ours), theirs: shown(theirs), difference, line });
  }
}

/** The breaks found so far. */
export class Breaks {
  /** How many things both sides have, whether or not they agree on them. */
  matched = 0;
  readonly #differing: Break[] = [];
  readonly #onlyOurs: Break[] = [];
  readonly #onlyTheirs: Break[] = [];

  get all(): Break[] {
    return [...this.#differing, ...this.#onlyOurs, ...this.#onlyTheirs];
  }

  match(key: string, line: number): Match {
    this.matched++;
    return this.aside(key, line);
  }

  /** As `match`, for what is no row of its own, such as the factor of a whole annex. */
  aside(key: string, line: number): Match {
    return new Match(this.#differing, key, line);
  }

  /** `figure` is its size, such as a notional or an amount. */
  onlyOurs(key: string, figure: Value): void {
    this.#onlyOurs.push({
      break: 'only-ours',
      key,
      field: null,
      ours: shown(figure),
      theirs: null,
      difference: null,
      line: null,
    });
  }

  onlyTheirs(key: string, figure: Value, line: number): void {
    this.#onlyTheirs.push({
      break: 'only-theirs',
      key,
      field: null,
      ours: null,
      theirs: shown(figure),
      difference: null,
      line,
    });
  }
}
