import { type Decimal, type IsoDate, ONE, type Tenor } from '@rollbook/conventions';
import { type SpreadOrPrice } from '@rollbook/market-data';
import { type Basis } from './basis';
import { type Day, type Leg, type ClosingPrice, type RebalanceKind, type TradingCost } from './day';
import { type Inputs } from './inputs';
import { type HeldVersion, type TrackedSeries } from './tracked-series';

/** One tenor of a tracked series on one day. */
export interface Instrument {
  readonly tracked: TrackedSeries;
  readonly tenor: Tenor;
  readonly date: IsoDate;
}

export interface Trading {
  readonly rebalance: RebalanceKind | undefined;
  readonly costs: readonly TradingCost[];
  /** The legs held from the close, given the level after costs. */
  legsAt(level: Decimal): readonly Leg[];
}

/** What sets one kind of benchmark apart. Legs earn in the same way under all of them. */
export interface Method {
  /** The spread, and the protection seller's dirty value per unit of current notional. */
  price(inputs: Inputs, instrument: Instrument, quote: SpreadOrPrice): Pick<ClosingPrice, 'spreadBp' | 'pv'>;
  /** The legs held from the base date. */
  open(inputs: Inputs, date: IsoDate, level: Decimal): readonly Leg[];
  /** What earns the overnight rate from that day's close, and the spread in percent taken off the rate. */
  cash(inputs: Inputs, previous: Day): { readonly balance: Decimal; readonly spreadPct: Decimal };
  /** The rebalance that its schedule sets for a benchmark day after the base date. It reads no market data. */
  scheduledOn(basis: Basis, previous: IsoDate, date: IsoDate): RebalanceKind | undefined;
  /** The day's trades, given the previous legs at this day's closing prices. */
  trade(inputs: Inputs, previous: Day, date: IsoDate, held: readonly Leg[]): Trading;
}

export function closingPriceOf(
  method: Method,
  inputs: Inputs,
  instrument: Instrument,
  { version, factor }: HeldVersion,
): ClosingPrice {
  const { tracked, tenor, date } = instrument;
  const { family, series, currency, logPosition } = tracked.series;
  const alreadyRead = inputs.sources.length;
  const { spreadBp, pv } = method.price(inputs, instrument, inputs.quote(tracked, tenor, version, date));
  const fx = inputs.fx(currency, date);
  inputs.sources.push(logPosition);
  // Most legs have a factor of one. Skipping that product matters, as decimal products take most of a long history's
  // time.
  const local = factor === ONE ? pv : pv.times(factor);
  const value = fx === ONE ? local : local.times(fx);
  return {
    family,
    series,
    tenor,
    date,
    version,
    factor,
    spreadBp,
    pv,
    fx,
    value,
    sources: inputs.sources.slice(alreadyRead),
  };
}
