import { type DecimalString, type IsoDate, listed } from '@rollbook/conventions';
import { day, decimal, defineCommand, Field, Optional } from '@rollbook/declarations';
import { isHard } from '../families/family';
import { seriesName } from '../series/series-rolled';
import { NoAuctionDecided } from './credit-event-facts';
import { eventSettled, OutcomeFields } from './event-settled';
import { seriesTriggeredBy } from './exposure';

class RecordNoAuction extends OutcomeFields {
  @Field(day(), "The day of the committee's decision. It takes effect on the next business day.")
  date!: IsoDate;

  @Optional(
    decimal({ min: 0, max: 100 }),
    'The valuation, in percent of par, at which tranches take the loss. Without it they keep the name.',
  )
  trancheRecoveryPct?: DecimalString;
}

export const recordNoAuction = defineCommand({
  type: 'RecordNoAuction',
  summary: 'Record that the committee will hold no auction. The name leaves its series, and trades settle physically.',
  fields: RecordNoAuction,
  example: { entity: 'Acme Corp', date: '2020-04-20' },
  decide(facts, command, context) {
    const { date, trancheRecoveryPct } = command;
    const { event, tier } = eventSettled(facts, command, { auctioned: false, date, field: 'date' }, context);
    const { entity, occurrence } = event;
    const pools = seriesTriggeredBy(facts, event, tier).filter(({ tranches }) => tranches.length > 0);
    if (isHard(event.kind) && trancheRecoveryPct === undefined && pools.length > 0) {
      context.warn(
        `The tranches of ${listed(pools.map(seriesName))} keep ${entity} until trancheRecoveryPct is given.`,
      );
    }
    return [NoAuctionDecided.of({ entity, occurrence, tier, date, trancheRecoveryPct })];
  },
});
