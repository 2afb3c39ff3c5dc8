import { compareText, Decimal, fromPct, getOrCreate, groupBy, type IsoDate, ZERO } from '@rollbook/conventions';
import { type Fact, type Facts } from '@rollbook/declarations';
import { LoanRepaid, type Repayment } from '../credit-events/credit-event-facts';
import { allCreditEvents, type CreditEvent, triggers } from '../credit-events/credit-events';
import { type Succession, SuccessionRecorded } from '../credit-events/succession';
import { type EntityId, type OfEntity } from '../entities/entity-facts';
import { isHard } from '../families/family';
import { type PollResult } from '../polls/poll-facts';
import { verdictOf } from '../polls/poll-rules';
import { PollResultRecorded } from '../polls/polls';
import { allSeries, derivePerSeries, isLive, type Series } from '../series/series';

/** One name at one weight in one series, and what befell it. A succession ends a holding and starts others. */
export interface Holding {
  readonly entity: EntityId;
  /** A fraction of the series at launch. */
  readonly weight: Decimal;
  readonly from: IsoDate;
  /** The positions of the successions that gave it this weight. */
  readonly sources: readonly number[];
  succeededOn?: IsoDate;
  poll?: Fact<PollResult>;
  repayment?: Fact<Repayment>;
  /** The credit event that triggered index trades. */
  trigger?: CreditEvent;
  /** The one that triggered tranches: the same, or a later one after a restructuring that had no auction. */
  poolTrigger?: CreditEvent;
}

/** Far finer than a cent on any notional, and short enough for sums of weights to be exact. */
const SPLIT_PLACES = 18;

const isUntriggered = ({ succeededOn, repayment, trigger }: Holding): boolean => !succeededOn && !repayment && !trigger;

class Holdings {
  readonly all: Holding[];
  readonly #byEntity: Map<EntityId, Holding[]>;

  constructor(private readonly series: Series) {
    // Most names weigh the same, so each weight is parsed once.
    const weights = new Map<string, Decimal>();
    this.all = series.constituents.map(({ entity, weightPct }) => {
      const weight = getOrCreate(weights, weightPct, () => fromPct(weightPct));
      return { entity, weight, from: series.date, sources: [] };
    });
    this.#byEntity = groupBy(this.all, ({ entity }) => entity);
  }

  succeed({ data: { entity, date, successors }, position }: Fact<Succession>): void {
    const predecessor = this.#endBySuccession(entity, date);
    if (!predecessor) return;
    const share = predecessor.weight.div(successors.length).toDecimalPlaces(SPLIT_PLACES, Decimal.ROUND_DOWN);
    const remainder = predecessor.weight.minus(share.times(successors.length));
    successors.forEach((successor, index) => {
      const present = this.#endBySuccession(successor, date);
      const weight = share.plus(present?.weight ?? ZERO).plus(index === 0 ? remainder : ZERO);
      const sources = [...predecessor.sources, ...(present?.sources ?? []), position];
      const holding = { entity: successor, weight, from: date, sources };
      this.all.push(holding);
      getOrCreate(this.#byEntity, successor, () => []).push(holding);
    });
  }

  trigger(event: CreditEvent): void {
    for (const holding of this.#of(event.entity)) {
      if (isUntriggered(holding)) holding.trigger = holding.poolTrigger = event;
      else if (holding.poolTrigger && this.#staysInPool(holding.poolTrigger)) holding.poolTrigger = event;
    }
  }

  repay(repayment: Fact<Repayment>): void {
    for (const holding of this.#of(repayment.data.entity)) if (isUntriggered(holding)) holding.repayment = repayment;
  }

  poll(result: Fact<PollResult>): void {
    for (const holding of this.#of(result.data.entity)) if (!holding.succeededOn) holding.poll ??= result;
  }

  #of(entity: EntityId): readonly Holding[] {
    return this.#byEntity.get(entity) ?? [];
  }

  /** A succession passes by a name that is already triggered, repaid or polled out. */
  #endBySuccession(entity: EntityId, date: IsoDate): Holding | undefined {
    const holding = this.#of(entity).find((each) => isUntriggered(each) && !each.poll);
    if (holding) holding.succeededOn = date;
    return holding;
  }

  /** A restructured name is still in the tranche pool for as long as it has no price. */
  #staysInPool({ kind, outcomes }: CreditEvent): boolean {
    return !isHard(kind) && !outcomes[this.series.tier]?.prices.length;
  }
}

/** Follows a series' names through time. It goes by the facts' own dates, so their order of entry plays no part. */
export function followHoldings(facts: Facts, series: Series, creditEvents: readonly CreditEvent[]): readonly Holding[] {
  const holdings = new Holdings(series);
  const steps: { date: IsoDate; take: () => void }[] = [];
  const on = (date: IsoDate, take: () => void): void => {
    if (isLive(series, date)) steps.push({ date, take });
  };

  const successions = facts.all(SuccessionRecorded).sort((a, b) => compareText(a.data.entity, b.data.entity));
  for (const succession of successions) on(succession.data.date, () => holdings.succeed(succession));
  for (const event of creditEvents) {
    if (triggers(event, series)) on(event.determinationDate, () => holdings.trigger(event));
  }
  for (const repayment of facts.all(LoanRepaid)) {
    if (repayment.data.tier === series.tier) on(repayment.data.date, () => holdings.repay(repayment));
  }
  for (const result of facts.within(PollResultRecorded, series)) {
    if (verdictOf(result.data) === 'positive') on(result.data.date, () => holdings.poll(result));
  }

  // The sort is stable, so steps of one day keep the order above.
  for (const { take } of steps.sort((a, b) => compareText(a.date, b.date))) take();
  return holdings.all;
}

export const holdingsOf = derivePerSeries((facts, series) => followHoldings(facts, series, allCreditEvents(facts)));

/** The series that have held a name at any time. Only for a successor does that take following their holdings. */
export function seriesThatHeld(facts: Facts, entity: EntityId): Series[] {
  const isSuccessor = facts.all(SuccessionRecorded).some(({ data }) => data.successors.includes(entity));
  return allSeries(facts).filter((series) => {
    const names: readonly OfEntity[] = isSuccessor ? holdingsOf(facts, series) : series.constituents;
    return names.some((name) => name.entity === entity);
  });
}
