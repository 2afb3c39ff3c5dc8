import { type Instant, type IsoDate } from '@rollbook/conventions';
import { type Fact, type NewFact } from '../facts/fact-type';
import { type Facts } from '../facts/facts';
import { type FieldsClass, Optional } from '../fields/field';
import { text, whole } from '../fields/scalars';

/** A command as it arrives: `type`, its own fields, and any annotations. */
export type CommandInput = Readonly<Record<string, unknown>>;

/** The fields that every command takes. */
export class Annotations {
  @Optional(text({ maxLength: 2000 }), 'Why. Needed to correct or void what is already recorded.')
  reason?: string;

  @Optional(text(), 'Makes a retry safe: the same id and input again gives the first answer and writes nothing.')
  commandId?: string;

  @Optional(whole({ min: 1 }), 'The number of the event being corrected. Refused if someone has changed it since.')
  supersedes?: number;
}

/** Tells the user of something doubtful that is not reason enough to refuse. */
export type Warn = (message: string) => void;

export interface DecisionContext {
  readonly now: Instant;
  /** The date of `now` in UTC. */
  readonly today: IsoDate;
  readonly actor: string;
  readonly reason: string | undefined;
  /** The standing fact that the command says it corrects. */
  readonly supersedes: Fact | undefined;
  /** True where the command came under an id or a key not seen before, so that it repeats no earlier command. */
  readonly hasOwnId: boolean;
  readonly warn: Warn;
}

export interface CommandDeclaration<Fields extends object = object> {
  /** Imperative, as users write it in `type`. */
  readonly type: string;
  readonly summary: string;
  readonly fields: FieldsClass<Fields>;
  /** Valid input, shown in help and the reference. */
  readonly example: CommandInput;
  /** Set where an operator may not issue it. */
  readonly adminOnly?: boolean;
  /** Set where `decide` always wants a reason, so that a form can ask for one. */
  readonly needsReason?: boolean;
  /**
   * States the facts that the command means, or throws a Refusal. It need not look for repeats: a
   * fact that already stands is dropped, and one that differs is a correction and needs a reason.
   */
  decide(facts: Facts, command: Fields, context: DecisionContext): readonly NewFact[];
}

export function defineCommand<Fields extends object>(
  declaration: CommandDeclaration<Fields>,
): CommandDeclaration<Fields> {
  return declaration;
}
