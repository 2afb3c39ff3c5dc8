import { type Calendar, type IsoDate } from '@rollbook/conventions';
import { type AuctionOutcome } from './credit-events';

/** As ISDA's definitions have it, where an auction's terms give no date. */
const DAYS_TO_SETTLE = 5;

/** The day on which an auction's cash moves, by the business days of the series that it touches. */
export function auctionSettlementDate(outcome: AuctionOutcome, calendar: Calendar): IsoDate {
  const { auctioned, date, settlementDate, settlesNextDay } = outcome;
  return settlementDate ?? calendar.after(date, auctioned && !settlesNextDay ? DAYS_TO_SETTLE : 1);
}
