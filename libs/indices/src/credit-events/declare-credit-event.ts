import { type IsoDate, listed, Refusal } from '@rollbook/conventions';
import {
  choice,
  type CommandDeclaration,
  day,
  defineCommand,
  type Facts,
  Field,
  list,
  Optional,
  type Warn,
} from '@rollbook/declarations';
import { requireEntity } from '../entities/entities';
import { CREDIT_EVENT_KINDS, type CreditEventKind, type Tier, TIERS } from '../families/family';
import { EntityFields } from '../fields';
import { seriesName } from '../series/series-rolled';
import { seriesThatHeld, tierOf } from '../versions/holders';
import { CreditEventDeclared, type Declaration, touchesTier } from './credit-event-facts';
import { creditEventsOf, triggers } from './credit-events';
import { eventRestated, nextOccurrence } from './event-restated';
import { isSameEvent, seriesHolding, seriesTriggeredBy, type TradeExposure, wouldTriggerSeries } from './exposure';

class DeclareCreditEvent extends EntityFields {
  @Field(choice(CREDIT_EVENT_KINDS), 'The kind of credit event.')
  kind!: CreditEventKind;

  @Field(day(), 'The event determination date: the last day on which the name accrues.')
  determinationDate!: IsoDate;

  @Optional(list(choice(TIERS), { max: TIERS.length }), 'The tiers of debt that it touches. By default, all.')
  tiers?: Tier[];

  @Optional(day(), 'The date announced for the auction, if there is one yet.')
  auctionDate?: IsoDate;
}

const otherEvent = (facts: Facts, event: Declaration) =>
  creditEventsOf(facts, event.entity).findLast((each) => !isSameEvent(each, event));

function whyUnexposed(facts: Facts, event: Declaration): { why: string; field: string } {
  const holders = seriesHolding(facts, event.entity, event.determinationDate);
  const names = listed(holders.map(seriesName));
  if (holders.length > 0 && holders.every(({ kinds }) => !kinds.includes(event.kind))) {
    return { why: `${event.kind} does not trigger ${names}. Check the kind.`, field: 'kind' };
  }
  if (holders.length > 0 && holders.every((series) => !touchesTier(event, tierOf(facts, series, event.entity)))) {
    return { why: `it does not touch the tier of the name in ${names}. Check the tiers.`, field: 'tiers' };
  }
  const other = otherEvent(facts, event);
  const why = other
    ? `it already has a credit event (${other.kind}, ${other.determinationDate}). To correct that one, give a reason and supersedes ${other.logPosition}.`
    : 'no live series, tranche pool or trade holds it on that day. Check the name and the determinationDate.';
  return { why, field: 'determinationDate' };
}

function warnOfDoubts(facts: Facts, event: Declaration, isNew: boolean, warn: Warn): void {
  const { entity, determinationDate } = event;
  const other = isNew ? otherEvent(facts, event) : undefined;
  if (other) {
    warn(
      `This is a further credit event of ${entity}. To correct the one of ${other.determinationDate} instead, give supersedes ${other.logPosition}.`,
    );
  }
  const later = seriesThatHeld(facts, entity).filter(
    (series) =>
      series.date > determinationDate &&
      triggers({ ...event, determinationDate: series.date }, series, tierOf(facts, series, entity)),
  );
  if (later.length > 0) {
    warn(
      `${entity} stays in ${listed(later.map(seriesName))}: a credit event determined before a roll does not trigger that series.`,
    );
  }
}

export const declareCreditEvent = (isHeldByTrades: TradeExposure): CommandDeclaration<DeclareCreditEvent> =>
  defineCommand({
    type: 'DeclareCreditEvent',
    summary: 'Record a credit event, which touches every live series that holds the name.',
    fields: DeclareCreditEvent,
    example: { entity: 'Acme Corp', kind: 'bankruptcy', determinationDate: '2020-04-01', auctionDate: '2020-05-06' },
    decide(facts, command, { supersedes, warn }) {
      const { id: entity, name } = requireEntity(facts, command.entity);
      const { kind, determinationDate, auctionDate } = command;
      if (auctionDate !== undefined && auctionDate < determinationDate) {
        const message = `auctionDate is ${auctionDate}, before the determinationDate ${determinationDate}. An auction follows its credit event.`;
        throw new Refusal('before-credit-event', message, { field: 'auctionDate' });
      }
      const tiers = TIERS.filter((tier) => command.tiers?.includes(tier) ?? true);
      const ruling = { entity, kind, determinationDate, tiers: tiers.length < TIERS.length ? tiers : undefined };
      const standing = eventRestated(facts, ruling, supersedes);
      const event = {
        ...ruling,
        auctionDate,
        entity: standing?.entity ?? entity,
        occurrence: standing?.occurrence ?? nextOccurrence(facts, ruling),
      };

      // A recorded event that triggers no series was accepted because trades held the name. It can be corrected
      // even after it has settled those trades.
      const wasForTrades = standing !== undefined && seriesTriggeredBy(facts, standing).length === 0;
      const isExposed =
        wasForTrades ||
        wouldTriggerSeries(facts, event) ||
        isHeldByTrades(facts, { entity, kind, date: determinationDate, tiers: ruling.tiers });
      if (!isExposed) {
        const { why, field } = whyUnexposed(facts, event);
        const message = `Nothing is exposed to a credit event (${kind}) of ${name} on ${determinationDate}: ${why}`;
        throw new Refusal('nothing-exposed', message, { field });
      }
      if (standing?.determinationDate !== determinationDate) warnOfDoubts(facts, event, !standing, warn);
      return [CreditEventDeclared.of(event)];
    },
  });
