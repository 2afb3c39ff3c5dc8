import {
  canonicalJson,
  compareText,
  Decimal,
  type DecimalString,
  type IsoDate,
  isWeekend,
  Refusal,
} from '@rollbook/conventions';
import {
  day,
  decimal,
  defineCommand,
  exactlyOneOf,
  Field,
  list,
  nested,
  Optional,
  type Warn,
} from '@rollbook/declarations';
import { isHard } from '../families/family';
import { percentText } from '../percent';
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

  @Optional(
    day(),
    "The day on which its cash moves, by its terms. By default, five of each series' business days after it.",
  )
  settlementDate?: IsoDate;
}

function warnOfDoubts(command: SetAuctionRecovery, warn: Warn): void {
  for (const { recoveryPct } of command.buckets ?? [command]) {
    const price = new Decimal(recoveryPct ?? 0);
    if (price.isZero() || price.gt(1)) continue;
    warn(
      `recoveryPct is ${price.toFixed()}, which is at most 1 percent of par. If it is a fraction, give ${percentText(price)}.`,
    );
  }
  const { settlementDate } = command;
  if (settlementDate !== undefined && isWeekend(settlementDate)) {
    warn(`settlementDate ${settlementDate} falls on a weekend. Check it against the auction's terms.`);
  }
}

export const setAuctionRecovery = defineCommand({
  type: 'SetAuctionRecovery',
  summary: "Record an auction's final price, which settles the name in series, tranches and trades.",
  fields: SetAuctionRecovery,
  example: { entity: 'Acme Corp', auctionDate: '2020-05-06', recoveryPct: '7' },
  decide(facts, command, context) {
    exactlyOneOf(command, 'recoveryPct', 'buckets');
    const { auctionDate, recoveryPct, settlementDate } = command;
    if (settlementDate !== undefined && settlementDate <= auctionDate) {
      const message = `settlementDate is ${settlementDate}, but the auctionDate is ${auctionDate}. Its cash moves after the auction.`;
      throw new Refusal('settles-before-auction', message, { field: 'settlementDate' });
    }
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
    const settlesNextDay = settlementDate === undefined ? event.outcomes[tier]?.settlesNextDay : undefined;
    const result = { entity, occurrence, tier, auctionDate, recoveryPct, buckets, settlementDate, settlesNextDay };
    const isRepeat = canonicalJson(result) === canonicalJson(facts.find(AuctionRecoverySet, result)?.data);
    if (!isRepeat) warnOfDoubts(command, context.warn);
    return [AuctionRecoverySet.of(result)];
  },
});
