import {
  compareText,
  type Decimal,
  FIRST_DATE,
  type IsoDate,
  LAST_DATE,
  laterOf,
  ONE,
  sumOf,
  type Tenor,
  ZERO,
} from '@rollbook/conventions';
import { type Facts } from '@rollbook/declarations';
import {
  type CreditEvent,
  creditEventsOf,
  type EntityId,
  isHard,
  recoveryAt,
  repaymentsOf,
  requireTenor,
  type Series,
  SuccessionRecorded,
  successionsOf,
  type Tier,
  triggers,
} from '@rollbook/indices';
import { isNoticeOf, type CreditEventNotice } from '../restructuring/credit-event-notice';
import { isInTime } from '../restructuring/trigger-deadline';
import { labelled, lossOn, type NewReduction, settlementOn, type Share, type Underlying } from './underlying';

export interface SingleNameTerms {
  readonly entity: EntityId;
  /** The name's tier, which its successors keep. */
  readonly tier: Tier;
  /** The day on which it leaves the index position. It cannot settle earlier. */
  readonly spunOffOn?: IsoDate;
  /** The first day on which a credit event counts. */
  readonly since: IsoDate;
  readonly notices: readonly CreditEventNotice[];
  /** Set where an option's exercise opened it. An auction by that day needs no notice, and no debt is delivered earlier. */
  readonly exercisedOn?: IsoDate;
}

type FollowedShare = Share & {
  /** The share's weight is 1 / `oneIn`. */
  readonly oneIn: number;
  readonly reduction?: NewReduction;
};

/** Traces a name through its successors, until each share ends in a credit event that settles it or a repayment. */
class NameTracer {
  readonly sources: number[] = [];

  constructor(
    private readonly facts: Facts,
    private readonly series: Series,
    private readonly maturity: IsoDate,
    private readonly terms: SingleNameTerms,
  ) {}

  follow(entity: EntityId, oneIn: number, from: IsoDate): FollowedShare[] {
    const weight = ONE.div(oneIn);
    const { facts, series } = this;
    const { tier } = this.terms;
    const event = creditEventsOf(facts, entity).find((each) => this.#covers(each, from) && this.#binds(each));
    const lastDay = event?.determinationDate ?? this.maturity;
    const repayments = repaymentsOf(facts, entity).filter(({ data }) => data.tier === tier);
    const [first] = [
      ...successionsOf(facts, entity).filter(({ data }) => data.date > from),
      ...repayments.filter(({ data }) => data.date >= from && data.date !== event?.determinationDate),
    ]
      .filter(({ data }) => data.date <= lastDay)
      .sort((a, b) => compareText(a.data.date, b.data.date));

    const share = { entity, weight, oneIn, from };
    if (!first) {
      const reduction = event && this.#settlement(entity, event, weight);
      return [{ ...share, until: reduction?.date, triggeredOn: event?.determinationDate, reduction }];
    }
    const { date } = first.data;
    if (!SuccessionRecorded.is(first)) {
      const amounts = { weight, recovery: undefined, fall: weight, loss: ZERO, sources: [first.logPosition] };
      const dates = { date, settlementDate: settlementOn(series, date, undefined), determinationDate: date };
      return [{ ...share, until: date, reduction: { entity, tier, cause: 'repaid', ...dates, ...amounts } }];
    }
    this.sources.push(first.logPosition);
    const { successors } = first.data;
    const parts = oneIn * successors.length;
    return [{ ...share, until: date }, ...successors.flatMap((successor) => this.follow(successor, parts, date))];
  }

  #covers(event: CreditEvent, from: IsoDate): boolean {
    return (
      triggers(event, this.series, this.terms.tier) &&
      from <= event.determinationDate &&
      event.determinationDate <= this.maturity
    );
  }

  /** Where both parties gave notice in time, the buyer's counts. */
  #noticeOf(event: CreditEvent): CreditEventNotice | undefined {
    const given = this.terms.notices.filter(
      (notice) =>
        isNoticeOf(notice, event) &&
        isInTime(notice.date, event, { tier: this.terms.tier, calendar: this.series.calendar }),
    );
    return given.find(({ party }) => party === 'buyer') ?? given[0];
  }

  #binds(event: CreditEvent): boolean {
    if (isHard(event.kind) || this.#noticeOf(event)) return true;
    const outcome = event.outcomes[this.terms.tier];
    const settlesOn = outcome?.auctioned ? this.series.calendar.after(outcome.date) : LAST_DATE;
    return this.terms.exercisedOn !== undefined && settlesOn <= this.terms.exercisedOn;
  }

  #settlement(entity: EntityId, event: CreditEvent, weight: Decimal): NewReduction | undefined {
    const { determinationDate, logPosition, outcomes } = event;
    const { tier, spunOffOn = FIRST_DATE } = this.terms;
    const outcome = outcomes[tier];
    if (!outcome) return undefined;
    const notice = this.#noticeOf(event);
    const waitsFor = outcome.auctioned ? [] : [notice?.date, this.terms.exercisedOn];
    const lastDay = waitsFor.filter((day) => day !== undefined).reduce(laterOf, outcome.date);
    const date = laterOf(this.series.calendar.after(lastDay), spunOffOn);
    const dates = { date, settlementDate: settlementOn(this.series, date, outcome), determinationDate };
    const cause = outcome.auctioned ? 'auction' : 'no-auction';
    // The seller's notice takes the last bucket, whatever the maturity.
    const bucketDate = notice?.party === 'seller' ? LAST_DATE : this.maturity;
    const recovery = outcome.auctioned ? recoveryAt(outcome, bucketDate) : undefined;
    const amounts = { weight, recovery, fall: weight, loss: lossOn(weight, cause, recovery) };
    return { entity, tier, cause, ...dates, ...amounts, sources: [logPosition, outcome.logPosition] };
  }
}

/** The sum of the shares' weights. They are added over a common denominator, so that three thirds are exactly one. */
function weightOf(shares: readonly Pick<FollowedShare, 'oneIn'>[]): Decimal {
  const whole = [...new Set(shares.map(({ oneIn }) => oneIn))].reduce((product, each) => product.times(each), ONE);
  return sumOf(shares.map(({ oneIn }) => whole.div(oneIn))).div(whole);
}

/** A name that has spun off. It keeps the series' maturity, tier and kinds of credit event. */
export function singleNameUnderlying(facts: Facts, series: Series, tenor: Tenor, terms: SingleNameTerms): Underlying {
  const { maturity } = requireTenor(series, tenor);
  const name = new NameTracer(facts, series, maturity, terms);
  const shares = name.follow(terms.entity, 1, terms.since);
  const kept = shares.filter(({ until }) => until === undefined);
  const leaving = shares
    .flatMap(({ reduction, oneIn }) => (reduction ? { reduction, oneIn } : []))
    .sort((a, b) => compareText(a.reduction.date, b.reduction.date));
  const reductions = leaving.map(({ reduction }, index) => ({
    ...reduction,
    factor: weightOf([...kept, ...leaving.slice(index + 1)]),
  }));
  return {
    series,
    tenor,
    maturity,
    name: { entity: terms.entity, tier: terms.tier, shares },
    heldSince: terms.since,
    openingFactor: ONE,
    reductions: labelled(reductions),
    sources: [series.logPosition, ...name.sources],
  };
}
