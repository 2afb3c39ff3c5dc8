import { groupBy, type IsoDate } from '@rollbook/conventions';
import { derive, type Fact, type Facts, type Reach, reach } from '@rollbook/declarations';
import { INDEX_FACTS, SeriesRolled } from '@rollbook/indices';
import { DiscountCurveRecorded, FixingRecorded } from '@rollbook/market-data';
import { OptionBooked, OptionClosedOut, OptionExercised } from '../options/option-facts';
import { type Quotation } from '../trades/quotation';
import { TradeBooked, TradeUnwound, type Unwind } from '../trades/trade-facts';

/** The facts that turn a spread into cash. */
export const RATE_FACTS = [FixingRecorded, DiscountCurveRecorded];

/** The deals that were struck at a spread, whose cash depends on the rate of their day. */
export const atSpread = <Data extends Quotation>(deals: readonly Fact<Data>[]): Fact<Data>[] =>
  deals.filter(({ data }) => data.spreadBp !== undefined);

/** The facts that open a trade's positions. */
export const OPENING_FACTS = [TradeBooked, OptionBooked, OptionClosedOut, OptionExercised];

/** When one of a trade's facts of these types changes, `dependents` gives that trade's facts to check again. */
export function fromOwn(
  types: readonly { readonly type: string }[],
  dependents: (facts: Facts, key: { readonly trade: string }) => readonly Fact[],
): Reach[] {
  return types.map(({ type }) => ({ type, dependents }));
}

/**
 * New facts of these types cannot change which names spin off from a trade, or when. They come in bulk, so they start
 * no check.
 */
const WITHOUT_EFFECT_ON_NAMES = new Set([
  SeriesRolled.type,
  'EntityRegistered',
  'EntityRenamed',
  'AliasAdded',
  'RedCodeAssigned',
  'VersionIssued',
  'VersionWithdrawn',
]);

/** When a fact about an index is added or changed, `dependents` gives the dealings in spun-off names to check again. */
export function fromIndices(dependents: (facts: Facts) => readonly Fact[]): Reach[] {
  return INDEX_FACTS.filter(({ type }) => !WITHOUT_EFFECT_ON_NAMES.has(type)).map(({ type }) => ({ type, dependents }));
}

export const isOfSingleName = ({ data: { part } }: Fact<Unwind>): boolean => part !== undefined && part !== 'index';

/** When a rate is corrected or voided, the deals of its day are checked again. A new rate needs no check. */
export function fromRates<Data>(
  deals: (facts: Facts) => readonly Fact<Data>[],
  dateOf: (data: Data) => IsoDate,
): Reach[] {
  const byDate = derive((facts) => groupBy(deals(facts), ({ data }) => dateOf(data)));
  const onItsDay =
    ({ type }: { readonly type: string }) =>
    (facts: Facts, rate: { readonly date: IsoDate }): readonly Fact[] =>
      facts.book.table(type).latest(rate)?.previous ? (byDate(facts).get(rate.date) ?? []) : [];
  return [
    reach(FixingRecorded, onItsDay(FixingRecorded)),
    reach(DiscountCurveRecorded, onItsDay(DiscountCurveRecorded)),
  ];
}

export const singleNameUnwinds = derive((facts) => facts.all(TradeUnwound).filter(isOfSingleName));
