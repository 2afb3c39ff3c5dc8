import { getOrCreate, lastWhere } from '@rollbook/conventions';
import { type AnyFactType, type Fact, FactVoided } from './fact-type';

type KeyPart = string | number | boolean | null | undefined;

function joined(fields: readonly PropertyKey[], data: unknown): string {
  let key: string | undefined;
  for (const field of fields) {
    const part = (data as Record<PropertyKey, KeyPart>)[field] ?? '';
    key = key === undefined ? `${part}` : `${key}\0${part}`;
  }
  return key ?? '';
}

/** The fact that stood under a key at a position, given the key's latest event. */
function standingAt(latest: Fact | undefined, position: number): Fact | undefined {
  let event = latest;
  while (event && event.position > position) event = event.previous;
  return event?.type === FactVoided.type ? undefined : event;
}

/** Every event about one type of fact, by key. Each links to the one before, so any past state can be read. */
export class FactTable {
  readonly #groups = new Map<string, Map<string, Fact>>();
  readonly #events: Fact[] = [];

  constructor(readonly type: AnyFactType) {}

  /** The version of the shape in which this release writes these facts. */
  get schemaVersion(): number {
    return this.type.schemaVersion ?? 1;
  }

  find(key: unknown, position: number): Fact | undefined {
    return standingAt(this.latest(key), position);
  }

  /** The last event under a key, whatever its position, and even if it is a voiding. */
  latest(key: unknown): Fact | undefined {
    return this.#groups.get(this.#groupOf(key))?.get(joined(this.type.keyBy, key));
  }

  within(group: unknown, position: number): Fact[] {
    return collect(this.#groups.get(this.#groupOf(group)), position, []);
  }

  all(position: number): Fact[] {
    const facts: Fact[] = [];
    for (const group of this.#groups.values()) collect(group, position, facts);
    return facts;
  }

  /** The last event up to the position. While it is the same object, the table reads the same. */
  lastEventAt(position: number): Fact | undefined {
    return lastWhere(this.#events, (event) => event.position <= position);
  }

  /** Files an event under the key of `data`, and links it to the one that it replaces. */
  add(event: { -readonly [Name in keyof Fact]: Fact[Name] }, data: unknown): void {
    const group = getOrCreate(this.#groups, this.#groupOf(data), () => new Map<string, Fact>());
    const key = joined(this.type.keyBy, data);
    event.previous = group.get(key);
    group.set(key, event);
    this.#events.push(event);
  }

  /** Undoes the last `add`, which was under the key of `data`. */
  removeLast(data: unknown): void {
    const previous = this.#events.pop()?.previous;
    const group = this.#groups.get(this.#groupOf(data));
    const key = joined(this.type.keyBy, data);
    if (previous) group?.set(key, previous);
    else group?.delete(key);
    if (group?.size === 0) this.#groups.delete(this.#groupOf(data));
  }

  #groupOf(data: unknown): string {
    return this.type.groupBy ? joined(this.type.groupBy, data) : '';
  }
}

function collect(group: Map<string, Fact> | undefined, position: number, into: Fact[]): Fact[] {
  for (const latest of group?.values() ?? []) {
    const fact = standingAt(latest, position);
    if (fact) into.push(fact);
  }
  return into;
}
