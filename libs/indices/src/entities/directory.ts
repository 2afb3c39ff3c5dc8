import { getOrCreate, nameKey } from '@rollbook/conventions';
import { derive, deriveIncrementally, type Fact, type Facts, firstPosition } from '@rollbook/declarations';
import { type EntityId } from './entity-facts';
import { allMentioning, type Mention, MENTIONING_TYPES, mentionsIn } from './mentions';
import { SimilarNames } from './similar-names';

type Filed = Mention & { readonly firstPosition: number };

class MentionsByKey extends Map<string, Set<Filed>> {
  add(key: string, mention: Filed): void {
    getOrCreate(this, key, () => new Set()).add(mention);
  }

  remove(key: string, mention: Filed): void {
    const mentions = this.get(key);
    if (mentions?.delete(mention) && mentions.size === 0) this.delete(key);
  }
}

/** The mentions in the facts that stand, by name, id and code. It takes one fact in or out at a time. */
class Directory {
  readonly #byPosition = new Map<number, readonly Filed[]>();
  readonly #byName = new MentionsByKey();
  readonly #byNameKey = new MentionsByKey();
  readonly #byId = new MentionsByKey();
  readonly #byCode = new MentionsByKey();
  /** Made when it is first needed, as only a new name needs it. */
  #similar: SimilarNames | undefined;

  constructor(facts: Facts) {
    for (const fact of allMentioning(facts)) this.add(fact);
  }

  get ids(): EntityId[] {
    return [...this.#byId.keys()];
  }

  add(fact: Fact): void {
    if (this.#byPosition.has(fact.logPosition)) return;
    const mentions = mentionsIn(fact).map((mention) => ({ ...mention, firstPosition: firstPosition(fact) }));
    this.#byPosition.set(fact.logPosition, mentions);
    for (const mention of mentions) {
      for (const [index, key] of this.#keysOf(mention)) index.add(key, mention);
      this.#similar?.add(mention.name);
    }
  }

  remove({ logPosition }: Fact): void {
    for (const mention of this.#byPosition.get(logPosition) ?? []) {
      for (const [index, key] of this.#keysOf(mention)) index.remove(key, mention);
      if (!this.#byName.has(mention.name)) this.#similar?.remove(mention.name);
    }
    this.#byPosition.delete(logPosition);
  }

  /** An exact spelling counts before one that differs in case or spacing. */
  idNamed(name: string): EntityId | undefined {
    return leastId(this.#byName.get(name) ?? this.#byNameKey.get(nameKey(name)));
  }

  idWithCode(redCode: string): EntityId | undefined {
    return leastId(this.#byCode.get(redCode));
  }

  mentionsOf(id: EntityId): Filed[] {
    return [...(this.#byId.get(id) ?? [])];
  }

  namesCloseTo(name: string): string[] {
    this.#similar ??= new SimilarNames(this.#byName.keys());
    return this.#similar.closeTo(name);
  }

  #keysOf({ id, name, redCode }: Mention): [MentionsByKey, string][] {
    const keys: [MentionsByKey, string][] = [
      [this.#byName, name],
      [this.#byNameKey, nameKey(name)],
      [this.#byId, id],
    ];
    return redCode === undefined ? keys : [...keys, [this.#byCode, redCode]];
  }
}

/** After voids, two entities may share a name. Which is found must not depend on the order of indexing. */
function leastId(mentions: Iterable<Mention> = []): EntityId | undefined {
  let least: EntityId | undefined;
  for (const { id } of mentions) if (least === undefined || id < least) least = id;
  return least;
}

const mentioningTypes = new Set(MENTIONING_TYPES.map(({ type }) => type));

const builtWhole = derive((facts) => new Directory(facts));

const keptUpToDate = deriveIncrementally<[], Directory>((facts, earlier) => {
  if (!earlier) return new Directory(facts);
  const { value: directory, changes } = earlier;
  const changed = changes.filter(({ type }) => mentioningTypes.has(type));
  for (const fact of changed) directory.remove(fact);
  for (const fact of changed) {
    const standing = facts.standingFor(fact);
    if (standing) directory.add(standing);
  }
  return directory;
});

/**
 * The directory is updated in place, so do not keep it across calls. Inside `derive` it is built anew,
 * so that the derived value depends on every type of fact that mentions an entity.
 */
export const directoryOf = (facts: Facts): Directory => (facts.onRead ? builtWhole(facts) : keptUpToDate(facts));
