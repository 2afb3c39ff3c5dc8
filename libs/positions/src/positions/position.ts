import { type Decimal, type IsoDate, LAST_DATE, ZERO } from '@rollbook/conventions';
import { type Contract } from '../contracts/contract';
import { factorOn, sourcesThrough } from '../contracts/underlying';
import { type LotDates } from '../contracts/unit-flows';
import { type Owners } from '../owners/owner';
import { type PositionKey } from '../trades/ids';
import { type Quotation } from '../trades/quotation';
import { type Side } from '../trades/trade-facts';

/** Face that came into a position on one day. An unwind is the opposite of a new trade, so its face is negative. */
export interface Lot extends LotDates {
  readonly face: Decimal;
  /** The log position of the trade, unwind or exercise. */
  readonly source: number;
  /** Set where the lot was dealt for cash in this position. A lot that was carried in or spun off has none. */
  readonly deal?: { readonly quotation: Quotation; readonly unwind?: number };
}

export interface Position extends PositionKey {
  readonly id: string;
  /** The books and counterparties that its trade has had. Read them with `ownerOn`. */
  readonly owners: Owners;
  readonly externalId: string | undefined;
  readonly protection: Side;
  readonly contract: Contract;
  /** The day of its trade, exercise or spin-off. */
  readonly tradeDate: IsoDate;
  /** The same, except that one that is carried in opens on the opening date of its series. */
  readonly opensOn: IsoDate;
  readonly lots: readonly Lot[];
  /** The log positions of the facts that made it, apart from those of its lots and its contract. */
  readonly sources: readonly number[];
}

export const STATUSES = ['open', 'unwound', 'written-down', 'matured'] as const;
export type Status = (typeof STATUSES)[number];

/** Most positions have one lot, which needs no sum. */
export function faceOf(lots: readonly Lot[], through: IsoDate = LAST_DATE): Decimal {
  let face: Decimal | undefined;
  for (const lot of lots) if (lot.date <= through) face = face ? face.plus(lot.face) : lot.face;
  return face ?? ZERO;
}

/** The face open at the end of a day. */
export const faceOn = ({ lots }: Pick<Position, 'lots'>, date: IsoDate): Decimal => faceOf(lots, date);

/** Unsigned. Protection runs through the day of maturity, and nothing is outstanding after it. */
export function currentNotionalOn(position: Position, date: IsoDate): Decimal {
  const { contract } = position;
  return date > contract.maturity ? ZERO : faceOn(position, date).times(factorOn(contract, date));
}

/** The facts behind the current notional of a day. */
export function sourcesOfNotional({ lots, sources, contract }: Position, date: IsoDate): number[] {
  const dealt = lots.filter((lot) => lot.date <= date).map(({ source }) => source);
  return [...dealt, ...sources, ...sourcesThrough(contract, date)];
}

export function statusOn(position: Position, date: IsoDate): Status {
  if (faceOn(position, date).isZero()) return 'unwound';
  if (factorOn(position.contract, date).isZero()) return 'written-down';
  return date > position.contract.maturity ? 'matured' : 'open';
}

/** Turns an amount that a protection buyer would receive into what this side receives. */
export const forSide = (protection: Side, amount: Decimal): Decimal => (protection === 'buy' ? amount : amount.neg());
