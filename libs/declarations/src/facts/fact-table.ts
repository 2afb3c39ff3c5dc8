import { getOrCreate, lastWhere } from '@rollbook/conventions';
import { type ArchivedFacts } from './archived-facts';
import { type Fact } from './fact';
import { type AnyFactSchema } from './fact-schema';
import { VOIDING } from './voiding';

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
function standingAt(latest: Fact | undefined, logPosition: number): Fact | undefined {
  let event = latest;
  while (event && event.logPosition > logPosition) event = event.previous;
  return event?.type === VOIDING.type ? undefined : event;
}

/** Every event about one type of fact, by key. Each links to the one before, so any past state can be read. */
export class FactTable {
  /** These two fields hold only the events that are newer than the archive. */
  readonly #groups = new Map<string, Map<string, Fact>>();
  #events: Fact[] = [];
  #archived: ArchivedFacts | undefined;

  constructor(readonly type: AnyFactSchema) {}

  /** The version of the shape in which this release writes these facts. */
  get schemaVersion(): number {
    return this.type.schemaVersion ?? 1;
  }

  groupOf(data: unknown): string {
    return this.type.groupBy ? joined(this.type.groupBy, data) : '';
  }

  /** The key within the group. */
  keyOf(data: unknown): string {
    return joined(this.type.keyBy, data);
  }

  find(key: unknown, logPosition: number): Fact | undefined {
    return standingAt(this.latest(key), logPosition);
  }

  /** The last event under a key, whatever its position, and even if it is a voiding. */
  latest(data: unknown): Fact | undefined {
    return this.#latestUnder(this.groupOf(data), this.keyOf(data));
  }

  within(group: unknown, logPosition: number): Fact[] {
    return this.#collect(this.groupOf(group), logPosition, []);
  }

  all(logPosition: number): Fact[] {
    const facts: Fact[] = [];
    for (const group of this.#groupNames()) this.#collect(group, logPosition, facts);
    return facts;
  }

  /** The first standing fact of each group, which names the groups without reading them whole. */
  firstOfEachGroup(logPosition: number): Fact[] {
    return [...this.#groupNames()].flatMap((group) => {
      const archivedAt = this.#archived?.groups(this.type.type).get(group);
      if (archivedAt !== undefined && archivedAt > logPosition) return [];
      const first =
        archivedAt === undefined
          ? standingAt(this.#groups.get(group)?.values().next().value, logPosition)
          : this.find(this.#archived?.event(archivedAt).data, logPosition);
      return first ?? this.#collect(group, logPosition, []).slice(0, 1);
    });
  }

  /** Every event about these facts after one position and up to another, voidings included, in the order of the log. */
  events(logPosition: number, after = 0): Fact[] {
    const events: Fact[] = [];
    let event = this.lastEventAt(logPosition);
    for (; event && event.logPosition > after; event = this.lastEventAt(event.logPosition - 1)) events.push(event);
    return events.reverse();
  }

  /** The last event up to the position. While it is the same object, the table reads the same. */
  lastEventAt(logPosition: number): Fact | undefined {
    return (
      lastWhere(this.#events, (event) => event.logPosition <= logPosition) ??
      this.#archived?.lastEventAt(this.type.type, logPosition)
    );
  }

  /** Files an event under the key of `data`, and links it to the one that it replaces. */
  add(event: { -readonly [Name in keyof Fact]: Fact[Name] }, data: unknown): void {
    const [group, key] = [this.groupOf(data), this.keyOf(data)];
    event.previous = this.#latestUnder(group, key);
    getOrCreate(this.#groups, group, () => new Map<string, Fact>()).set(key, event);
    this.#events.push(event);
  }

  /** Undoes the last `add`, which was under the key of `data`. */
  removeLast(data: unknown): void {
    const previous = this.#events.pop()?.previous;
    const group = this.#groups.get(this.groupOf(data));
    if (previous) group?.set(this.keyOf(data), previous);
    else group?.delete(this.keyOf(data));
    if (group?.size === 0) this.#groups.delete(this.groupOf(data));
  }

  /** Lets go of its own events, all of which the archive holds. */
  readFrom(archived: ArchivedFacts): void {
    this.#archived = archived;
    this.#groups.clear();
    this.#events = [];
  }

  #latestUnder(group: string, key: string): Fact | undefined {
    return this.#groups.get(group)?.get(key) ?? this.#archived?.latest(this.type.type, group, key);
  }

  #groupNames(): Iterable<string> {
    if (!this.#archived) return this.#groups.keys();
    return new Set([...this.#archived.groups(this.type.type).keys(), ...this.#groups.keys()]);
  }

  #collect(group: string, logPosition: number, into: Fact[]): Fact[] {
    const [archived, recent] = [this.#archived?.keys(this.type.type, group), this.#groups.get(group)];
    const take = (latest: Fact): void => {
      const fact = standingAt(latest, logPosition);
      if (fact) into.push(fact);
    };
    archived?.forEach((latest, key) => take(recent?.get(key) ?? latest));
    recent?.forEach((latest, key) => {
      if (!archived?.has(key)) take(latest);
    });
    return into;
  }
}
