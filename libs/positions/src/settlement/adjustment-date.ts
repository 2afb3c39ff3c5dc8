import { addDays, type IsoDate, utcDateOf } from '@rollbook/conventions';
import { type Fact, type Facts } from '@rollbook/declarations';
import { INDEX_FACTS } from '@rollbook/indices';
import { DiscountCurveRecorded, FixingRecorded, swapFixingName } from '@rollbook/market-data';
import { cachedPerFacts } from '../contracts/cached-per-facts';
import { OptionBooked, OptionClosedOut, OptionExercised } from '../options/option-facts';
import { RestructuringTriggered } from '../restructuring/trigger-facts';
import { TradeBooked, TradeUnwound } from '../trades/trade-facts';
import { type Settlement } from './settlement-facts';

/** The facts that may change the flows of any trade. */
export const SHARED_FACTS: readonly { readonly type: string }[] = [...INDEX_FACTS, RestructuringTriggered];

/** The log position of the last event recorded by the end of a day, in UTC. */
export const logPositionAtEndOf = (facts: Facts, date: IsoDate): number =>
  facts.book.logPositionAt(`${date}T23:59:59.999Z`);

/** The ledger as known at an earlier point. All the trades of a book share it, and so share its cached contracts. */
const knownAt = cachedPerFacts((facts, logPosition: number) => facts.at(logPosition));

const latestOf = (events: readonly (Fact | undefined)[]): Fact | undefined =>
  events.reduce((a, b) => ((b?.logPosition ?? 0) > (a?.logPosition ?? 0) ? b : a), undefined);

const lastSharedEvent = cachedPerFacts((facts) =>
  latestOf(SHARED_FACTS.map(({ type }) => facts.book.table(type).lastEventAt(facts.logPosition))),
);

/** Every event, corrections and voids included, about a trade itself or about the rates of the given days. */
function ownEvents(facts: Facts, { trade, currency }: Settlement, dates: readonly IsoDate[]): Fact[] {
  const events: Fact[] = [];
  const add = ({ type }: { readonly type: string }, key: object): boolean => {
    const latest = facts.book.table(type).latest(key);
    for (let event = latest; event; event = event.previous) events.push(event);
    return latest !== undefined;
  };
  for (const type of [TradeBooked, OptionBooked, OptionExercised]) add(type, { trade });
  for (const type of [TradeUnwound, OptionClosedOut]) {
    let number = 1;
    while (add(type, { trade, number })) number++;
  }
  for (const date of dates) {
    add(FixingRecorded, { name: swapFixingName(currency), date });
    add(DiscountCurveRecorded, { currency, date });
  }
  return events;
}

/**
 * The day on which the correction behind an adjustment was recorded. It steps back through the days on which a
 * possible cause was recorded, and stops at the first before which the flow had another amount. It never goes back
 * past the confirmation. `date` is the flow's date as now known, and `isAsNow` says whether an earlier state of the
 * ledger gave the flow its present amount.
 */
export function dayOfCorrection(
  facts: Facts,
  settlement: Fact<Settlement>,
  date: IsoDate,
  isAsNow: (then: Facts) => boolean,
): IsoDate {
  const settledOn = utcDateOf(settlement.recordedAt);
  const own = ownEvents(facts, settlement.data, [settlement.data.date, date]);
  for (let then = facts; ;) {
    const logPosition = then.logPosition;
    const cause = latestOf([lastSharedEvent(then), ...own.filter((event) => event.logPosition <= logPosition)]);
    if (!cause || utcDateOf(cause.recordedAt) <= settledOn) return settledOn;
    const day = utcDateOf(cause.recordedAt);
    const eve = logPositionAtEndOf(facts, addDays(day, -1));
    then = knownAt(facts, Math.min(eve, cause.logPosition - 1));
    if (!isAsNow(then)) return day;
  }
}
