import { Decimal, type DecimalString, type IsoDate, Refusal, type Tenor } from '@rollbook/conventions';
import { requireTenor, type Series, seriesName } from '@rollbook/indices';
import { latestQuote } from '@rollbook/market-data';
import { type SheetRow } from '../../reading/sheet';
import { ambiguousUnit } from '../../tables/amounts';
import { isBarePrice, isLikelyPrice, isPriceAsSpread } from '../likely-levels';
import { type Reading } from '../reading';
import { type ValueTerms } from './quote-rows';
import { type QuotedValue, type QuoteValues } from './quote-values';

export const ZERO_QUOTE = 'A quote of zero, which vendors give for no value';

/** One row's quote of one contract. */
export interface QuotedRow {
  readonly row: SheetRow;
  readonly terms: ValueTerms;
  readonly date: IsoDate;
  readonly series: Series;
  readonly tenor: Tenor;
  readonly version: number | undefined;
  /** The one that the row states. */
  readonly couponBp: DecimalString | undefined;
}

/** Holds a value against how its index is quoted, as a heading of Price or Spread is not always to be trusted. */
function requireLikelyKind(
  reading: Reading,
  { kind, value, source, isPlain }: QuotedValue,
  { series, tenor }: QuotedRow,
): void {
  const { column, heading, isNamed } = source.column;
  if (!isPlain || isNamed || reading.options.quotedIn !== undefined) return;
  const isUnlikely =
    kind === 'price'
      ? isBarePrice(heading) && !isLikelyPrice(Number(value), series, tenor)
      : kind === 'spread' && isPriceAsSpread(Number(value), series, tenor);
  if (!isUnlikely) return;
  const doubt = `has values that are unlikely as the ${kind} of ${series.family}, which is quoted in ${series.quotedIn}. Say what they are with --quoted-in spread or --quoted-in price.`;
  throw ambiguousUnit(reading.table, column, doubt, 'quotedIn');
}

/** Gives the cause where it skips the row. */
export function addIndexQuote(reading: Reading, values: QuoteValues, quoted: QuotedRow): string | undefined {
  const { row, date, series, tenor, version, couponBp } = quoted;
  const quote = values.at(row, series.quotedIn, quoted.terms);
  if (!quote)
    return reading.options.quotedIn ? `No ${reading.options.quotedIn}, which --quoted-in asks for` : 'No value';
  const { kind, value, source } = quote;
  if (kind !== 'upfront' && Number(value) === 0) return ZERO_QUOTE;
  requireLikelyKind(reading, quote, quoted);
  const ours = requireTenor(series, tenor).couponBp;
  if (couponBp !== undefined && kind !== 'spread' && Number(couponBp) !== Number(ours)) {
    return `A ${kind} at a coupon of ${couponBp} bp, where ${seriesName(series)} pays ${ours} bp`;
  }
  if (kind === 'spread' && quote.isPlain && source.recordedBp === undefined) {
    source.recordedBp = Number(latestQuote(reading.facts, series, tenor, date)?.data.spreadBp ?? 0) || null;
  }
  const level =
    kind === 'spread'
      ? { spreadBp: value }
      : { price: kind === 'price' ? value : new Decimal(100).minus(value).toFixed() };
  const subject = `${seriesName(series)} ${tenor}${version === undefined ? '' : ` version ${version}`}`;
  const { family, series: number } = series;
  reading.add(row.line, subject, date, { type: 'RecordQuote', family, series: number, tenor, version, date, ...level });
  return undefined;
}

/** A spread on a tranche's row is its running coupon: with no upfront beside it, that at which it trades at par. */
function trancheLevel(reading: Reading, values: QuoteValues, quoted: QuotedRow, ownCouponBp: DecimalString) {
  const { row, terms, couponBp } = quoted;
  const { table, options } = reading;
  const from = (kind: 'spread' | 'price' | 'upfront'): QuotedValue | undefined => {
    const source = values.sources.find(({ column }) => column.name.quotedIn === kind);
    return source && values.from(source, row, kind, terms);
  };
  const quote = values.at(row, 'upfront', terms);
  if (!quote) return undefined;
  const spread = options.quotedIn === undefined ? from('spread') : undefined;
  const doubted = quote.isKindAssumed
    ? quote
    : couponBp === undefined && (quote.kind === 'spread' || Number(spread?.value) !== Number(ownCouponBp))
      ? spread
      : undefined;
  if (doubted ?? (quote.kind === 'spread' && options.quotedIn === undefined)) {
    const message = `The ${table.nameOf((doubted ?? quote).source.column.column)} is not plainly a tranche's upfront or price. Give --quoted-in upfront or --quoted-in price to take that at the tranche's coupon, or --quoted-in spread to take a spread as the running coupon.`;
    throw new Refusal('missing-option', message, { field: 'quotedIn' });
  }
  const level = quote.kind === 'spread' ? (from('upfront') ?? from('price')) : quote;
  const running = quote.kind === 'spread' ? quote.value : couponBp;
  return {
    ...(level?.kind === 'price' ? { price: level.value } : { upfrontPct: level?.value ?? '0' }),
    couponBp: running,
  };
}

export function addTrancheQuote(
  reading: Reading,
  values: QuoteValues,
  quoted: QuotedRow,
  tranche: string,
): string | undefined {
  const { row, date, series, tenor } = quoted;
  const terms = series.tranches.find((each) => each.tranche === tranche);
  if (!terms) {
    const hint = /^[\d.]+-[\d.]+$/.test(tranche) ? '' : '. Give its points with --map';
    return `${seriesName(series)} has no tranche ${tranche.slice(0, 40)}${hint}`;
  }
  const level = trancheLevel(reading, values, quoted, terms.couponBp ?? requireTenor(series, tenor).couponBp);
  if (!level) return 'No value';
  const fields = {
    type: 'RecordTrancheQuote',
    family: series.family,
    series: series.series,
    tenor,
    tranche,
    date,
    ...level,
  };
  reading.add(row.line, `${seriesName(series)} ${tenor} ${tranche}`, date, fields);
  return undefined;
}
