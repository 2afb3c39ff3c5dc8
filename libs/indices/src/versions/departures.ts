import { compareText, type Decimal, type IsoDate } from '@rollbook/conventions';
import { firstPosition } from '@rollbook/declarations';
import { type CreditEvent, type Outcome } from '../credit-events/credit-events';
import { type EntityId } from '../entities/entity-facts';
import { isHard } from '../families/family';
import { derivePerSeries, type Series } from '../series/series';
import { type Holding, holdingsOf } from './holdings';

export type ExitCause = 'auction' | 'no-auction' | 'restructuring' | 'repaid';
type RemovalCause = ExitCause | 'poll';

/** How a name leaves the index trades that hold it. */
export interface Exit {
  readonly cause: ExitCause;
  /**
   * The day on which the trades' factor falls: the business day after the auction, the decision to
   * hold none or a restructuring's determination date; or the day of a repayment.
   */
  readonly date: IsoDate;
  /** The last day on which the name accrues: the determination date, or the day of a repayment. */
  readonly determinationDate: IsoDate;
  /** Undefined for a repayment. */
  readonly creditEvent: CreditEvent | undefined;
  /** For the series' tier. Always there for `auction` and `no-auction`; for `restructuring`, once known. */
  readonly outcome: Outcome | undefined;
  /** The business day after the outcome. */
  readonly settlesOn: IsoDate | undefined;
  /** The positions of the facts behind it. */
  readonly sources: readonly number[];
  /** Where the command that caused it was first entered, which orders the exits of one day. */
  readonly firstPosition: number;
}

/** A name leaving a series' current version. */
export interface Departure {
  readonly entity: EntityId;
  /** A fraction of the series at launch. */
  readonly weight: Decimal;
  readonly cause: RemovalCause;
  /** The first day on which the new version is in force. */
  readonly effectiveDate: IsoDate;
  /**
   * What it does to trades made before `effectiveDate`. It has the same cause and date, except after a
   * poll: those trades keep the name, so its exit comes later, or not at all.
   */
  readonly exit: Exit | undefined;
  /** The position of the fact that made the version. */
  readonly position: number;
  /** The positions of all the facts behind the version. */
  readonly sources: readonly number[];
}

export function exitOf({ trigger: creditEvent, repayment }: Holding, { tier, calendar }: Series): Exit | undefined {
  if (repayment) {
    const { date } = repayment.data;
    const noCreditEvent = { creditEvent: undefined, outcome: undefined, settlesOn: undefined };
    const entry = { sources: [repayment.position], firstPosition: firstPosition(repayment) };
    return { cause: 'repaid', date, determinationDate: date, ...noCreditEvent, ...entry };
  }
  if (!creditEvent) return undefined;
  const { kind, determinationDate, position } = creditEvent;
  const outcome = creditEvent.outcomes[tier];
  const known = { determinationDate, creditEvent, outcome, settlesOn: outcome && calendar.after(outcome.date) };
  if (!isHard(kind)) {
    const entry = { sources: [position], firstPosition: creditEvent.firstPosition };
    return { cause: 'restructuring', date: calendar.after(determinationDate), ...known, ...entry };
  }
  if (!outcome) return undefined;
  const entry = { sources: [position, outcome.position], firstPosition: outcome.firstPosition };
  return {
    cause: outcome.auctioned ? 'auction' : 'no-auction',
    date: calendar.after(outcome.date),
    ...known,
    ...entry,
  };
}

/** By a poll or by its exit, whichever comes first. */
export function departureOf(holding: Holding, series: Series): (Departure & { firstPosition: number }) | undefined {
  const { entity, weight, poll } = holding;
  const exit = exitOf(holding, series);
  const byPoll = poll && {
    cause: 'poll' as const,
    date: poll.data.date,
    sources: [poll.position],
    firstPosition: firstPosition(poll),
  };
  const first = byPoll && (!exit || byPoll.date < exit.date) ? byPoll : exit;
  return (
    first && {
      entity,
      weight,
      cause: first.cause,
      effectiveDate: first.date,
      exit,
      position: first.sources.at(-1) ?? series.position,
      firstPosition: first.firstPosition,
      sources: [...holding.sources, ...first.sources],
    }
  );
}

/** In the order in which they take effect. Those of one day take the order of their commands. */
export const departuresOf = derivePerSeries((facts, series): readonly Departure[] =>
  holdingsOf(facts, series)
    .flatMap((holding) => departureOf(holding, series) ?? [])
    .sort((a, b) => compareText(a.effectiveDate, b.effectiveDate) || a.firstPosition - b.firstPosition),
);
