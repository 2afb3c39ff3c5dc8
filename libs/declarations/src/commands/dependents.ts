import { listed, Refusal } from '@rollbook/conventions';
import { type AnyFactType, type Fact, FactVoided, subjectOf } from '../facts/fact-type';
import { type Facts } from '../facts/facts';

function holds({ restsOn }: AnyFactType, facts: Facts, { data }: Fact): boolean {
  try {
    return restsOn?.holds(facts, data) ?? true;
  } catch (error) {
    if (error instanceof Refusal) return false;
    throw error;
  }
}

/** Refuses corrections and voidings that would leave other facts with nothing to rest on. */
export function requireDependentsHold(before: Facts, after: Facts, changes: readonly Fact[]): void {
  const [first] = changes;
  if (!first) return;
  const changed = new Set(changes.map((event) => subjectOf(event).type));
  const stranded = after.book.types
    .filter(({ restsOn }) => restsOn?.types.some(({ type }) => changed.has(type)))
    .flatMap((type) =>
      after.book
        .table(type.type)
        .all(after.position)
        .filter((fact) => fact.position <= before.position && !holds(type, after, fact) && holds(type, before, fact)),
    );
  if (stranded.length === 0) return;
  const names = stranded.map((fact) => `${after.describe(fact)} (position ${fact.position})`);
  const act = FactVoided.is(first) ? 'Voiding' : 'Correcting';
  throw new Refusal(
    'has-dependents',
    `${act} ${after.describe(first)} would leave facts that depend on it: ${listed(names)}. Void or correct those first.`,
  );
}
