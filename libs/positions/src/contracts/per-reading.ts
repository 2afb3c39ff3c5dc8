import { getOrCreate } from '@rollbook/conventions';
import { type Facts } from '@rollbook/declarations';

type Argument = string | number | undefined;

/** One level for each argument, which is quicker to look up than a key joined from them all. */
interface Branch<Value> {
  readonly next: Map<Argument, Branch<Value>>;
  kept?: { readonly value: Value };
}

const newBranch = <Value>(): Branch<Value> => ({ next: new Map() });

/**
 * Keeps a function's values for as long as one reading of the facts is in use. A pass over a large
 * book may look at more states of the ledger than a derivation remembers, and asks for each contract
 * once for every trade.
 */
export function perReading<Arguments extends Argument[], Value>(
  compute: (facts: Facts, ...args: Arguments) => Value,
): (facts: Facts, ...args: Arguments) => Value {
  const roots = new WeakMap<Facts, Branch<Value>>();
  return (facts, ...args) => {
    let branch = roots.get(facts);
    if (!branch) roots.set(facts, (branch = newBranch()));
    for (const argument of args) branch = getOrCreate<Argument, Branch<Value>>(branch.next, argument, newBranch);
    return (branch.kept ??= { value: compute(facts, ...args) }).value;
  };
}
