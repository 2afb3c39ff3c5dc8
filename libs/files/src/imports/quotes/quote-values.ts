import { type DecimalString, getOrCreate } from '@rollbook/conventions';
import { type QuotedIn } from '@rollbook/indices';
import { convert, type Figure, LARGEST, LEAST_PLAIN_BP } from '../../cells/numbers';
import { type SheetRow } from '../../reading/sheet';
import { ambiguousUnit } from '../../tables/amounts';
import { type Reading } from '../reading';
import { type QuoteColumn } from './quote-columns';

export type Quote = { readonly spreadBp: DecimalString } | { readonly price: DecimalString };

const PLAIN_PRICES = { least: 20, most: 150 };

interface Source {
  readonly column: QuoteColumn;
  readonly figureAt: (row: SheetRow) => Figure | undefined;
  readonly unit: Figure['unit'];
  /** Of the values that came with no unit, the largest of each kind. */
  readonly largest: Map<QuotedIn, number>;
  hasPercentSigns: boolean;
}

/** Reads the quotes in a set of columns, and doubts those whose unit nothing states. */
export class QuoteValues {
  readonly #sources: readonly Source[];
  readonly #asked: QuotedIn | undefined;
  readonly #byPreference = new Map<QuotedIn, Source[]>();

  constructor(
    private readonly reading: Reading,
    columns: readonly QuoteColumn[],
  ) {
    const { table, options } = reading;
    this.#asked = options.quotedIn ?? (options.unit === 'bp' ? 'spread' : undefined);
    this.#sources = columns.map((column) => ({
      column,
      figureAt: table.figures(column.column, column.name.quotedIn === 'price' ? LARGEST.percent : LARGEST.bp),
      unit: table.unitOf(column.column) ?? options.unit,
      largest: new Map(),
      hasPercentSigns: false,
    }));
  }

  /** Where a row has both a spread and a price, it gives the one that the family is quoted in. */
  at(row: SheetRow, usual: QuotedIn): Quote | undefined {
    const wanted = this.#asked ?? usual;
    for (const source of getOrCreate(this.#byPreference, wanted, () => this.#preferring(wanted))) {
      const figure = source.figureAt(row);
      if (!figure) continue;
      const unit = figure.unit ?? source.unit;
      const kind = source.column.name.quotedIn ?? (unit === 'bp' ? 'spread' : wanted);
      source.hasPercentSigns ||= figure.unit === 'percent';
      if (unit === undefined) source.largest.set(kind, Math.max(source.largest.get(kind) ?? 0, Number(figure.value)));
      if (kind === 'spread') return { spreadBp: convert(figure.value, unit ?? 'bp', 'bp') };
      return { price: unit === 'fraction' ? convert(figure.value, unit, 'percent') : figure.value };
    }
    return undefined;
  }

  /** Once every row is read. */
  requireSettledUnits(): void {
    for (const source of this.#sources) {
      const doubt = this.#doubtAbout(source);
      if (doubt !== undefined) throw ambiguousUnit(this.reading.table, source.column.column, doubt);
    }
  }

  /** Columns of the wanted kind, then those that do not say, then the other kind unless the options rule it out. */
  #preferring(wanted: QuotedIn): Source[] {
    const ofKind = (kind?: QuotedIn): Source[] => this.#sources.filter(({ column }) => column.name.quotedIn === kind);
    const other = this.reading.options.quotedIn === undefined ? ofKind(wanted === 'price' ? 'spread' : 'price') : [];
    return [...ofKind(wanted), ...ofKind(), ...other];
  }

  #doubtAbout({ column, largest, hasPercentSigns }: Source): string | undefined {
    const [spread, price] = [largest.get('spread'), largest.get('price')];
    if (spread !== undefined && (spread < LEAST_PLAIN_BP || hasPercentSigns)) {
      return `gives no unit for ${spread}, which could be percent or basis points. Give --unit percent, --unit bp or --unit fraction.`;
    }
    if (price === undefined || (price >= PLAIN_PRICES.least && price <= PLAIN_PRICES.most)) return undefined;
    const asSpread = column.name.quotedIn === undefined ? ', or for spreads, --quoted-in spread' : '';
    return `has ${price}, which is unlikely as a price in percent of par. Give --unit percent or --unit fraction${asSpread}.`;
  }
}
