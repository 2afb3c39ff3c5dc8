/** How the facts of one type are keyed, described and stored. */
export interface FactSchema<Data, Group extends keyof Data, Key extends keyof Data> {
  /** The event's type, in the past tense. */
  readonly type: string;
  /** Key fields by which facts are read together, such as a quote's series and tenor. */
  readonly groupBy?: readonly Group[];
  /** The other key fields. Two facts with one key are the same fact, and the later corrects the earlier. */
  readonly keyBy: readonly Key[];
  /** Names the fact in a sentence: "the 5Y quote of CDX.NA.IG 42 on 2024-04-25". */
  describe(data: Data): string;
  /** Set where Void may not withdraw the fact: a sentence that says what to do instead. */
  readonly notVoidable?: string;
  /** Defaults to 1. Raise it when the shape of the data changes, and give `upcast`. */
  readonly schemaVersion?: number;
  upcast?(data: unknown, fromVersion: number): Data;
}

/** A schema whatever its data, as the tables handle it. */
export interface AnyFactSchema extends Omit<FactSchema<unknown, never, never>, 'groupBy' | 'keyBy'> {
  readonly groupBy?: readonly PropertyKey[];
  readonly keyBy: readonly PropertyKey[];
}
