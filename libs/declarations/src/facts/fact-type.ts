import { type Instant } from '@rollbook/conventions';
import { type Facts } from './facts';

/** How an event came to the ledger. Each field is left out where it does not apply. */
export type Origin = Readonly<{
  /** What the actor signed in with: `token:ID`, `oidc:…`, or on the store itself, `login:USER`. */
  credential?: string;
  approverCredential?: string;
  fileName?: string;
  /** Of the file's bytes, as sha256sum gives it. */
  fileSha256?: string;
  /** Of a whole batch whose commands have ids of their own. A retry of the batch is known by it. */
  batchDigest?: string;
}>;

/** An event of the log, as decisions and views see it. */
export interface Fact<Data = unknown> {
  /** Its place in the log, from 1. */
  readonly position: number;
  readonly type: string;
  readonly data: Data;
  readonly recordedAt: Instant;
  readonly actor: string;
  /** The second person, where four eyes were needed. */
  readonly approver: string | null;
  readonly reason: string | null;
  readonly origin?: Origin;
  /** The earlier event under the same key, which this one corrects, voids or follows. */
  readonly previous: Fact | undefined;
}

/** What a decision returns: a fact that is not yet in the log. */
export interface NewFact<Data = unknown> {
  readonly type: string;
  readonly data: Data;
}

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

export interface FactDeclaration<Data, Group extends keyof Data, Key extends keyof Data> {
  /** The event's type, in the past tense. */
  readonly type: string;
  /** Key fields by which facts are read together, such as a quote's series and tenor. */
  readonly groupBy?: readonly Group[];
  /** The other key fields. Two facts with one key are the same fact, and the later corrects the earlier. */
  readonly keyBy: readonly Key[];
  /** Names the fact in a sentence: "the 5Y quote of CDX.NA.IG 42 on 2024-04-25". */
  describe(data: Data): string;
  readonly restsOn?: RestsOn<Data>;
  /** Set where Void may not withdraw the fact: a sentence that says what to do instead. */
  readonly notVoidable?: string;
  /** Defaults to 1. Raise it when the shape of the data changes, and give `upcast`. */
  readonly schemaVersion?: number;
  upcast?(data: unknown, fromVersion: number): Data;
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

/** A fact type whatever its data, as the log's machinery handles it. */
export interface AnyFactType extends Omit<FactDeclaration<unknown, never, never>, 'groupBy' | 'keyBy'> {
  readonly groupBy?: readonly PropertyKey[];
  readonly keyBy: readonly PropertyKey[];
}

/** The type of the data is inferred from the parameter of `describe`. */
export function defineFact<Data, Key extends keyof Data = never, Group extends keyof Data = never>(
  declaration: FactDeclaration<Data, Group, Key>,
): FactType<Data, Group, Key> {
  const { type } = declaration;
  return { ...declaration, of: (data) => ({ type, data }), is: (fact): fact is Fact<Data> => fact.type === type };
}

export interface Voiding {
  /** The position of the fact withdrawn. */
  readonly position: number;
}

export const FactVoided = defineFact({
  type: 'FactVoided',
  keyBy: ['position'],
  describe: ({ position }: Voiding) => `the voiding of position ${position}`,
  notVoidable: 'Enter the fact again instead.',
});

/** The fact that an event is about: itself, or for a voiding, the one that it withdrew. */
export function subjectOf(event: Fact): Fact {
  return FactVoided.is(event) && event.previous ? event.previous : event;
}

/** The position that an event corrects or voids, if any. */
export function supersededBy({ previous }: Fact): number | undefined {
  return previous && !FactVoided.is(previous) ? previous.position : undefined;
}
