import { getOrCreate } from '@rollbook/conventions';
import { type FactTable } from './fact-table';
import { type Fact } from './fact-type';
import { Facts } from './facts';

type Argument = string | number | boolean | undefined;

interface Memo<Value> {
  readonly value: Value;
  /** Each table that was read, with its last event at the time. */
  readonly read: readonly (readonly [FactTable, Fact | undefined])[];
  /** The head at which the memo was last found good, which spares checking again. */
  goodAt: Fact | undefined;
}

/** Enough for the present, a preview and a look at the past to run side by side. */
const STATES_KEPT = 3;
const MOST_KEYS = 5000;

/** The memos of one derivation in one book. Past the limit it forgets them all, which costs only time. */
function memosOf<Kept>(facts: Facts, derivation: object): Map<string, Kept> {
  const memos = getOrCreate(facts.book.memos, derivation, () => new Map()) as Map<string, Kept>;
  if (memos.size > MOST_KEYS) memos.clear();
  return memos;
}

/**
 * Remembers a pure function of the facts for as long as the types of fact that it read are
 * unchanged. The value must not be altered, nor read the facts later.
 */
export function derive<Arguments extends Argument[], Value>(
  compute: (facts: Facts, ...args: Arguments) => Value,
): (facts: Facts, ...args: Arguments) => Value {
  return (facts, ...args) => {
    const kept = getOrCreate(memosOf<Memo<Value>[]>(facts, compute), args.join('\0'), () => []);
    let memo = kept.find(
      ({ goodAt, read }) =>
        goodAt === facts.head || read.every(([table, last]) => table.lastEventAt(facts.position) === last),
    );
    if (!memo) {
      const tables = new Set<FactTable>();
      let value: Value;
      try {
        value = compute(new Facts(facts.book, facts.position, tables), ...args);
      } finally {
        // A caller that catches a refusal depends on these tables too.
        for (const table of tables) facts.reads?.add(table);
      }
      memo = {
        value,
        goodAt: facts.head,
        read: [...tables].map((table) => [table, table.lastEventAt(facts.position)]),
      };
      kept.unshift(memo);
      kept.splice(STATES_KEPT);
    }
    memo.goodAt = facts.head;
    if (facts.reads) for (const [table] of memo.read) facts.reads.add(table);
    return memo.value;
  };
}

/** The last value worked out under a key, and the facts that differ since. */
export interface Earlier<Value> {
  readonly value: Value;
  readonly changes: readonly Fact[];
}

/**
 * For long calculations that can carry on from their last result. `update` must give what it would
 * give with no earlier value. It cannot be called from inside `derive`, as its reads are partial.
 */
export function deriveIncrementally<Arguments extends Argument[], Value>(
  update: (facts: Facts, earlier: Earlier<Value> | undefined, ...args: Arguments) => Value,
): (facts: Facts, ...args: Arguments) => Value {
  return (facts, ...args) => {
    if (facts.reads) throw new Error('An incremental derivation was called from inside another derivation');
    const memos = memosOf<{ value: Value; facts: Facts }>(facts, update);
    const key = args.join('\0');
    const last = memos.get(key);
    // An update may reuse the earlier value, so one that throws must leave none behind.
    memos.delete(key);
    const value = update(facts, last && { value: last.value, changes: facts.changesFrom(last.facts) }, ...args);
    memos.set(key, { value, facts });
    return value;
  };
}
