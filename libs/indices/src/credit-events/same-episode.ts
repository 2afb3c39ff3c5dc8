import { daysBetween, type IsoDate } from '@rollbook/conventions';
import { TIERS, UNIVERSAL_KINDS } from '../families/family';
import { type Determination, touchesTier } from './credit-event-facts';

/** Two like determinations this close, with no auction between them, are taken to be one. */
const DAYS_OF_ONE_EPISODE = 90;

interface RecordedEvent extends Determination {
  readonly outcomes: Readonly<Record<string, { readonly date: IsoDate }>>;
}

export function isSameEpisode(recorded: RecordedEvent, given: Determination): boolean {
  const kinds = [recorded.kind, given.kind];
  return (
    (recorded.kind === given.kind || kinds.every((kind) => UNIVERSAL_KINDS.includes(kind))) &&
    Math.abs(daysBetween(recorded.determinationDate, given.determinationDate)) <= DAYS_OF_ONE_EPISODE &&
    Object.values(recorded.outcomes).every(({ date }) => date >= given.determinationDate)
  );
}

export const sharesTier = (a: Determination, b: Determination): boolean =>
  TIERS.some((tier) => touchesTier(a, tier) && touchesTier(b, tier));
