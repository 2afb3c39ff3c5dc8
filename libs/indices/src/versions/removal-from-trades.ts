import { earlierOf, type IsoDate } from '@rollbook/conventions';
import { type CreditEvent, type AuctionOutcome } from '../credit-events/credit-events';
import { type Entered, entered } from '../entered';
import { isHard } from '../families/family';
import { type Series } from '../series/series';
import { type Holding } from './holdings';

/** Why a name leaves trades. A poll takes it out of the index too, but not out of existing trades. */
export type RemovalCause = 'auction' | 'no-auction' | 'restructuring' | 'repaid';

/** How a name leaves the index trades that hold it. Its `logPosition` is that of the fact that caused it. */
export interface RemovalFromTrades extends Entered {
  readonly cause: RemovalCause;
  /**
   * The day on which the trades' factor falls: the business day after the auction, the decision to
   * hold none or a restructuring's determination date; a restructuring's announced first day; or the day of a repayment.
   */
  readonly date: IsoDate;
  /** The last day on which the name accrues: the determination date, or the day of a repayment. */
  readonly determinationDate: IsoDate;
  /** Undefined for a repayment. */
  readonly creditEvent: CreditEvent | undefined;
  /** For the name's tier. Always there for `auction` and `no-auction`; for `restructuring`, once known. */
  readonly outcome: AuctionOutcome | undefined;
  /** The positions of all the facts behind it. */
  readonly sources: readonly number[];
}

/** Moves a date past the opening date of a loaded series, as its survivors cannot have left by then. */
export const afterOpening = ({ opening, calendar }: Series, date: IsoDate): IsoDate =>
  opening && date <= opening.date ? calendar.after(opening.date) : date;

/** The announced day, but no later than the business day after the auction. By default, the one after the determination. */
function restructuredOn({ announcement, tier }: Holding, event: CreditEvent, { calendar }: Series): IsoDate {
  const announced = announcement?.effectiveDate;
  if (announced === undefined) return calendar.after(event.determinationDate);
  const outcome = event.outcomes[tier];
  return outcome?.auctioned ? earlierOf(announced, calendar.after(outcome.date)) : announced;
}

/** Undefined for a name that has no credit event or repayment, or that awaits the auction of a hard credit event. */
export function removalFromTradesOf(holding: Holding, series: Series): RemovalFromTrades | undefined {
  const { trigger: creditEvent, repayment, tier, announcement } = holding;
  if (repayment) {
    return {
      cause: 'repaid',
      date: repayment.data.date,
      determinationDate: repayment.data.date,
      creditEvent: undefined,
      outcome: undefined,
      sources: [repayment.logPosition],
      ...entered(repayment),
    };
  }
  if (!creditEvent) return undefined;

  const { determinationDate } = creditEvent;
  const outcome = creditEvent.outcomes[tier];
  if (!isHard(creditEvent.kind)) {
    return {
      cause: 'restructuring',
      date: afterOpening(series, restructuredOn(holding, creditEvent, series)),
      determinationDate,
      creditEvent,
      outcome,
      sources: [creditEvent.logPosition, ...(announcement?.effectiveDate ? [announcement.logPosition] : [])],
      logPosition: creditEvent.logPosition,
      firstPosition: creditEvent.firstPosition,
    };
  }
  if (!outcome) return undefined;
  return {
    cause: outcome.auctioned ? 'auction' : 'no-auction',
    date: afterOpening(series, series.calendar.after(outcome.date)),
    determinationDate,
    creditEvent,
    outcome,
    sources: [creditEvent.logPosition, outcome.logPosition],
    logPosition: outcome.logPosition,
    firstPosition: outcome.firstPosition,
  };
}
