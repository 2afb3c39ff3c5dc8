import { type Decimal, type DecimalString, Refusal, type Tenor } from '@rollbook/conventions';
import { type Series } from '@rollbook/indices';
import { isMoney } from '../../cells/numbers';
import { type SheetRow } from '../../reading/sheet';
import { ambiguousUnit, amounts } from '../../tables/amounts';
import { sampleFigures } from '../../tables/figures';
import { type Columns } from '../../tables/named-columns';
import { isBarePrice, isLikelyPrice, isPriceAsSpread } from '../likely-levels';
import { type Measure, measured, SPREADS } from '../rate-columns';
import { missingOption, type Reading } from '../reading';
import { cashUpfronts, holdsCash } from './upfronts';

export const LEVEL_HEADINGS = {
  price: ['price', 'clean price', 'trade price', 'traded price', 'unwind price'],
  spreadBp: ['spread', 'traded spread', 'trade spread', 'conventional spread', 'unwind spread'],
  upfrontPct: [
    'upfront',
    'points upfront',
    'upfront points',
    'upfront amount',
    'upfront fee',
    'upfront payment',
    'cash upfront',
  ],
  couponBp: ['coupon', 'running coupon', 'coupon rate', 'fixed rate', 'fixed coupon'],
};

const PRICES: Measure = { unit: 'percent', least: 2, otherUnit: 'fraction' };
const UPFRONTS: Measure = { unit: 'percent', least: 0.1, otherUnit: 'fraction' };

export interface Level {
  readonly price?: DecimalString;
  readonly spreadBp?: DecimalString;
  readonly upfrontPct?: DecimalString;
}

/** What a level is judged by. The series is left out for a tranche, whose price may be anything. */
export interface Priced {
  readonly series: Series | undefined;
  readonly tenor: Tenor;
  readonly couponBp: DecimalString | undefined;
  readonly buysProtection: boolean;
  currentNotional(): Decimal;
}

/** Reads what a trade was done at. */
export class TradeLevels {
  readonly couponAt;
  readonly #columns: Columns<'price' | 'spreadBp' | 'upfrontPct'>;
  readonly #priceAt;
  readonly #spreadAt;
  readonly #upfrontAt;
  readonly #cashAt;

  constructor(
    private readonly reading: Reading,
    given: Columns<keyof typeof LEVEL_HEADINGS>,
  ) {
    const { table, options } = reading;
    const { price, spreadBp, upfrontPct } = (this.#columns = this.#asAsked(given));
    const mayBeBp =
      upfrontPct !== undefined &&
      options.unit === 'bp' &&
      !sampleFigures(table, upfrontPct).some(isMoney) &&
      !options.cashUpfront;
    const isCash =
      upfrontPct !== undefined && (options.cashUpfront !== undefined || holdsCash(table, upfrontPct, 'percent'));
    if (upfrontPct === undefined) reading.refuseOptions(['cashUpfront'], 'a file with no column of upfronts');
    this.#priceAt = measured(reading, price, PRICES);
    this.#spreadAt = measured(reading, spreadBp, SPREADS);
    const isInBp =
      mayBeBp &&
      (isCash || (price ?? spreadBp ?? given.couponBp) === undefined) &&
      table.unitOf(upfrontPct) === undefined;
    this.#upfrontAt = isInBp
      ? amounts(table, upfrontPct, 'percent', reading.unitFor(undefined))
      : measured(reading, isCash ? undefined : upfrontPct, UPFRONTS);
    this.#cashAt = isCash && !isInBp ? cashUpfronts(reading, upfrontPct) : undefined;
    this.couponAt = measured(reading, given.couponBp, SPREADS);
  }

  at(row: SheetRow, priced: Priced): Level {
    const { quotedIn, cashUpfront } = this.reading.options;
    const [price, spreadBp] = [this.#priceAt(row), this.#spreadAt(row)];
    // An amount of money beside a price or spread follows from it.
    const needsCash = (price ?? spreadBp) === undefined || quotedIn === 'upfront' || cashUpfront !== undefined;
    const upfrontPct =
      this.#upfrontAt(row) ??
      (needsCash ? this.#cashAt?.(row, priced.buysProtection, () => priced.currentNotional()) : undefined);
    if (quotedIn === 'spread' && spreadBp !== undefined) return { spreadBp };
    if (quotedIn === 'price' && price !== undefined) return { price };
    if ((quotedIn === 'price' || quotedIn === 'upfront' || cashUpfront) && upfrontPct !== undefined)
      return { upfrontPct };
    if ([price, spreadBp, upfrontPct].filter(Boolean).length > 1) {
      throw missingOption(
        'quotedIn',
        'The row has more than one of price, spread and upfront. Give --quoted-in price, --quoted-in spread or --quoted-in upfront.',
      );
    }
    this.#requireLikely({ price, spreadBp }, priced);
    return { price, spreadBp, upfrontPct };
  }

  #requireLikely({ price, spreadBp }: Level, { series, tenor, couponBp }: Priced): void {
    const { table, options } = this.reading;
    const [kind, field] = price === undefined ? (['spread', 'spreadBp'] as const) : (['price', 'price'] as const);
    const column = this.#columns[field];
    if (!series || column === undefined || (price ?? spreadBp) === undefined || options.columns?.[field] !== undefined)
      return;
    const isUnlikely =
      price === undefined
        ? table.unitOf(column) === undefined && isPriceAsSpread(Number(spreadBp), series, tenor)
        : isBarePrice(table.headings[column] ?? '') &&
          !isLikelyPrice(
            Number(price),
            series,
            tenor,
            couponBp === undefined ? undefined : Math.max(Number(couponBp), 500),
          );
    if (!isUnlikely) return;
    const doubt = `has ${price ?? spreadBp ?? ''}, which is unlikely as the ${kind} of ${series.family}. Say what it is with --quoted-in spread or --quoted-in price.`;
    throw ambiguousUnit(table, column, doubt, 'quotedIn');
  }

  /** A lone column headed Price or Spread holds what the options say. Otherwise they need a column of their kind. */
  #asAsked({
    price,
    spreadBp,
    upfrontPct,
  }: Columns<keyof typeof LEVEL_HEADINGS>): Columns<'price' | 'spreadBp' | 'upfrontPct'> {
    const { table, options, findings } = this.reading;
    const { quotedIn } = options;
    const own = { spread: spreadBp, price: price ?? upfrontPct, upfront: upfrontPct };
    if (quotedIn === undefined || own[quotedIn] !== undefined) return { price, spreadBp, upfrontPct };
    const [only, another] = [price, spreadBp, upfrontPct].filter((column) => column !== undefined);
    const heading = table.headings[only ?? -1] ?? '';
    const field = ({ spread: 'spreadBp', price: 'price', upfront: 'upfrontPct' } as const)[quotedIn];
    if (another === undefined && (isBarePrice(heading) || /^spread$/i.test(heading)) && !/%/.test(heading)) {
      table.use(only, 'read', field);
      return { [field]: only };
    }
    const message = `--quoted-in ${quotedIn} needs a column of that kind. Name it with --columns '{"${field}": "HEADING"}', or leave the option out.`;
    findings.doubt(new Refusal('idle-option', message, { field: 'quotedIn' }));
    return { price, spreadBp, upfrontPct };
  }
}
