import { capitalised, getOrCreate, listed, Refusal } from '@rollbook/conventions';
import { type AnyFactType, type Fact, FactVoided, type Reach, subjectOf, supersededBy } from '../facts/fact-type';
import { type Facts } from '../facts/facts';
import { type Warn } from './command';

/** For each type of fact, what rests on it. */
interface Supports {
  readonly reaches: Map<string, Reach[]>;
  readonly wholeTypes: Map<string, AnyFactType[]>;
}

const supportsByTypes = new WeakMap<readonly AnyFactType[], Supports>();

function supportsOf(types: readonly AnyFactType[]): Supports {
  const known = supportsByTypes.get(types);
  if (known) return known;
  const supports: Supports = { reaches: new Map(), wholeTypes: new Map() };
  for (const dependent of types) {
    const { reaches = [], types: whole = [] } = dependent.restsOn ?? {};
    for (const each of reaches) getOrCreate(supports.reaches, each.type, () => []).push(each);
    for (const { type } of whole) {
      if (!reaches.some((each) => each.type === type)) getOrCreate(supports.wholeTypes, type, () => []).push(dependent);
    }
  }
  supportsByTypes.set(types, supports);
  return supports;
}

/**
 * Says why a fact can no longer be read. It gives undefined if the fact still holds, and an empty text if there is no
 * reason to quote.
 */
function lackOf(facts: Facts, { type, data }: Fact): string | undefined {
  try {
    const { restsOn }: AnyFactType = facts.book.table(type).type;
    return restsOn?.holds(facts, data) === false ? '' : undefined;
  } catch (error) {
    if (error instanceof Refusal) return error.message;
    throw error;
  }
}

/** The facts that the events could strand, each with the first event that reaches it. */
function reachedBy(events: readonly Fact[], before: Facts, after: Facts): Map<Fact, Fact> {
  const { reaches, wholeTypes } = supportsOf(after.book.types);
  const reached = new Map<Fact, Fact>();
  const scanned = new Set<AnyFactType>();
  for (const event of events) {
    const add = (dependents: readonly Fact[]): void => {
      for (const fact of dependents) if (!reached.has(fact)) reached.set(fact, event);
    };
    const subject = subjectOf(event);
    const replaced = supersededBy(event) === undefined ? undefined : event.previous;
    for (const each of reaches.get(subject.type) ?? []) {
      for (const { data } of new Set([subject, replaced ?? subject])) {
        add(each.dependents(before, data));
        add(each.dependents(after, data));
      }
    }
    for (const type of replaced ? (wholeTypes.get(subject.type) ?? []) : []) {
      if (!scanned.has(type)) add(after.book.table(type.type).all(after.logPosition));
      scanned.add(type);
    }
  }
  return reached;
}

function harmOf(facts: Facts, event: Fact): string {
  const subject = facts.describe(event);
  if (supersededBy(event) === undefined) return `Recording ${subject} would take away what other facts rest on`;
  return `${FactVoided.is(event) ? 'Voiding' : 'Correcting'} ${subject} would leave facts that depend on it`;
}

/**
 * Refuses events that would leave other facts with nothing to rest on. A fact that was stranded
 * already gets a warning where its fault changes, since the change may be a step in mending it.
 */
export function requireDependentsHold(before: Facts, after: Facts, events: readonly Fact[], warn: Warn): void {
  const named = (fact: Fact): string => `${after.describe(fact)} (event ${fact.logPosition})`;
  const stranded: Fact[] = [];
  let cause: Fact | undefined;
  for (const [fact, event] of reachedBy(events, before, after)) {
    if (fact.logPosition > before.logPosition || after.standingFor(fact)?.logPosition !== fact.logPosition) continue;
    const lack = lackOf(after, fact);
    if (lack === undefined) continue;
    const lackBefore = lackOf(before, fact);
    if (lackBefore === undefined) {
      stranded.push(fact);
      cause ??= event;
    } else if (lack !== lackBefore) {
      warn(`${capitalised(named(fact))} did not hold before, and still does not. Void or correct it. ${lack}`.trim());
    }
  }
  if (!cause) return;
  const message = `${harmOf(after, cause)}: ${listed(stranded.map(named))}. Void or correct those first.`;
  throw new Refusal('has-dependents', message);
}
