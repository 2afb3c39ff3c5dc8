import { TupleMap } from '@rollbook/conventions';
import { type Facts } from '@rollbook/declarations';

/**
 * Keeps a function's values for as long as one reading of the facts is in use. A pass over a large
 * book may look at more states of the ledger than a derivation remembers, and asks for each contract
 * once for every trade.
 */
export function perReading<Arguments extends (string | number | undefined)[], Value>(
  compute: (facts: Facts, ...args: Arguments) => Value,
): (facts: Facts, ...args: Arguments) => Value {
  const kept = new WeakMap<Facts, TupleMap<Arguments, Value>>();
  return (facts, ...args) => {
    let values = kept.get(facts);
    if (!values) kept.set(facts, (values = new TupleMap((...key: Arguments) => compute(facts, ...key))));
    return values.of(...args);
  };
}
