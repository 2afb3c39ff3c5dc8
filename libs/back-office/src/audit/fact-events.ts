import { type Fact, type Facts, subjectOf } from '@rollbook/declarations';

/** Every known event about the same fact as this one, itself included, oldest first. */
export function eventsOfSameFact(facts: Facts, event: Fact): Fact[] {
  const { type, data } = subjectOf(event);
  const events: Fact[] = [];
  for (let each = facts.book.table(type).latest(data); each; each = each.previous) {
    if (each.logPosition <= facts.logPosition) events.push(each);
  }
  return events.reverse();
}
