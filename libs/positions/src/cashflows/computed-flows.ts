import { type Facts } from '@rollbook/declarations';
import { optionFlows } from '../options/option-flows';
import { type Booking } from '../positions/booking';
import { type Flow, type Window } from './flow';
import { positionFlows } from './position-flows';

/** A booking's flows as the rules now give them, whatever has been settled. */
export function computedFlows(facts: Facts, booking: Booking | undefined, window: Window): Flow[] {
  const flows = booking?.option ? optionFlows(facts, booking.option, window) : [];
  for (const position of booking?.positions ?? []) flows.push(...positionFlows(facts, position, window));
  return flows;
}
