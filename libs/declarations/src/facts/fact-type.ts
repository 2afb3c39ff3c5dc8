import { type Fact, type NewFact } from './fact';
import { type AnyFactSchema, type FactSchema } from './fact-schema';
import { type Facts } from './facts';
import { VOIDING } from './voiding';

export { type Fact, firstPosition, type NewFact, type Origin } from './fact';
export { subjectOf, supersededBy, type Voiding } from './voiding';

/** Finds, by key, the facts that an event of one type can strand. */
export interface Reach {
  readonly type: string;
  dependents(facts: Facts, data: unknown): readonly Fact[];
}

export function reach<Data>(
  { type }: { readonly type: string; of(data: Data): NewFact<Data> },
  dependents: (facts: Facts, data: NoInfer<Data>) => readonly Fact[],
): Reach {
  return { type, dependents };
}

/** What a fact needs of other facts. A command is refused where `holds` was true before it and would be false after. */
export interface RestsOn<Data> {
  /** Only what is needed to read the fact. A rule of entry, such as that a day is a business day, does not belong here. */
  holds(facts: Facts, data: Data): boolean;
  /** Correcting or voiding a fact of one of these types checks every fact of this one. It is for rare changes. */
  readonly types?: readonly { readonly type: string }[];
  /** Any event about one of these types, a new fact too, checks just the facts that it reaches. It overrides `types`. */
  readonly reaches?: readonly Reach[];
}

export interface FactDeclaration<Data, Group extends keyof Data, Key extends keyof Data> extends FactSchema<
  Data,
  Group,
  Key
> {
  readonly restsOn?: RestsOn<Data>;
}

export interface FactType<
  Data,
  Group extends keyof Data = never,
  Key extends keyof Data = never,
> extends FactDeclaration<Data, Group, Key> {
  /** Data is plain JSON. Fields that are undefined are left out. */
  of(data: Data): NewFact<Data>;
  is(fact: NewFact): fact is Fact<Data>;
}

/** A fact type whatever its data, as the catalogue lists it. */
export interface AnyFactType extends AnyFactSchema {
  readonly restsOn?: RestsOn<unknown>;
}

/** The type of the data is inferred from the parameter of `describe`. */
export function defineFact<Data, Key extends keyof Data = never, Group extends keyof Data = never>(
  declaration: FactDeclaration<Data, Group, Key>,
): FactType<Data, Group, Key> {
  const { type } = declaration;
  return { ...declaration, of: (data) => ({ type, data }), is: (fact): fact is Fact<Data> => fact.type === type };
}

export const FactVoided = defineFact(VOIDING);
