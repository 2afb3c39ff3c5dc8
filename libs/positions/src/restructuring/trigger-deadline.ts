import { addDays, type IsoDate, laterOf } from '@rollbook/conventions';
import { type CreditEvent, type Series } from '@rollbook/indices';
import { type Underlying } from '../contracts/underlying';

const DAYS_TO_TRIGGER_WITHOUT_AUCTION = 14;

/** The name's own tier, and the business days of its series. */
type NoticeTerms = Pick<Series, 'tier' | 'calendar'>;

export const noticeTermsOf = ({ series, name }: Underlying): NoticeTerms => ({
  tier: name?.tier ?? series.tier,
  calendar: series.calendar,
});

/**
 * The last day on which a party may trigger a restructuring: the business day before its auction, so
 * that nobody chooses knowing the price. Undefined until the auction is announced or ruled out.
 */
export function triggerDeadline(event: CreditEvent, { tier, calendar }: NoticeTerms): IsoDate | undefined {
  const outcome = event.outcomes[tier];
  if (outcome && !outcome.auctioned) return addDays(outcome.date, DAYS_TO_TRIGGER_WITHOUT_AUCTION);
  const auctionDate = outcome?.date ?? event.announcedAuctionDate;
  return auctionDate && laterOf(event.determinationDate, calendar.before(auctionDate));
}

/** An announced auction may yet be postponed, so only a recorded outcome makes a trigger late. */
export function isInTime(date: IsoDate, event: CreditEvent, terms: NoticeTerms): boolean {
  return !event.outcomes[terms.tier] || date <= (triggerDeadline(event, terms) ?? date);
}
