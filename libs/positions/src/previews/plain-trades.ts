import { Decimal, type IsoDate, type Tenor, TupleMap } from '@rollbook/conventions';
import { type Preview } from '@rollbook/declarations';
import { type Accrual } from '../contracts/accrual';
import { CashflowSettled } from '../settlement/settlement-facts';
import { type Trade, TradeUnwound } from '../trades/trade-facts';
import { type CashEffects } from './cash-effects';
import { type PositionEffects } from './position-effects';
import { type UnitChange, unitChangeOf } from './unit-change';

type Key = [
  family: string,
  series: number,
  tenor: Tenor,
  tradeDate: IsoDate,
  tranche?: string,
  couponBp?: string,
  accrual?: Accrual,
];

/**
 * Most trades of a large book differ only in their face. Once a preview has all the rows that it will
 * show, these are counted from what happens to a unit of face, with no position or flow built.
 */
export class PlainTrades {
  readonly #changes: TupleMap<Key, UnitChange | undefined>;

  constructor(
    private readonly preview: Preview,
    private readonly cash: CashEffects,
    private readonly positions: PositionEffects,
  ) {
    this.#changes = new TupleMap((...[family, series, tenor, tradeDate, tranche, couponBp, accrual]: Key) =>
      unitChangeOf(preview, { family, series, tenor, tranche, couponBp, accrual }, tradeDate),
    );
  }

  /** For a trade whose own facts are unchanged. False where it has to be compared in full. */
  count(trade: Trade): boolean {
    const { family, series, tenor, tradeDate, tranche, couponBp, accrual } = trade;
    const change = this.#changes.of(family, series, tenor, tradeDate, tranche, couponBp, accrual);
    if (!change || this.#wouldShow(change) || this.#hasDealings(trade, change)) return false;
    const face = new Decimal(trade.notional);
    this.cash.count(trade, face, change);
    this.positions.count(trade, face, change);
    return true;
  }

  #wouldShow({ flows, notional }: UnitChange): boolean {
    return (flows.length > 0 && !this.cash.isFull) || (notional !== undefined && !this.positions.isFull);
  }

  /** An unwind, or the settlement of a flow that may change. */
  #hasDealings(trade: Trade, { flows }: UnitChange): boolean {
    const { after } = this.preview;
    if (after.within(TradeUnwound, trade).length > 0) return true;
    const paid = after.within(CashflowSettled, trade);
    return paid.some(({ data }) => flows.some(({ flow }) => data.flow.includes(flow)));
  }
}
