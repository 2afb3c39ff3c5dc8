import { Refusal } from '@rollbook/conventions';
import { choice, Field, readFields, text } from '@rollbook/declarations';
import { type Principal, type Role, ROLES } from '../access/roles';

/** Who sends a message. A bare name has the role of the module's own actor. */
export type Actor = string | Principal;

export interface MessageOptions {
  /** Default: the module's own actor. */
  readonly actor?: Actor;
}

class NamedActor {
  @Field(text(), 'Who is acting.')
  actor!: string;

  @Field(choice(ROLES), 'What they may do.')
  role!: Role;
}

/** Works out who is behind a message. */
export class Actors {
  readonly #fallback: Principal | undefined;
  /** One actor mostly sends many messages in a row, and need be checked only once. */
  #lastChecked: NamedActor | undefined;

  constructor(fallback?: Actor) {
    this.#fallback = fallback === undefined ? undefined : this.principalOf({ actor: fallback });
  }

  principalOf({ actor }: MessageOptions): Principal {
    // Whoever can open the store can do anything to it, so a name with no role is an admin's.
    if (typeof actor === 'string') return this.#check({ name: actor, role: this.#fallback?.role ?? 'admin' });
    if (actor !== undefined) return this.#check(actor);
    if (this.#fallback) return this.#fallback;
    throw new Refusal('no-actor', 'The message names no actor. Give it { actor }, or give RollbookModule one.', {
      field: 'actor',
    });
  }

  #check(given: Principal): Principal {
    const last = this.#lastChecked;
    if (last && last.actor === given.name && last.role === given.role) return given;
    this.#lastChecked = readFields(NamedActor, { actor: given.name, role: given.role });
    const { actor: name, role } = this.#lastChecked;
    return { ...given, name, role };
  }
}
