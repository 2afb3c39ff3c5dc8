import { stringify } from 'safe-stable-stringify';

/** JSON in the one form that RFC 8785 allows: no white space, keys sorted, undefined fields left out. */
export function canonicalJson(value: unknown): string {
  return stringify(value) ?? 'null';
}
