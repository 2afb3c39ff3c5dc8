import { type DecimalString, type IsoDate, Refusal, type Tenor, tenorMonths } from '@rollbook/conventions';
import { choice, day, decimal, defineCommand, Field, Optional, tenor } from '@rollbook/declarations';
import { EntityFields, requireEntity, type Tier, TIERS } from '@rollbook/indices';
import { singleNameQuoteDoubt } from '../doubts/spread-doubts';
import { warnedOf } from '../doubts/warned-of';
import { findSingleNameQuote, SingleNameQuoteRecorded } from './single-name-quotes';

class RecordSingleNameQuote extends EntityFields {
  @Field(tenor(), 'The tenor, such as 5Y.')
  tenor!: Tenor;

  @Field(day(), 'The day of the quote.')
  date!: IsoDate;

  @Field(decimal({ min: 0, max: 100_000 }), 'The mid spread, in basis points.')
  spreadBp!: DecimalString;

  @Optional(choice(TIERS), 'The rank of the debt. By default, senior.')
  tier?: Tier;
}

export const recordSingleNameQuote = defineCommand({
  type: 'RecordSingleNameQuote',
  summary: "Record a day's spread of one name, for intrinsic values and the cost of a restructuring.",
  fields: RecordSingleNameQuote,
  example: { entity: 'Example Corp', tenor: '5Y', date: '2024-04-25', spreadBp: '182.5' },
  decide(facts, { entity, tenor, date, spreadBp, tier = 'senior' }, context) {
    if (tenorMonths(tenor) % 3 !== 0) {
      const message = `tenor must be a whole number of quarters, such as 6M or 5Y, not ${tenor}.`;
      throw new Refusal('invalid-field', message, { field: 'tenor' });
    }
    const name = { entity: requireEntity(facts, entity).id, tier, tenor };
    // A quote recorded for an entity that has since been merged with this one is the same fact.
    const quote = { ...(findSingleNameQuote(facts, name, date)?.data ?? name), date, spreadBp };
    return [warnedOf(facts, context, SingleNameQuoteRecorded.of(quote), () => [singleNameQuoteDoubt(facts, quote)])];
  },
});
