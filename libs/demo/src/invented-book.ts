import { daysBetween, type IsoDate } from '@rollbook/conventions';
import { type CommandInput } from '@rollbook/declarations';
import { type InventedDeal, dealsThrough } from './deals';
import { type InventedIndex } from './invented-index';
import { type InventedMarket } from './invented-market';
import { SPUN_OFF } from './story';

const TENOR = '5Y';

/** The usual base correlations, by family and detachment point. */
const CORRELATIONS_PCT: Readonly<Record<string, Readonly<Record<string, number>>>> = {
  'CDX.NA.HY': { 15: 38, 25: 47, 35: 56 },
  'iTraxx.Europe': { 3: 46, 6: 55, 12: 66 },
};
const VOLATILITIES = { price: { of: 'price', volatilityPct: 6.5 }, spread: { of: 'spread', volatilityPct: 48 } };

/** A payer struck at the day's quote is worth about half a standard deviation, and a five-year DV01 is about 4.5. */
const [AT_THE_MONEY, DV01] = [0.52, 4.5];

interface Held {
  readonly deal: InventedDeal;
  readonly index: InventedIndex;
  readonly contract: { readonly family: string; readonly series: number; readonly tenor: string };
  readonly trade: string;
  readonly strike: { readonly strikePrice?: number; readonly strikeBp?: number };
}

const volatilityOf = ({ strike }: Held) => VOLATILITIES[strike.strikePrice === undefined ? 'spread' : 'price'];

function bookingOf(held: Held): CommandInput {
  const { deal, index, contract, trade, strike } = held;
  const { date, book, counterparty, side, millions, tranche, option } = deal;
  const terms = { trade, book, counterparty, ...contract, notional: millions * 1e6, tradeDate: date };
  if (!option) {
    return {
      type: 'BookTrade',
      ...terms,
      protection: side,
      ...(tranche ?? index.spreadOrPriceOf(contract.series, TENOR, date)),
    };
  }
  const { expiry } = option;
  const deviation = (volatilityOf(held).volatilityPct / 100) * Math.sqrt(daysBetween(date, expiry) / 365);
  const premiumBp = AT_THE_MONEY * deviation * (strike.strikeBp === undefined ? 10_000 : strike.strikeBp * DV01);
  return { type: 'BookOption', ...terms, kind: 'payer', side, expiry, ...strike, premiumBp: premiumBp.toFixed(1) };
}

function laterEventsOf({ deal: { unwind, option }, index, contract, trade }: Held, date: IsoDate): CommandInput[] {
  if (option?.isExercised && option.expiry === date) return [{ type: 'ExerciseOption', trade, date }];
  if (unwind?.date !== date) return [];
  const quoted = index.spreadOrPriceOf(contract.series, TENOR, date);
  return [{ type: 'UnwindTrade', trade, date, notional: unwind.millions * 1e6, ...quoted }];
}

function marksOf(held: Held, date: IsoDate): CommandInput[] {
  const { deal, index, contract, strike } = held;
  if (date >= index.maturityOf(contract.series)) return [];
  const marks = [index.quoteOf(contract.series, TENOR, date)];
  if (deal.option && date <= deal.option.expiry) {
    marks.push({
      type: 'RecordVolatility',
      ...contract,
      date,
      expiry: deal.option.expiry,
      ...strike,
      ...volatilityOf(held),
    });
  }
  // Correlation rises when spreads do.
  for (const [detachPct, usual] of Object.entries((deal.tranche && CORRELATIONS_PCT[contract.family]) ?? {})) {
    const correlationPct = (usual + 8 * (index.widening() - 1)).toFixed(2);
    marks.push({ type: 'RecordBaseCorrelation', ...contract, date, detachPct, correlationPct });
  }
  return marks;
}

/** The desk's deals, and the market data that marks them. Call it for a day once the market has played that day. */
export class InventedBook {
  readonly #deals: readonly InventedDeal[];
  readonly #held: Held[] = [];

  constructor(
    private readonly market: InventedMarket,
    lastDay: IsoDate,
  ) {
    this.#deals = dealsThrough(lastDay);
  }

  dealsOn(date: IsoDate): CommandInput[] {
    const dealt = this.#deals.filter((deal) => deal.date === date).map((deal) => this.#struck(deal));
    this.#held.push(...dealt);
    return [...dealt.map(bookingOf), ...this.#held.flatMap((held) => laterEventsOf(held, date))];
  }

  marksOn(date: IsoDate): CommandInput[] {
    const marks = this.#held.flatMap((held) => marksOf(held, date));
    if (date <= SPUN_OFF.from) return marks;
    // Its spread falls back over the years after the restructuring.
    const recovered = 1 + daysBetween(SPUN_OFF.from, date) / 700;
    const spreadBp = ((SPUN_OFF.spreadBp * this.market.indices.europe.widening()) / recovered).toFixed(1);
    return [...marks, { type: 'RecordSingleNameQuote', entity: SPUN_OFF.entity, tenor: TENOR, date, spreadBp }];
  }

  confirmationThrough(through: IsoDate): CommandInput[] {
    return this.#held.length > 0 ? [{ type: 'ConfirmSettlement', through }] : [];
  }

  #struck(deal: InventedDeal): Held {
    const index = this.market.indices[deal.index];
    const series = index.seriesOn(deal.date);
    const { price, spreadBp } = index.spreadOrPriceOf(series, TENOR, deal.date);
    const nearest = (quoted: string | undefined, step: number): number => Math.round(Number(quoted) / step) * step;
    const strike = price === undefined ? { strikeBp: nearest(spreadBp, 2.5) } : { strikePrice: nearest(price, 0.5) };
    const contract = { family: index.sketch.family, series, tenor: TENOR };
    return { deal, index, contract, trade: deal.label.replace('-', `${series}-`), strike };
  }
}
