import { daysBetween, listed, nearestTo, Refusal } from '@rollbook/conventions';
import { echo } from '@rollbook/declarations';
import { type CreditEvent, creditEventsOf, entityName, type Tier, touchesTier } from '@rollbook/indices';
import { spellingKey } from '../../names/entity-names';
import { Entities, holdersOf, isHeldSecured } from '../entities';
import { type Reading } from '../reading';
import { type AuctionResult } from './auction-results';

/** An auction later than this, unless announced for that day, is taken to follow some other credit event. */
const MOST_DAYS_TO_AUCTION = 366;
const MOST_NAMES_COMPARED = 5000;

/** A row's price, for one tier of the credit event that it follows. */
export interface AuctionMatch extends AuctionResult {
  readonly event: CreditEvent;
  readonly tier: Tier;
}

const couldFollow = ({ determinationDate }: CreditEvent, { date }: AuctionResult): boolean =>
  date >= determinationDate && daysBetween(determinationDate, date) <= MOST_DAYS_TO_AUCTION;

function eventBefore(events: readonly CreditEvent[], result: AuctionResult, tier: Tier): CreditEvent | undefined {
  const event = events.findLast((each) => each.determinationDate <= result.date && touchesTier(each, tier));
  if (!event) return undefined;
  const isExpected = [event.announcedAuctionDate, event.outcomes[tier]?.date].includes(result.date);
  return isExpected || couldFollow(event, result) || event.determinationDate === result.determinationDate
    ? event
    : undefined;
}

function requireSameEvent(event: CreditEvent, { kind, determinationDate }: AuctionResult): void {
  if (event.kind === (kind ?? event.kind) && event.determinationDate === (determinationDate ?? event.determinationDate))
    return;
  const message = `The row is of a credit event (${listed([kind ?? [], determinationDate ?? []].flat())}) other than the one recorded (${event.kind} and ${event.determinationDate}). Correct one of them, or leave the column with --ignore.`;
  throw new Refusal('conflicting-cells', message);
}

/** Skips the rows that follow no credit event. */
export async function matchAuctions(reading: Reading, results: readonly AuctionResult[]): Promise<AuctionMatch[]> {
  const { facts, findings, table } = reading;
  const entities = new Entities(reading);
  const holders = results.some(({ mayBeSecured }) => mayBeSecured) ? holdersOf(facts) : undefined;
  const matches: AuctionMatch[] = [];
  await table.pace.each(results, (result) => {
    const { line, name, date } = result;
    const entity = entities.find(...result.names);
    const events = entity ? creditEventsOf(facts, entity.id) : [];
    const isSecured = result.mayBeSecured && entity && isHeldSecured(facts, entity.id, holders?.get(entity.id) ?? []);
    const ofRow = (isSecured ? (['secured'] as const) : result.tiers).flatMap((tier) => {
      const event = eventBefore(events, result, tier);
      return event ? [{ ...result, event, tier }] : [];
    });
    if (ofRow.length === 0) reading.skip(line, 'No credit event awaits a price', `${name} (${date})`);
    findings.attempt(line, () => {
      for (const { event } of ofRow) requireSameEvent(event, result);
      matches.push(...ofRow);
    });
  });
  return matches;
}

/** Points to the row that may be this credit event's under another name. */
export function noteStillAwaited(reading: Reading, event: CreditEvent, results: readonly AuctionResult[]): void {
  const entity = entityName(reading.facts, event.entity);
  const names = results
    .filter((result) => couldFollow(event, result))
    .slice(0, MOST_NAMES_COMPARED)
    .map(({ name }) => name.slice(0, 200));
  const firstWord = (name: string): string => spellingKey(name.replace(/^the /i, '').split(' ')[0] ?? '');
  const near = nearestTo(entity, names) ?? names.find((name) => firstWord(name) === firstWord(entity));
  const hint = near === undefined || near === entity ? '' : ` If it is ${echo(near)}, say so with --map.`;
  reading.notes.add(`${entity} (${event.kind}, ${event.determinationDate}) still awaits a price.${hint}`);
}
