import { type DecimalString, type IsoDate, type Tenor } from '@rollbook/conventions';
import { defineFact, type Fact, type Facts } from '@rollbook/declarations';
import { type EntityId, RESTS_ON_ENTITY, type Tier } from '@rollbook/indices';
import { lookBack, missingInput } from '../look-back';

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

export function requireSingleNameQuote(
  facts: Facts,
  name: SingleName,
  date: IsoDate,
  carryDays = 0,
): Fact<SingleNameQuote> {
  const quote = lookBack(date, carryDays, (day) => facts.find(SingleNameQuoteRecorded, { ...name, date: day }));
  if (quote) return quote;
  throw missingInput('missing-single-name-quote', quoteName(name), date, carryDays, 'RecordSingleNameQuote');
}
