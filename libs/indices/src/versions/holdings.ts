import { compareText, Decimal, fromPct, getOrCreate, groupBy, type IsoDate, ZERO } from '@rollbook/conventions';
import { type Fact, type Facts } from '@rollbook/declarations';
import { LoanRepaid, type Repayment } from '../credit-events/credit-event-facts';
import { allCreditEvents, type CreditEvent, triggers } from '../credit-events/credit-events';
import { type Succession, SuccessionRecorded } from '../credit-events/succession';
import { type EntityId } from '../entities/entity-facts';
import { identityOf } from '../entities/merges';
import { isHard, type Tier } from '../families/family';
import { type PollResult } from '../polls/poll-facts';
import { verdictOf } from '../polls/poll-rules';
import { PollResultRecorded } from '../polls/polls';
import { derivePerSeries, isLive, type Series } from '../series/series';
import { type Announced, announcementsOf } from './version-announced';

/** One name at one weight in one series, and what happened to it. A succession ends a holding and starts others. */
export interface Holding {
  readonly entity: EntityId;
  /** A fraction of the series at launch. */
  readonly weight: Decimal;
  readonly tier: Tier;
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
  /** The announcement of the version that it leaves in. */
  announcement?: Announced;
}

/** The decimal places of a successor's weight: far finer than a cent on any notional, yet few enough to add up exactly. */
const SPLIT_PLACES = 18;

const isUntriggered = ({ succeededOn, repayment, trigger }: Holding): boolean => !succeededOn && !repayment && !trigger;

/** Whether a credit event, a repayment or a poll has taken a name out of the series, or will. */
export const isLeaving = ({ trigger, repayment, poll }: Holding): boolean =>
  (trigger ?? repayment ?? poll) !== undefined;

/** A restructured name is still in the tranche pool for as long as it has no price. */
const staysInPool = ({ poolTrigger, tier }: Holding): boolean =>
  poolTrigger !== undefined && !isHard(poolTrigger.kind) && !poolTrigger.outcomes[tier]?.prices.length;

class Holdings {
  readonly all: Holding[];
  readonly #byEntity: Map<EntityId, Holding[]>;

  constructor(
    private readonly facts: Facts,
    private readonly series: Series,
  ) {
    // Most names weigh the same, so each weight is parsed once.
    const weights = new Map<string, Decimal>();
    this.all = series.constituents.map(({ entity, weightPct, tier = series.tier }) => {
      const weight = getOrCreate(weights, weightPct, () => fromPct(weightPct));
      return { entity, weight, tier, from: series.date, sources: [] };
    });
    this.#byEntity = groupBy(this.all, ({ entity }) => identityOf(facts, entity));
  }

  succeed({ data: { entity, date, successors }, logPosition }: Fact<Succession>): void {
    const predecessor = this.#endBySuccession(entity, date);
    if (!predecessor) return;
    const share = predecessor.weight.div(successors.length).toDecimalPlaces(SPLIT_PLACES, Decimal.ROUND_DOWN);
    const remainder = predecessor.weight.minus(share.times(successors.length));
    successors.forEach((successor, index) => {
      const present = this.#endBySuccession(successor, date);
      const weight = share.plus(present?.weight ?? ZERO).plus(index === 0 ? remainder : ZERO);
      const sources = [...predecessor.sources, ...(present?.sources ?? []), logPosition];
      const holding = {
        entity: present?.entity ?? successor,
        weight,
        tier: (present ?? predecessor).tier,
        from: date,
        sources,
      };
      this.all.push(holding);
      getOrCreate(this.#byEntity, identityOf(this.facts, successor), () => []).push(holding);
    });
  }

  trigger(event: CreditEvent): void {
    for (const holding of this.#of(event.entity)) {
      const hasItsOwn = event.twins.some(({ entity }) => entity === holding.entity);
      if (hasItsOwn || !triggers(event, this.series, holding.tier)) continue;
      if (isUntriggered(holding)) holding.trigger = holding.poolTrigger = event;
      else if (staysInPool(holding)) holding.poolTrigger = event;
    }
  }

  repay(repayment: Fact<Repayment>): void {
    for (const holding of this.#of(repayment.data.entity)) {
      if (isUntriggered(holding) && holding.tier === repayment.data.tier) holding.repayment = repayment;
    }
  }

  poll(result: Fact<PollResult>): void {
    for (const holding of this.#of(result.data.entity)) if (!holding.succeededOn) holding.poll ??= result;
  }

  announce(announcement: Announced): void {
    for (const entity of announcement.entities) {
      const holding = this.#of(entity).find(isLeaving);
      if (holding) holding.announcement = announcement;
    }
  }

  #of(entity: EntityId): readonly Holding[] {
    return this.#byEntity.get(identityOf(this.facts, entity)) ?? [];
  }

  /** A succession does not apply to a name that is already triggered, repaid or polled out. */
  #endBySuccession(entity: EntityId, date: IsoDate): Holding | undefined {
    const holding = this.#of(entity).find((each) => isUntriggered(each) && !each.poll);
    if (holding) holding.succeededOn = date;
    return holding;
  }
}

/** Follows a series' names through time. It goes by the facts' own dates, so their order of entry plays no part. */
export function followHoldings(
  facts: Facts,
  series: Series,
  creditEvents: readonly CreditEvent[],
  announcements: readonly Announced[] = announcementsOf(facts, series),
): readonly Holding[] {
  const holdings = new Holdings(facts, series);
  const steps: { date: IsoDate; take: () => void }[] = [];
  // The names of a loaded series already show all that happened by its opening date, but for a pending credit event.
  const on = (date: IsoDate, take: () => void): void => {
    if (isLive(series, date) && (!series.opening || date > series.opening.date)) steps.push({ date, take });
  };

  const successions = facts.all(SuccessionRecorded).sort((a, b) => compareText(a.data.entity, b.data.entity));
  for (const succession of successions) on(succession.data.date, () => holdings.succeed(succession));
  for (const event of creditEvents) {
    const date = event.determinationDate;
    if (isLive(series, date)) steps.push({ date, take: () => holdings.trigger(event) });
  }
  for (const repayment of facts.all(LoanRepaid)) on(repayment.data.date, () => holdings.repay(repayment));
  for (const result of facts.within(PollResultRecorded, series)) {
    if (verdictOf(result.data) === 'positive') on(result.data.date, () => holdings.poll(result));
  }

  // The sort is stable, so steps of one day keep the order above.
  for (const { take } of steps.sort((a, b) => compareText(a.date, b.date))) take();
  for (const announcement of announcements) holdings.announce(announcement);
  return holdings.all;
}

export const holdingsOf = derivePerSeries((facts, series) => followHoldings(facts, series, allCreditEvents(facts)));
