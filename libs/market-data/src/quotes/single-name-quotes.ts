import { type DecimalString, type IsoDate, type Tenor } from '@rollbook/conventions';
import { defineFact, type Fact, type Facts } from '@rollbook/declarations';
import { type EntityId, entityName, identityOf, idsOf, RESTS_ON_ENTITY, type Tier } from '@rollbook/indices';
import { lookBack } from '../look-back';
import { missingOn } from '../missing-input';

export interface SingleName {
  readonly entity: EntityId;
  readonly tier: Tier;
  readonly tenor: Tenor;
}

export interface SingleNameQuote extends SingleName {
  readonly date: IsoDate;
  readonly spreadBp: DecimalString;
}

const quoteName = ({ entity, tier, tenor }: SingleName): string => `${tenor} ${tier} quote of ${entity}`;

/** Grouped by day, as an intrinsic value reads every name at once. */
export const SingleNameQuoteRecorded = defineFact<SingleNameQuote, keyof SingleName, 'date'>({
  type: 'SingleNameQuoteRecorded',
  groupBy: ['date'],
  keyBy: ['entity', 'tier', 'tenor'],
  describe: (quote) => `the ${quoteName(quote)} on ${quote.date}`,
  restsOn: RESTS_ON_ENTITY,
});

/** Of entities that were merged, the quote of the one that remains counts first. */
export function findSingleNameQuote(
  facts: Facts,
  { entity, tier, tenor }: SingleName,
  date: IsoDate,
): Fact<SingleNameQuote> | undefined {
  let quote: Fact<SingleNameQuote> | undefined;
  for (const id of idsOf(facts, entity))
    quote ??= facts.find(SingleNameQuoteRecorded, { entity: id, tier, tenor, date });
  return quote;
}

export function requireSingleNameQuote(
  facts: Facts,
  name: SingleName,
  date: IsoDate,
  carryDays = 0,
): Fact<SingleNameQuote> {
  const quote = lookBack(date, carryDays, (day) => findSingleNameQuote(facts, name, day));
  if (quote) return quote;
  const fields = { entity: entityName(facts, name.entity, date), tier: name.tier, tenor: name.tenor };
  throw missingOn(date, carryDays, quoteName(name), { command: 'RecordSingleNameQuote', fields });
}

/** Whether this quote is the one that counts. Where merged entities were both quoted on one day, only one does. */
export const isCounted = (facts: Facts, quote: Fact<SingleNameQuote>): boolean =>
  identityOf(facts, quote.data.entity) === quote.data.entity ||
  findSingleNameQuote(facts, quote.data, quote.data.date) === quote;
