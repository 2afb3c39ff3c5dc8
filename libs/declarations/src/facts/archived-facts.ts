import { getOrCreate } from '@rollbook/conventions';
import { type ArchivedEvent, type ArchivedKey, type FactArchive } from './fact-archive';
import { type Fact } from './fact';
import { type LoadedEvents } from './loaded-events';

/** Stops a reading that has come to its limit of loads. It can start again once `loading` has been run to its end. */
export class LoadLimitReached extends Error {
  constructor(
    /** Identifies the group of facts at which the reading stopped. */
    readonly group: string,
    /** Loads that group, and the next ones of its type until there are so many facts. It yields after each fact. */
    readonly loading: (atLeast: number) => Iterable<void>,
  ) {
    super('A reading came to its limit of loads');
  }
}

/** The events of an archive up to a position, loaded as they are asked for. */
export class ArchivedFacts {
  /** How many more facts may be loaded as whole groups. */
  loadLimit = Infinity;
  readonly #groups = new Map<string, ReadonlyMap<string, number>>();
  readonly #keys = new Map<string, ReadonlyMap<string, Fact>>();
  readonly #lastEvents = new Map<string, Fact | undefined>();

  constructor(
    private readonly archive: FactArchive,
    readonly logPosition: number,
    private readonly loaded: LoadedEvents,
  ) {}

  event(logPosition: number): Fact {
    if (this.loaded.isFull) {
      this.loaded.release();
      this.#keys.clear();
    }
    return this.loaded.hold(this.loaded.get(logPosition) ?? this.#load(logPosition));
  }

  latest(type: string, group: string, key: string): Fact | undefined {
    const keys = this.#keys.get(`${type}\0${group}`);
    return keys ? keys.get(key) : this.#latestFrom(this.archive.latest(type, group, key));
  }

  /** The latest event under each key of a group, in the order of first entry. */
  keys(type: string, group: string): ReadonlyMap<string, Fact> {
    const name = `${type}\0${group}`;
    return getOrCreate(this.#keys, name, () => {
      const entries = this.#inOrder(this.archive.keys(type, group));
      this.loadLimit -= entries.length;
      if (this.loadLimit < 0) throw new LoadLimitReached(name, (atLeast) => this.#loading(type, group, atLeast));
      const keys = new Map<string, Fact>();
      for (const entry of entries) this.#loadKey(entry, keys);
      return keys;
    });
  }

  /** The position of each group's first event, in that order. */
  groups(type: string): ReadonlyMap<string, number> {
    return getOrCreate(this.#groups, type, () => new Map(this.#inOrder(this.archive.groups(type))));
  }

  lastEventAt(type: string, logPosition: number): Fact | undefined {
    if (logPosition < this.logPosition) return this.#latestFrom(this.archive.lastEventAt(type, logPosition));
    if (!this.#lastEvents.has(type)) {
      this.#lastEvents.set(type, this.#latestFrom(this.archive.lastEventAt(type, this.logPosition)));
    }
    return this.#lastEvents.get(type);
  }

  *#loading(type: string, firstGroup: string, atLeast: number): Iterable<void> {
    const groups = [...this.groups(type).keys()];
    let count = 0;
    for (const group of groups.slice(groups.indexOf(firstGroup))) {
      if (this.#keys.has(`${type}\0${group}`)) continue;
      const keys = new Map<string, Fact>();
      for (const entry of this.#inOrder(this.archive.keys(type, group))) {
        this.#loadKey(entry, keys);
        yield;
      }
      this.#keys.set(`${type}\0${group}`, keys);
      count += keys.size;
      if (count >= atLeast) return;
    }
  }

  #loadKey([key, , latest]: ArchivedKey, into: Map<string, Fact>): void {
    const event = this.#latestFrom(latest);
    if (event) into.set(key, event);
  }

  #inOrder<Entry extends readonly [string, number, ...number[]]>(entries: Entry[]): Entry[] {
    return entries.filter(([, first]) => first <= this.logPosition).sort((a, b) => a[1] - b[1]);
  }

  #latestFrom(logPosition: number | undefined): Fact | undefined {
    while (logPosition !== undefined && logPosition > this.logPosition)
      logPosition = this.archive.event(logPosition).previous;
    return logPosition === undefined ? undefined : this.event(logPosition);
  }

  /** Loads an event, and the earlier events under its key that `previous` leads to. */
  #load(logPosition: number): Fact {
    const earlier: ArchivedEvent[] = [];
    const wanted = this.archive.event(logPosition);
    let previous: Fact | undefined;
    for (let next = wanted.previous; next !== undefined && !(previous = this.loaded.get(next));) {
      const event = this.archive.event(next);
      earlier.push(event);
      next = event.previous;
    }
    for (const event of earlier.reverse()) previous = this.loaded.hold(linked(event, previous));
    return linked(wanted, previous);
  }
}

function linked(event: ArchivedEvent, previous: Fact | undefined): Fact {
  return Object.assign<object, object>(event, { previous }) as Fact;
}
