import { stringify } from 'safe-stable-stringify';

/** JSON in the one form that RFC 8785 allows: no white space, keys sorted, undefined fields left out. */
export function canonicalJson(value: unknown): string {
  return stringify(value) ?? 'null';
}

/** A value as it is when read back from the log: keys sorted, and undefined fields gone. */
export const asStored = (value: unknown): unknown => JSON.parse(canonicalJson(value));
