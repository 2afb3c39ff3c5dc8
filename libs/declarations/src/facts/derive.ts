import { type Argument, Memos } from './derive-memos';
import { type FactTable } from './fact-table';
import { type Fact } from './fact';
import { type Facts } from './facts';

export { deriveIncrementally, type Earlier } from './derive-incrementally';
export { type Ask, deriveSteps } from './derive-steps';
export { sameValue } from './derive-sameness';

interface Memo<Value> {
  readonly value: Value;
  /** Each table that was read, with its last event at the time. */
  readonly read: readonly (readonly [FactTable, Fact | undefined])[];
  /** The head at which the memo was last found good, which spares checking again. */
  goodAt: Fact | undefined;
}

function work<Value>(facts: Facts, compute: (facts: Facts) => Value): Memo<Value> {
  const tables = new Set<FactTable>();
  try {
    const value = compute(facts.watchedBy((table) => tables.add(table)));
    return {
      value,
      goodAt: facts.head,
      read: [...tables].map((table) => [table, table.lastEventAt(facts.logPosition)]),
    };
  } catch (error) {
    // A caller that catches a refusal depends on these tables too.
    for (const table of tables) facts.onRead?.(table);
    throw error;
  }
}

/**
 * Remembers a pure function of the facts for as long as the types of fact that it read are
 * unchanged. The value must not be altered, nor read the facts later.
 */
export function derive<Arguments extends Argument[], Value>(
  compute: (facts: Facts, ...args: Arguments) => Value,
): (facts: Facts, ...args: Arguments) => Value {
  return (facts, ...args) => {
    const memos = Memos.of<Memo<Value>>(facts, compute);
    const key = args.join('\0');
    let memo = memos.find(
      facts,
      key,
      ({ goodAt, read }) =>
        goodAt === facts.head || read.every(([table, last]) => table.lastEventAt(facts.logPosition) === last),
    );
    if (!memo) {
      memo = work(facts, (watched) => compute(watched, ...args));
      memos.keep(facts, key, memo);
    }
    memo.goodAt = facts.head;
    if (facts.onRead) for (const [table] of memo.read) facts.onRead(table);
    return memo.value;
  };
}
