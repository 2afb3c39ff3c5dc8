import { capitalised, type IsoDate } from '@rollbook/conventions';
import { type AgendaItem, type Facts } from '@rollbook/declarations';
import { singleNameUnwinds } from '../dependencies/reaches';
import { readableBooking } from '../positions/look-up';
import { positionId } from '../trades/ids';
import { positionCovering } from '../trades/unwind-rules';

/** One item for the trades that cannot be read. Each of `notes` names one. */
export function unreadableItems(notes: readonly string[], asOf: IsoDate): AgendaItem[] {
  const [first] = notes;
  if (first === undefined) return [];
  const more = notes.length > 1 ? ` The cashflows view names ${notes.length - 1} more.` : '';
  return [{ due: asOf, kind: 'unreadable', subject: 'trades', detail: first + more }];
}

/**
 * Unwinds of more face than their position has. The first release allowed them, where a late credit event or succession
 * changed a spun-off name.
 */
export function strandedItems(facts: Facts): AgendaItem[] {
  return singleNameUnwinds(facts).flatMap((unwind) => {
    const { data, logPosition } = unwind;
    const booking = readableBooking(facts, data.trade);
    if (!booking || positionCovering(booking, data)) return [];
    const detail = `${capitalised(facts.describe(unwind))} is for more than that position has. Void it, or correct its notional.`;
    const subject = `${positionId(data)} at position ${logPosition}`;
    return { due: data.date, kind: 'stranded', subject, detail, command: 'Void', fields: { position: logPosition } };
  });
}
