import { listed, nameKey, Refusal } from '@rollbook/conventions';
import { type Facts, type NewFact, type Warn } from '@rollbook/declarations';
import { entityCodeOf } from './codes';
import { entitiesCloseTo, entityWithCode, findEntity } from './entities';
import { type EntityId, RedCodeAssigned } from './entity-facts';

export function codeConflict(name: string, code: string, conflict: string, field: string): Refusal {
  return new Refusal('red-code-conflict', `${name} is given with the RED code ${code}, but ${conflict}`, { field });
}

export const codeBelongsTo = (owner: string): string =>
  `that is the code of ${owner}. If they are one entity, record it with RenameEntity, AddAlias or MergeEntities.`;

/** Gives identities to the names of one command, some of which may be new. */
export class Identifier {
  readonly #newNames = new Map<string, EntityId>();
  readonly #newCodes = new Map<EntityId, string>();
  readonly #newOwners = new Map<string, EntityId>();

  constructor(
    private readonly facts: Facts,
    private readonly warn: Warn,
  ) {}

  /** The RED codes that the command gave for the first time. */
  get newFacts(): NewFact[] {
    return Array.from(this.#newCodes, ([entity, redCode]) => RedCodeAssigned.of({ entity, redCode }));
  }

  identify(name: string, field: string, redCode?: string): EntityId {
    const known = findEntity(this.facts, name);
    const id = known?.id ?? this.#newNames.get(nameKey(name)) ?? this.#admit(name);
    if (redCode === undefined) return id;

    const code = entityCodeOf(redCode);
    const recorded = known?.redCode ?? this.#newCodes.get(id);
    if (recorded === code) return id;
    if (recorded !== undefined) {
      throw codeConflict(name, code, `its code is ${recorded}. If that is wrong, correct it with DefineEntity.`, field);
    }
    const owner = entityWithCode(this.facts, code)?.name ?? this.#newOwners.get(code);
    if (owner !== undefined) throw codeConflict(name, code, codeBelongsTo(owner), field);
    this.#newCodes.set(id, code);
    this.#newOwners.set(code, id);
    return id;
  }

  #admit(name: string): EntityId {
    const near = entitiesCloseTo(this.facts, name);
    if (near.length > 0) {
      this.warn(
        `${name} is a new name, but close to ${listed(near)}. If they are one entity, a credit event on one would miss the other: use the known name, or MergeEntities once both are recorded.`,
      );
    }
    this.#newNames.set(nameKey(name), name);
    return name;
  }
}
