import { type IsoDate, laterOf, type Tenor, TupleMap } from '@rollbook/conventions';
import { type Fact, type Facts } from '@rollbook/declarations';
import { findSeries } from '@rollbook/indices';
import {
  BaseCorrelationRecorded,
  DiscountCurveRecorded,
  FixingRecorded,
  OptionQuoteRecorded,
  QuoteRecorded,
  SingleNameQuoteRecorded,
  swapFixingName,
  TrancheQuoteRecorded,
  VolatilityRecorded,
} from '@rollbook/market-data';

const tenorKey = (family: string, series: number, tenor: Tenor): string => `${family}\0${series}\0${tenor}`;
const namesKey = (tenor: Tenor): string => `names\0${tenor}`;

/**
 * The marks that a fact is an input to, as a key for one tenor, one currency's rate or a tenor's single names, with the
 * fact's date.
 */
function inputOf(fact: Fact): readonly [key: string, date: IsoDate] | undefined {
  if (FixingRecorded.is(fact)) return [fact.data.name, fact.data.date];
  if (DiscountCurveRecorded.is(fact)) return [swapFixingName(fact.data.currency), fact.data.date];
  if (SingleNameQuoteRecorded.is(fact)) return [namesKey(fact.data.tenor), fact.data.date];
  const isOfTenor =
    QuoteRecorded.is(fact) ||
    TrancheQuoteRecorded.is(fact) ||
    BaseCorrelationRecorded.is(fact) ||
    VolatilityRecorded.is(fact) ||
    OptionQuoteRecorded.is(fact);
  return isOfTenor ? [tenorKey(fact.data.family, fact.data.series, fact.data.tenor), fact.data.date] : undefined;
}

/** For each tenor, the latest date of any changed input to its marks. Undefined if no change is an input to a mark. */
export function lastDayReached(facts: Facts, changes: readonly Fact[]) {
  const lastDays = new Map<string, IsoDate>();
  for (const fact of changes) {
    const input = inputOf(fact);
    if (input) lastDays.set(input[0], laterOf(lastDays.get(input[0]) ?? input[1], input[1]));
  }
  if (lastDays.size === 0) return undefined;
  return new TupleMap((family: string, series: number, tenor: Tenor): IsoDate | undefined => {
    const currency = findSeries(facts, { family, series })?.currency;
    const keys = [tenorKey(family, series, tenor), namesKey(tenor), ...(currency ? [swapFixingName(currency)] : [])];
    return keys
      .flatMap((key) => lastDays.get(key) ?? [])
      .sort()
      .at(-1);
  });
}
