import { getOrCreate } from '@rollbook/conventions';
import { type Facts } from '@rollbook/declarations';

/**
 * Keeps a function's values for as long as one reading of the facts is in use. A pass over a large
 * book may look at more states of the ledger than a derivation remembers, and asks for each contract
 * once for every trade.
 */
export function perReading<Arguments extends (string | number | undefined)[], Value>(
  compute: (facts: Facts, ...args: Arguments) => Value,
): (facts: Facts, ...args: Arguments) => Value {
  const kept = new WeakMap<Facts, Map<string, Value>>();
  return (facts, ...args) => {
    let values = kept.get(facts);
    if (!values) kept.set(facts, (values = new Map<string, Value>()));
    return getOrCreate(values, args.join('\0'), () => compute(facts, ...args));
  };
}
