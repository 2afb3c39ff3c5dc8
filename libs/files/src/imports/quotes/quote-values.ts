import { type DecimalString, getOrCreate } from '@rollbook/conventions';
import { convert, type Figure, type Unit } from '../../cells/numbers';
import { type QuoteKind } from '../../names/index-name';
import { type SheetRow } from '../../reading/sheet';
import { rateFigures } from '../../tables/amounts';
import { type Reading } from '../reading';
import { fieldOfKind, type QuoteColumn } from './quote-columns';
import { type ValueTerms } from './quote-rows';

export interface QuotedValue {
  readonly kind: QuoteKind;
  /** A spread in basis points, or a price or upfront in percent. */
  readonly value: DecimalString;
  readonly source: Source;
  /** Set where neither the file nor the options say which kind it is. */
  readonly isKindAssumed: boolean;
  /** Set where neither the file nor the options state its unit. */
  readonly isPlain: boolean;
}

/** A column of quotes, with what its values have shown of their unit. */
export interface Source {
  readonly column: QuoteColumn;
  readonly figureAt: (row: SheetRow) => Figure | undefined;
  readonly unit: Unit | undefined;
  /** The values that came with no unit, by their kind. */
  readonly plain: Map<QuoteKind, number[]>;
  hasPercentSigns: boolean;
  /** A spread that the ledger holds for the contract of its first plain one, or null where it holds none. */
  recordedBp?: number | null;
}

const PREFERENCES: Readonly<Record<QuoteKind, readonly QuoteKind[]>> = {
  spread: ['price', 'upfront'],
  price: ['spread', 'upfront'],
  upfront: ['price', 'spread'],
};

/** Reads the quotes in a set of columns. */
export class QuoteValues {
  readonly sources: readonly Source[];
  readonly #byPreference = new Map<QuoteKind, Source[]>();

  constructor(
    private readonly reading: Reading,
    columns: readonly QuoteColumn[],
  ) {
    const { table } = reading;
    this.sources = columns.map((column) => ({
      column,
      figureAt: rateFigures(table, column.column, (column.name.quotedIn ?? 'spread') === 'spread' ? 'bp' : 'percent'),
      unit: table.unitOf(column.column),
      plain: new Map(),
      hasPercentSigns: false,
    }));
  }

  /** Where a row has several kinds of quote, it gives the one that the options ask for, else the usual one. */
  at(row: SheetRow, usual: QuoteKind, terms: ValueTerms): QuotedValue | undefined {
    const { quotedIn, unit: given } = this.reading.options;
    const wanted = quotedIn ?? (given === 'bp' && usual !== 'upfront' ? 'spread' : usual);
    if (quotedIn !== undefined && (terms.kind ?? quotedIn) !== quotedIn) return undefined;
    for (const source of getOrCreate(this.#byPreference, wanted, () => this.#preferring(wanted))) {
      const quote = this.from(source, row, wanted, terms);
      if (quote) return quote;
    }
    return undefined;
  }

  from(source: Source, row: SheetRow, wanted: QuoteKind, terms: ValueTerms): QuotedValue | undefined {
    const figure = source.figureAt(row);
    if (!figure) return undefined;
    const { table, options } = this.reading;
    const named = source.column.name.quotedIn ?? terms.kind ?? options.quotedIn;
    const own = figure.unit ?? terms.unit ?? source.unit;
    // No price is in basis points, so that option can only be meant for some other column.
    const unit = named === 'price' && options.unit === 'bp' ? own : this.reading.unitFor(own);
    const stated = named ?? (unit === 'bp' ? 'spread' : undefined);
    const kind = stated ?? wanted;
    if (source.plain.size === 0 && !terms.kind) table.use(source.column.column, 'read', fieldOfKind(kind));
    source.hasPercentSigns ||= figure.unit === 'percent';
    const plain = getOrCreate(source.plain, kind, () => []);
    if (unit === undefined) plain.push(Number(figure.value));
    const target = kind === 'spread' ? 'bp' : 'percent';
    const value = convert(figure.value, kind === 'price' && unit === 'bp' ? target : (unit ?? target), target);
    return { kind, value, source, isKindAssumed: stated === undefined, isPlain: unit === undefined };
  }

  /** Columns of the wanted kind, then those that do not say, then the other kinds unless the options rule them out. */
  #preferring(wanted: QuoteKind): Source[] {
    const ofKind = (kind?: QuoteKind): Source[] => this.sources.filter(({ column }) => column.name.quotedIn === kind);
    const others = this.reading.options.quotedIn === undefined ? PREFERENCES[wanted].flatMap(ofKind) : [];
    return [...ofKind(wanted), ...ofKind(), ...others];
  }
}
