import { TupleMap } from '@rollbook/conventions';
import { type Facts } from '@rollbook/declarations';

/**
 * Caches a function's values for as long as one `Facts` object is in use. `derive` is not enough here: a pass over a
 * large book asks for a contract once for every trade, in more states of the ledger than `derive` keeps.
 */
export function cachedPerFacts<Arguments extends (string | number | undefined)[], Value>(
  compute: (facts: Facts, ...args: Arguments) => Value,
): (facts: Facts, ...args: Arguments) => Value {
  const kept = new WeakMap<Facts, TupleMap<Arguments, Value>>();
  return (facts, ...args) => {
    let values = kept.get(facts);
    if (!values) kept.set(facts, (values = new TupleMap((...key: Arguments) => compute(facts, ...key))));
    return values.of(...args);
  };
}
