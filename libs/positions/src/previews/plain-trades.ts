import { Decimal, type IsoDate, type Scaled, scaled, type Tenor, TupleMap } from '@rollbook/conventions';
import { type Preview, unlessRefused } from '@rollbook/declarations';
import { type Accrual } from '../contracts/accrual';
import { TradeTransferred } from '../owners/owner';
import { CashflowSettled } from '../settlement/settlement-facts';
import { type Trade, TradeUnwound } from '../trades/trade-facts';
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
 * A trade with no unwind, transfer or affected settlement, so that its change is its face times the change in one unit.
 */
export interface PlainTrade {
  readonly trade: Trade;
  readonly face: Scaled;
  readonly change: UnitChange;
}

/**
 * Most trades of a large book differ only in their face. Once a preview has all the rows that it will
 * show, these are counted from what happens to a unit of face, with no position or flow built.
 */
export class PlainTrades {
  readonly #changes: TupleMap<Key, UnitChange | undefined>;

  constructor(private readonly preview: Preview) {
    this.#changes = new TupleMap((...[family, series, tenor, tradeDate, tranche, couponBp, accrual]: Key) =>
      unlessRefused(
        () => undefined,
        () => unitChangeOf(preview, { family, series, tenor, tranche, couponBp, accrual }, tradeDate),
      ),
    );
  }

  /** For a trade whose own facts are unchanged. Undefined where it has to be compared in full. */
  of(trade: Trade): PlainTrade | undefined {
    const { family, series, tenor, tradeDate, tranche, couponBp, accrual } = trade;
    const change = this.#changes.of(family, series, tenor, tradeDate, tranche, couponBp, accrual);
    if (!change || this.#hasDealings(trade, change)) return undefined;
    return { trade, face: scaled(new Decimal(trade.notional)), change };
  }

  /** Whether the trade has an unwind, a transfer, or a settled flow that the change may alter. */
  #hasDealings(trade: Trade, { flows }: UnitChange): boolean {
    const { after } = this.preview;
    if (after.within(TradeUnwound, trade).length > 0 || after.within(TradeTransferred, trade).length > 0) return true;
    const paid = after.within(CashflowSettled, trade);
    return paid.some(({ data }) => flows.some(({ names }) => names.some((name) => data.flow.includes(name))));
  }
}
