import { addDays, type IsoDate, utcDateOf } from '@rollbook/conventions';
import { type Fact, type Facts } from '@rollbook/declarations';
import { INDEX_FACTS } from '@rollbook/indices';
import { DiscountCurveRecorded, FixingRecorded, swapFixingName } from '@rollbook/market-data';
import { perReading } from '../contracts/per-reading';
import { OptionBooked, OptionClosedOut, OptionExercised } from '../options/option-facts';
import { RestructuringTriggered } from '../restructuring/trigger-facts';
import { TradeBooked, TradeUnwound } from '../trades/trade-facts';
import { type Settlement } from './settlement-facts';

/** All the trades of a book share one reading of each earlier state. */
const knownAt = perReading((facts, position: number) => facts.at(position));

const latestOf = (events: readonly (Fact | undefined)[]): Fact | undefined =>
  events.reduce((a, b) => ((b?.position ?? 0) > (a?.position ?? 0) ? b : a), undefined);

/** The last event that may have changed the flows of any trade. */
const lastSharedEvent = perReading((facts) =>
  latestOf(
    [...INDEX_FACTS, RestructuringTriggered].map(({ type }) => facts.book.table(type).lastEventAt(facts.position)),
  ),
);

/** Every event about a trade's own facts, and about the rates of the days on which a flow was or is dated. */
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
 * The day on which the ledger last came to give what it gives now for a settled flow, whose date is now
 * `date`. It goes back over the days on which a possible cause was recorded, as far as the settlement.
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
    const { position } = then;
    const cause = latestOf([lastSharedEvent(then), ...own.filter((event) => event.position <= position)]);
    if (!cause || utcDateOf(cause.recordedAt) <= settledOn) return settledOn;
    const day = utcDateOf(cause.recordedAt);
    const eve = facts.book.positionAt(`${addDays(day, -1)}T23:59:59.999Z`);
    then = knownAt(facts, Math.min(eve, cause.position - 1));
    if (!isAsNow(then)) return day;
  }
}
