import { createHash } from 'node:crypto';

/** A stand-in for Math.random that a seed repeats. */
export function seededRandom(seed) {
  let count = 0;
  return () => createHash('sha256').update(`${seed} ${count++}`).digest().readUInt32BE() / 2 ** 32;
}
