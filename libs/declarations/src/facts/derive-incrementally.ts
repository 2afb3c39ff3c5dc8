import { getOrCreate } from '@rollbook/conventions';
import { areFarApart, type Argument, isPast } from './derive-memos';
import { type Fact } from './fact';
import { type Facts } from './facts';

/** The last value worked out under a key, and the facts that differ since. */
export interface Earlier<Value> {
  readonly value: Value;
  readonly changes: readonly Fact[];
}

/**
 * For an index that can be brought up to date from the facts that changed. `update` must give what it
 * would give with no earlier value. It cannot be called from inside `derive`, as its reads are partial.
 */
export function deriveIncrementally<Arguments extends Argument[], Value>(
  update: (facts: Facts, earlier: Earlier<Value> | undefined, ...args: Arguments) => Value,
): (facts: Facts, ...args: Arguments) => Value {
  return (facts, ...args) => {
    if (facts.onRead) throw new Error('An incremental derivation was called from inside another derivation');
    const memos = getOrCreate(facts.memos, update, () => new Map()) as Map<string, { value: Value; facts: Facts }>;
    const key = [isPast(facts), ...args].join('\0');
    const last = memos.get(key);
    // An update may reuse the earlier value, so one that throws must leave none behind.
    memos.delete(key);
    const isNear = last !== undefined && !areFarApart(last.facts, facts);
    const value = update(
      facts,
      isNear ? { value: last.value, changes: facts.changesFrom(last.facts) } : undefined,
      ...args,
    );
    memos.set(key, { value, facts });
    return value;
  };
}
