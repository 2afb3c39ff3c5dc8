import { type Decimal, type IsoDate, ZERO } from '@rollbook/conventions';
import { type Facts, type Note } from '@rollbook/declarations';
import { factorOn, sourcesThrough } from '../contracts/underlying';
import { type TradeFilter } from '../fields';
import { openFaceOf, type Option, optionStatusOn } from '../options/option';
import { isOwnedBy, ownerOn } from '../owners/owner';
import { type Booking } from '../positions/booking';
import { bookingsIn } from '../positions/look-up';
import { faceOn, forSide, type Position, sourcesOfNotional } from '../positions/position';

/** A position or an option: anything that can have a mark. */
export type Markable = Position | Option;

export const isOption = (item: Markable): item is Option => 'terms' in item;

export const idOf = (item: Markable): string => (isOption(item) ? item.terms.trade : item.id);

export const markablesOf = ({ option, positions }: Booking): readonly Markable[] =>
  option ? [option, ...positions] : positions;

/** The face open at a day's close, negative for sold protection or a sold option. It is zero unless the status is open. */
export function signedFaceOn(item: Markable, date: IsoDate): Decimal {
  if (date < item.opensOn) return ZERO;
  if (isOption(item)) {
    return optionStatusOn(item, date) === 'open' ? forSide(item.terms.side, openFaceOf(item, date)) : ZERO;
  }
  const { contract } = item;
  const isOver = date > contract.maturity || factorOn(contract, date).isZero();
  return isOver ? ZERO : forSide(item.protection, faceOn(item, date));
}

/** The facts behind the face and the factor of a day. */
export function sourcesOfFace(item: Markable, date: IsoDate): number[] {
  if (!isOption(item)) return sourcesOfNotional(item, date);
  const closeOuts = item.closeOuts.filter(({ data }) => data.date <= date).map(({ logPosition }) => logPosition);
  return [item.logPosition, ...closeOuts, ...sourcesThrough(item.contract, item.terms.tradeDate)];
}

export interface OpenMarkable {
  readonly item: Markable;
  readonly face: Decimal;
}

export function* openAmong(booking: Booking, date: IsoDate): Generator<OpenMarkable> {
  for (const item of markablesOf(booking)) {
    const face = signedFaceOn(item, date);
    if (!face.isZero()) yield { item, face };
  }
}

/** The open positions and options that a filter names on a date. */
export function* openMarkables(facts: Facts, filter: TradeFilter, date: IsoDate, note?: Note): Generator<OpenMarkable> {
  for (const booking of bookingsIn(facts, filter, note)) {
    if (!isOwnedBy(filter, ownerOn(booking, date))) continue;
    for (const open of openAmong(booking, date)) {
      if (filter.trade === undefined || filter.trade === idOf(open.item)) yield open;
    }
  }
}
