import { isDeepStrictEqual } from 'node:util';
import { asStored } from '@rollbook/conventions';
import { type DecisionContext, type Facts, type NewFact } from '@rollbook/declarations';

/** The fact, after a warning of each doubt about it. One that already stands was warned of when it was entered. */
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
