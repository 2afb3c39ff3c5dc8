import { type DecimalString, type IsoDate, Refusal, type Tenor, tenorMonths } from '@rollbook/conventions';
import { choice, day, decimal, defineCommand, Field, Optional, tenor } from '@rollbook/declarations';
import { EntityFields, requireEntity, type Tier, TIERS } from '@rollbook/indices';
import { SingleNameQuoteRecorded } from './single-name-quotes';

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
  decide(facts, { entity, tenor, date, spreadBp, tier = 'senior' }) {
    if (tenorMonths(tenor) % 3 !== 0) {
      const message = `tenor must be a whole number of quarters, such as 6M or 5Y, not ${tenor}.`;
      throw new Refusal('invalid-field', message, { field: 'tenor' });
    }
    return [SingleNameQuoteRecorded.of({ entity: requireEntity(facts, entity).id, tier, tenor, date, spreadBp })];
  },
});
