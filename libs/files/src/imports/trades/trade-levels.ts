import { getOrCreate, Refusal } from '@rollbook/conventions';
import { FIELD_OF_KIND } from '../../names/index-name';
import { type SheetRow } from '../../reading/sheet';
import { ambiguousUnit, amounts, plainSizes } from '../../tables/amounts';
import { type Columns } from '../../tables/named-columns';
import { isBarePrice, isBarePriceOrSpread, isLikelyPrice, isPriceAsSpread } from '../likely-levels';
import { type Measure, measured, SPREADS } from '../rate-columns';
import { missingOption, type Reading } from '../reading';
import { type DealtAt, type Priced } from './dealt-at';
import { typedLevels } from './typed-levels';
import { cashUpfronts, upfrontForm } from './upfronts';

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

const HIGH_COUPON_BP = 500;
const PRICES: Measure = { unit: 'percent', least: 2, otherUnit: 'fraction' };
const UPFRONTS: Measure = { unit: 'percent', least: 0.1, otherUnit: 'fraction' };

/** Reads what a trade was done at. */
export class TradeLevels {
  readonly couponAt;
  readonly #columns: Columns<'price' | 'spreadBp' | 'upfrontPct'>;
  readonly #priceAt;
  readonly #spreadAt;
  readonly #upfrontAt;
  readonly #cashAt;
  readonly #typedAt;
  /** By column, whether it has numbers with no stated unit. It is too slow to find out for every row. */
  readonly #isPlain = new Map<number, boolean>();

  constructor(
    private readonly reading: Reading,
    given: Columns<keyof typeof LEVEL_HEADINGS>,
  ) {
    const { table } = reading;
    const { price, spreadBp, upfrontPct } = (this.#columns = this.#asAsked(given));
    if (upfrontPct === undefined) reading.refuseOptions(['cashUpfront'], 'a file with no column of upfronts');
    const hasOtherLevel = (price ?? spreadBp) !== undefined;
    const form =
      upfrontPct === undefined
        ? undefined
        : upfrontForm(reading, upfrontPct, hasOtherLevel || given.couponBp !== undefined);
    this.#typedAt = typedLevels(reading, this.#columns);
    const ifUntyped = (column: number | undefined): number | undefined => (this.#typedAt ? undefined : column);
    this.#priceAt = measured(reading, ifUntyped(price), PRICES);
    this.#spreadAt = measured(reading, ifUntyped(spreadBp), SPREADS);
    this.#upfrontAt =
      form === 'bp'
        ? amounts(table, upfrontPct, 'percent', reading.unitFor(undefined))
        : measured(reading, form === 'cash' ? undefined : upfrontPct, UPFRONTS);
    this.#cashAt =
      form === 'cash' && upfrontPct !== undefined ? cashUpfronts(reading, upfrontPct, !hasOtherLevel) : undefined;
    this.couponAt = measured(reading, given.couponBp, SPREADS);
  }

  at(row: SheetRow, priced: Priced): DealtAt {
    if (this.#typedAt) return this.#typedAt(row);
    const { quotedIn, cashUpfront } = this.reading.options;
    const [price, spreadBp] = [this.#priceAt(row), this.#spreadAt(row)];
    // An amount of money beside a price or spread follows from it.
    const needsCash = (price ?? spreadBp) === undefined || quotedIn === 'upfront' || cashUpfront !== undefined;
    const upfrontPct = this.#upfrontAt(row) ?? (needsCash ? this.#cashAt?.(row, priced) : undefined);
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
    this.#requireLikely({ price, spreadBp, upfrontPct }, priced);
    return { price, spreadBp, upfrontPct };
  }

  /** A heading is not always right, so a level that the index could hardly trade at is in doubt. */
  #requireLikely({ price, spreadBp, upfrontPct }: DealtAt, { series, isTranche, tenor, couponBp }: Priced): void {
    const { table, options } = this.reading;
    const field = price !== undefined ? 'price' : spreadBp !== undefined ? 'spreadBp' : 'upfrontPct';
    const [column, value] = [this.#columns[field], price ?? spreadBp ?? upfrontPct];
    if (!series || isTranche || column === undefined || value === undefined || options.columns?.[field]) return;
    const isPlain = getOrCreate(this.#isPlain, column, () => plainSizes(table, column, 'percent') !== undefined);
    const highestCouponBp = couponBp === undefined ? undefined : Math.max(Number(couponBp), HIGH_COUPON_BP);
    const isLikely = (asPrice: number): boolean => isLikelyPrice(asPrice, series, tenor, highestCouponBp);
    if (field === 'upfrontPct') {
      if (!isPlain || options.unit !== undefined || isLikely(100 - Math.abs(Number(value)))) return;
      const doubt = `has ${value}, which is unlikely as an upfront in percent for ${series.family}. Give --unit bp, or --cash-upfront for money, or --unit percent if it is right.`;
      throw ambiguousUnit(table, column, doubt);
    }
    const isUnlikely =
      field === 'price'
        ? isBarePrice(table.headings[column] ?? '') && !isLikely(Number(value))
        : isPlain && isPriceAsSpread(Number(value), series, tenor);
    if (!isUnlikely) return;
    const doubt = `has ${value}, which is unlikely as the ${field === 'price' ? 'price' : 'spread'} of ${series.family}. Say what it is with --quoted-in spread or --quoted-in price.`;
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
    const field = FIELD_OF_KIND[quotedIn];
    if (another === undefined && isBarePriceOrSpread(heading) && !/%/.test(heading)) {
      table.use(only, 'read', field);
      return { [field]: only };
    }
    const message = `--quoted-in ${quotedIn} needs a column of that kind. Name it with --columns '{"${field}": "HEADING"}', or leave the option out.`;
    findings.doubt(new Refusal('idle-option', message, { field: 'quotedIn' }));
    return { price, spreadBp, upfrontPct };
  }
}
