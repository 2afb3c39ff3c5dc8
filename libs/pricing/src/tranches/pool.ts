import { badInput, readFraction } from '../inputs';

/** The names under a series' tranches. Amounts are fractions of the pool at launch. */
export interface Pool {
  /** How many names are left. Each counts as an equal share of the factor. */
  readonly names: number;
  /** Σ weight × (1 − recovery) over the names gone. By default 0. */
  readonly loss?: number;
  /** 1 − Σ weight over the names gone. By default 1. */
  readonly factor?: number;
  /** One spread for each name makes it a named pool. Without them every name has the index's spread. */
  readonly nameSpreadsBp?: readonly number[];
}

const MOST_NAMES = 10_000;

/** Points nearer than this are the same point. */
export const SAME_POINT = 1e-12;

export function readPool({
  names,
  loss = 0,
  factor = 1,
  nameSpreadsBp,
}: Pool): Pool & { loss: number; factor: number } {
  const least = readFraction('factor', factor) > 0 ? 1 : 0;
  if (!Number.isInteger(names) || names < least || names > MOST_NAMES) {
    throw badInput('names', `a whole number from ${least} to ${MOST_NAMES}`, names);
  }
  if (nameSpreadsBp && nameSpreadsBp.length !== names) {
    throw badInput('nameSpreadsBp', `${names} spreads, one for each name`, nameSpreadsBp.length);
  }
  return { names, loss: readFraction('loss', loss), factor, nameSpreadsBp };
}
