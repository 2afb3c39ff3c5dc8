import {
  compareText,
  type Decimal,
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
  LoanRepaid,
  recoveryAt,
  requireTenor,
  type Series,
  SuccessionRecorded,
  triggers,
} from '@rollbook/indices';
import { isInTime } from '../restructuring/trigger-deadline';
import { labelled, lossOn, type NewReduction, type Share, type Underlying } from './underlying';

/** One party's notice that it triggers one restructuring. */
export interface Notice {
  readonly entity: EntityId;
  readonly occurrence: number;
  readonly date: IsoDate;
  /** The side of the protection that gave it. */
  readonly party: 'buyer' | 'seller';
}

export interface SingleNameTerms {
  readonly entity: EntityId;
  /** The first day on which a credit event counts. */
  readonly since: IsoDate;
  readonly notices: readonly Notice[];
  /** Where it comes out of an option. An auction by then counts without a notice, and a delivery waits for it. */
  readonly exercisedOn?: IsoDate;
}

type Course = Share & {
  /** Its weight is one part in so many. */
  readonly oneIn: number;
  readonly reduction?: NewReduction;
};

/** Follows one name to the first thing that ends it: a credit event that binds, a repayment or a succession. */
class SingleName {
  readonly sources: number[] = [];

  constructor(
    private readonly facts: Facts,
    private readonly series: Series,
    private readonly maturity: IsoDate,
    private readonly terms: SingleNameTerms,
  ) {}

  follow(entity: EntityId, oneIn: number, from: IsoDate): Course[] {
    const weight = ONE.div(oneIn);
    const { facts, series } = this;
    const event = creditEventsOf(facts, entity).find((each) => this.#covers(each, from) && this.#binds(each));
    const lastDay = event?.determinationDate ?? this.maturity;
    const repayments = facts.within(LoanRepaid, { entity }).filter(({ data }) => data.tier === series.tier);
    const [first] = [
      ...facts.within(SuccessionRecorded, { entity }).filter(({ data }) => data.date > from),
      ...repayments.filter(({ data }) => data.date >= from && data.date !== event?.determinationDate),
    ]
      .filter(({ data }) => data.date <= lastDay)
      .sort((a, b) => compareText(a.data.date, b.data.date));

    const share = { entity, weight, oneIn, from };
    if (!first) {
      const reduction = event && this.#settlement(event, weight);
      return [{ ...share, until: reduction?.date, triggeredOn: event?.determinationDate, reduction }];
    }
    const { date } = first.data;
    if (!SuccessionRecorded.is(first)) {
      const amounts = { weight, recovery: undefined, fall: weight, loss: ZERO, sources: [first.position] };
      return [
        { ...share, until: date, reduction: { entity, cause: 'repaid', date, determinationDate: date, ...amounts } },
      ];
    }
    this.sources.push(first.position);
    const { successors } = first.data;
    const parts = oneIn * successors.length;
    return [{ ...share, until: date }, ...successors.flatMap((successor) => this.follow(successor, parts, date))];
  }

  #covers(event: CreditEvent, from: IsoDate): boolean {
    return triggers(event, this.series) && from <= event.determinationDate && event.determinationDate <= this.maturity;
  }

  /** Where both parties gave notice in time, the buyer's counts. */
  #noticeOf(event: CreditEvent): Notice | undefined {
    const given = this.terms.notices.filter(
      ({ entity, occurrence, date }) =>
        entity === event.entity && occurrence === event.occurrence && isInTime(date, event, this.series),
    );
    return given.find(({ party }) => party === 'buyer') ?? given[0];
  }

  #binds(event: CreditEvent): boolean {
    if (isHard(event.kind) || this.#noticeOf(event)) return true;
    const outcome = event.outcomes[this.series.tier];
    const settlesOn = outcome?.auctioned ? this.series.calendar.after(outcome.date) : LAST_DATE;
    return this.terms.exercisedOn !== undefined && settlesOn <= this.terms.exercisedOn;
  }

  #settlement(event: CreditEvent, weight: Decimal): NewReduction | undefined {
    const { entity, determinationDate, position, outcomes } = event;
    const outcome = outcomes[this.series.tier];
    if (!outcome) return undefined;
    const notice = this.#noticeOf(event);
    const waitsFor = outcome.auctioned ? [] : [notice?.date, this.terms.exercisedOn];
    const date = this.series.calendar.after(waitsFor.filter((day) => day !== undefined).reduce(laterOf, outcome.date));
    const cause = outcome.auctioned ? 'auction' : 'no-auction';
    // The seller's notice takes the last bucket, whatever the maturity.
    const bucketDate = notice?.party === 'seller' ? LAST_DATE : this.maturity;
    const recovery = outcome.auctioned ? recoveryAt(outcome, bucketDate) : undefined;
    const amounts = { weight, recovery, fall: weight, loss: lossOn(weight, cause, recovery) };
    return { entity, cause, date, determinationDate, ...amounts, sources: [position, outcome.position] };
  }
}

/** It divides last, so that three thirds are exactly one. */
function weightOf(shares: readonly Pick<Course, 'oneIn'>[]): Decimal {
  const whole = [...new Set(shares.map(({ oneIn }) => oneIn))].reduce((product, each) => product.times(each), ONE);
  return sumOf(shares.map(({ oneIn }) => whole.div(oneIn))).div(whole);
}

/** A name that has spun off. It keeps the series' maturity, tier and kinds of credit event. */
export function singleNameUnderlying(facts: Facts, series: Series, tenor: Tenor, terms: SingleNameTerms): Underlying {
  const { maturity } = requireTenor(series, tenor);
  const name = new SingleName(facts, series, maturity, terms);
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
    name: { entity: terms.entity, shares },
    heldSince: terms.since,
    openingFactor: ONE,
    reductions: labelled(reductions),
    sources: [series.position, ...name.sources],
  };
}
