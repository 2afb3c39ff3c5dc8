import { type IsoDate, LAST_DATE, Refusal } from '@rollbook/conventions';
import { type Facts } from '@rollbook/declarations';
import { factorOn } from '../contracts/underlying';
import { type Booking } from '../positions/booking';
import { faceOn, type Position } from '../positions/position';
import { positionId } from './ids';
import { type Quotation, requirePriced } from './quotation';
import { type Unwind } from './trade-facts';
import { requireTradingOn } from './trade-rules';

/** Refuses an unwind that its position's dates, or the day's rate, cannot support. */
export function requireUnwindable(facts: Facts, position: Position, date: IsoDate, quotation: Quotation): void {
  if (date < position.tradeDate) {
    const message = `date is ${date}, but ${position.id} opens on ${position.tradeDate}. Give that day or a later one.`;
    throw new Refusal('before-trade', message, { field: 'date' });
  }
  requireTradingOn(position.contract, date, 'date');
  if (position.contract.name && factorOn(position.contract, date).isZero()) {
    const message = `date is ${date}, but ${position.id} has settled in full by then, so there is nothing to unwind. Give an earlier day.`;
    throw new Refusal('already-settled', message, { field: 'date' });
  }
  requirePriced(facts, position.contract, date, quotation);
}

/**
 * The position that an unwind draws on. Undefined if it no longer exists, or its unwinds come to more than its face.
 */
export function positionCovering(booking: Booking | undefined, unwind: Unwind): Position | undefined {
  const position = booking?.positions.find(({ id }) => id === positionId(unwind));
  return position && !faceOn(position, LAST_DATE).lt(0) ? position : undefined;
}
