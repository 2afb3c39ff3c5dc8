import { compareText, type DecimalString, type IsoDate, Refusal } from '@rollbook/conventions';
import { day, decimal, defineCommand, exactlyOneOf, Field, list, nested, Optional } from '@rollbook/declarations';
import { isHard } from '../families/family';
import { AuctionRecoverySet } from './credit-event-facts';
import { eventSettled, OutcomeFields } from './event-settled';

const finalPrice = decimal({ min: 0, max: 1000 });

class BucketFields {
  @Field(day(), 'The last maturity in the bucket.')
  through!: IsoDate;

  @Field(finalPrice, 'The final price of the bucket, in percent of par.')
  recoveryPct!: DecimalString;
}

class SetAuctionRecovery extends OutcomeFields {
  @Field(day(), 'The day of the auction. It takes effect on the next business day.')
  auctionDate!: IsoDate;

  @Optional(finalPrice, 'The final price in percent of par. One above 100 settles at 100. Give this or buckets.')
  recoveryPct?: DecimalString;

  @Optional(list(nested(BucketFields), { max: 20 }), 'After a restructuring, a final price for each maturity bucket.')
  buckets?: BucketFields[];
}

export const setAuctionRecovery = defineCommand({
  type: 'SetAuctionRecovery',
  summary: "Record an auction's final price, which settles the name in series, tranches and trades.",
  fields: SetAuctionRecovery,
  example: { entity: 'Acme Corp', auctionDate: '2020-05-06', recoveryPct: '7' },
  decide(facts, command, context) {
    exactlyOneOf(command, 'recoveryPct', 'buckets');
    const { auctionDate, recoveryPct } = command;
    const { event, tier } = eventSettled(
      facts,
      command,
      { auctioned: true, date: auctionDate, field: 'auctionDate' },
      context,
    );
    const { entity, occurrence, kind } = event;
    if (command.buckets && isHard(kind)) {
      const message = `Only a restructuring has buckets, and this credit event of ${entity} is ${kind}. Give recoveryPct.`;
      throw new Refusal('buckets-need-restructuring', message, { field: 'buckets' });
    }
    const buckets = command.buckets?.toSorted((a, b) => compareText(a.through, b.through));
    const repeated = buckets?.find(({ through }, index) => through === buckets[index - 1]?.through);
    if (repeated) {
      throw new Refusal('duplicate-bucket', `Two buckets end on ${repeated.through}. Give each once.`, {
        field: 'buckets',
      });
    }
    return [AuctionRecoverySet.of({ entity, occurrence, tier, auctionDate, recoveryPct, buckets })];
  },
});
