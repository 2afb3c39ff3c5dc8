import { type DecimalString } from '@rollbook/conventions';
import { type QuotedIn, type Series } from '@rollbook/indices';
import { type Strike } from '@rollbook/market-data';
import { wordsIn } from '../../cells/cell';
import { convert } from '../../cells/numbers';
import { dealWordIn } from '../../names/deal-words';
import { type SheetRow } from '../../reading/sheet';
import { ambiguousUnit, amounts, rateFigures } from '../../tables/amounts';
import { type Columns, findColumns, missingColumn, unreadable } from '../../tables/named-columns';
import { isLikelyPrice } from '../likely-levels';
import { type Measure, measured, SPREADS } from '../rate-columns';
import { type Reading } from '../reading';

export const OPTION_HEADINGS = {
  kind: ['kind', 'option type', 'option kind', 'payer/receiver', 'pay/rec', 'put/call', 'call/put', 'option'],
  expiry: ['expiry', 'expiry date', 'expiration', 'expiration date', 'option expiry', 'exercise date'],
  strikePrice: ['strike price'],
  strikeBp: ['strike spread'],
  strike: ['strike'],
  premiumBp: ['premium', 'mid premium', 'option premium', 'premium amount'],
  volatilityPct: [
    'volatility',
    'implied volatility',
    'vol',
    'implied vol',
    'spread vol',
    'spread volatility',
    'price vol',
    'price volatility',
  ],
  of: ['of', 'vol type', 'volatility type', 'volatility of'],
};

const PREMIUMS: Measure = { unit: 'bp', least: 5, otherUnit: 'percent' };
const VOLATILITIES: Measure = { unit: 'percent', least: 2, otherUnit: 'fraction' };

/** Reads an option's kind, strike, premium and volatility. */
export class OptionColumns {
  readonly columns: Columns<keyof typeof OPTION_HEADINGS>;
  readonly volatilityAt;
  readonly strikeAt: (row: SheetRow, series: Series | undefined, tenor: string) => Strike;

  constructor(private readonly reading: Reading) {
    const { table } = reading;
    const found = findColumns(table, OPTION_HEADINGS);
    const isKinds = (column: number): boolean =>
      table.sampleOf(column).some((cell) => /^(?:payer|receiver|put|call)\b/i.test(String(cell)));
    const kind = found.kind ?? table.freeColumns.find(isKinds);
    table.use(kind, 'read', 'kind');
    this.columns = { ...found, kind };
    if ((found.strikePrice ?? found.strikeBp ?? found.strike) === undefined)
      missingColumn(table, 'strikePrice', ['strike price', 'strike bp', 'strike']);
    if (found.strike === undefined)
      reading.refuseOptions(['quotedIn'], 'a file whose headings say what its strikes are');
    this.volatilityAt = measured(reading, found.volatilityPct, VOLATILITIES);
    const [priceAt, bpAt, eitherAt] = [
      amounts(table, found.strikePrice, 'percent'),
      measured(reading, found.strikeBp, SPREADS),
      this.#eitherStrike(),
    ];
    this.strikeAt = (row, series, tenor) => {
      const strike = { strikePrice: priceAt(row), strikeBp: bpAt(row) };
      return (strike.strikePrice ?? strike.strikeBp) === undefined ? eitherAt(row, series, tenor) : strike;
    };
  }

  /** Gives a reader of premiums in basis points. A column of premiums in money needs another reader. */
  premiums(): (row: SheetRow) => DecimalString | undefined {
    return measured(this.reading, this.columns.premiumBp, PREMIUMS);
  }

  /** In a blotter of several products, the column of kinds may say Index or Tranche. */
  isOption(row: SheetRow): boolean {
    const text = this.reading.wordAt(row, this.columns.kind);
    return text !== undefined && !['ordinary', 'tranche', 'other-product'].includes(dealWordIn(text) ?? '');
  }

  /** A put on an index's price is a call on its spread, so those words are left for the user to say. */
  kindAt(row: SheetRow): string | undefined {
    const { kind: column } = this.columns;
    const text = this.reading.wordAt(row, column);
    if (column === undefined || text === undefined || !this.isOption(row)) return undefined;
    if (/^(?:pay|payers?)\b/i.test(text)) return 'payer';
    if (/^(?:rec|rcv|receive|receivers?)\b/i.test(text)) return 'receiver';
    throw unreadable(
      this.reading.table,
      column,
      'unsettled-column',
      `payer or receiver. If puts and calls are on the price, give --map '{"Put": "payer", "Call": "receiver"}'`,
      text,
    );
  }

  /** What a volatility is of: as its row or heading says, else what its strike is. */
  volatilityOf(row: SheetRow, strike: Strike): QuotedIn {
    const { table, notes } = this.reading;
    const words = wordsIn(
      this.reading.wordAt(row, this.columns.of) ?? table.headings[this.columns.volatilityPct ?? -1] ?? '',
    );
    const stated = (['spread', 'price'] as const).find((each) => words.includes(each));
    if (stated) return stated;
    notes.add(
      'Each volatility is taken to be of what its strike is: a price or a spread. A column headed Vol Type can say otherwise.',
    );
    return strike.strikePrice === undefined ? 'spread' : 'price';
  }

  /** A column headed Strike holds what its unit or the options say, else what its family is quoted in. */
  #eitherStrike() {
    const { table, options } = this.reading;
    const column = this.columns.strike;
    const figureAt = column === undefined ? undefined : rateFigures(table, column, 'bp');
    return (row: SheetRow, series: Series | undefined, tenor: string): Strike => {
      const figure = figureAt?.(row);
      if (column === undefined || !figure) return {};
      const unit = figure.unit ?? table.unitOf(column);
      const kind = unit === 'bp' ? 'spread' : (options.quotedIn ?? series?.quotedIn ?? 'price');
      const size = Number(figure.value);
      const isUnlikely =
        kind === 'price' ? series && !isLikelyPrice(size, series, tenor) : unit === 'percent' || size < SPREADS.least;
      if (unit === 'bp' || options.quotedIn !== undefined || !isUnlikely) {
        if (kind === 'spread') return { strikeBp: convert(figure.value, unit ?? 'bp', 'bp') };
        return { strikePrice: convert(figure.value, unit ?? 'percent', 'percent') };
      }
      throw ambiguousUnit(
        table,
        column,
        `is not plainly a ${kind}. Say what it is with --quoted-in spread or --quoted-in price.`,
        'quotedIn',
      );
    };
  }
}
