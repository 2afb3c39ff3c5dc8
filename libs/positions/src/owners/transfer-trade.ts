import { type IsoDate, Refusal } from '@rollbook/conventions';
import { day, type DecisionContext, defineCommand, type Facts, Field, Optional } from '@rollbook/declarations';
import { bookField, newCounterpartyField, positionField } from '../fields';
import { type Booking, termsOf } from '../positions/booking';
import { requireBooking } from '../positions/look-up';
import { CashflowSettled } from '../settlement/settlement-facts';
import { warnOfNewNames } from './names-in-use';
import { isOwnedBy, ownerName, ownerOn, TradeTransferred, type Transfer } from './owner';

class TransferTrade {
  @Field(positionField(), 'The id of the trade or option. The positions that come out of it move with it.')
  trade!: string;

  @Field(day(), 'It moves at the close of this day. Flows and P&L up to then stay where they were.')
  date!: IsoDate;

  @Optional(bookField(), 'The book that it moves to. Give this, counterparty or both.')
  book?: string;

  @Optional(newCounterpartyField(), 'The dealer or clearing house that is paid from then on.')
  counterparty?: string;
}

export function requireTransferableOn(
  { trade, tradeDate }: { trade: string; tradeDate: IsoDate },
  date: IsoDate,
): void {
  if (date >= tradeDate) return;
  const message = `date is ${date}, but ${trade} was dealt on ${tradeDate}. Give that day or a later one, or correct the trade itself.`;
  throw new Refusal('before-trade', message, { field: 'date' });
}

function warnOfOddTransfer(facts: Facts, booking: Booking, transfer: Transfer, { warn, today }: DecisionContext): void {
  const { trade, date } = transfer;
  const owner = ownerOn(booking, date);
  if (isOwnedBy(transfer, owner)) warn(`${trade} is already in ${ownerName(owner)} on ${date}, so nothing moves.`);
  if (date > today) warn(`date ${date} is in the future.`);
  const paid = facts
    .within(CashflowSettled, { trade })
    .find(({ data }) => data.date > date && !isOwnedBy(transfer, data));
  if (paid) {
    warn(
      `${trade} has flows after ${date} that are confirmed as settled in ${ownerName(paid.data)}, from position ${paid.logPosition}. They stay there.`,
    );
  }
  warnOfNewNames(facts, transfer, warn);
}

export const transferTrade = defineCommand({
  type: 'TransferTrade',
  summary: 'Move a whole trade or option to another book, another counterparty or both, at the close of a day.',
  fields: TransferTrade,
  example: { trade: 'T-1', date: '2020-06-30', counterparty: 'Southquay Clearing' },
  decide(facts, { trade, date, book, counterparty }, context) {
    if (book === undefined && counterparty === undefined) {
      throw new Refusal('invalid-field', 'Give book, counterparty or both: where the trade moves to.', {
        field: 'book',
      });
    }
    const booking = requireBooking(facts, trade);
    if (booking.trade !== trade) {
      const message = `${trade} came out of ${booking.trade}, and moves only with it. Transfer ${booking.trade}.`;
      throw new Refusal('not-a-whole-trade', message, { field: 'trade' });
    }
    requireTransferableOn(termsOf(booking), date);
    const transfer = { trade, date, book, counterparty };
    warnOfOddTransfer(facts, booking, transfer, context);
    return [TradeTransferred.of(transfer)];
  },
});
