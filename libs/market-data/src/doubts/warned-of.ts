import { isDeepStrictEqual } from 'node:util';
import { asStored } from '@rollbook/conventions';
import { type DecisionContext, type Facts, type NewFact } from '@rollbook/declarations';

/** Warns of each doubt about a fact, and returns the fact. A repeat of a standing fact gets no second warning. */
export function warnedOf<Data>(
  facts: Facts,
  { warn }: Pick<DecisionContext, 'warn'>,
  fact: NewFact<Data>,
  doubts: () => readonly (string | undefined)[],
): NewFact<Data> {
  const standing = facts.standingFor(fact);
  if (standing && isDeepStrictEqual(standing.data, asStored(fact.data))) return fact;
  for (const doubt of doubts()) if (doubt !== undefined) warn(doubt);
  return fact;
}
