import { Decimal } from '@rollbook/conventions';

const isPlain = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype;

/**
 * Compares plain objects, arrays, maps and decimals by what they hold. Anything else may hide its
 * state, and so equals only itself. `known` holds pairs found equal, which are not compared again.
 */
export function sameValue(a: unknown, b: unknown, known = new Map<unknown, unknown>()): boolean {
  if (Object.is(a, b)) return true;
  if (typeof a !== 'object' || typeof b !== 'object') return false;
  if (known.get(a) === b) return true;
  const isSame = sameContents(a, b, known);
  if (isSame) known.set(a, b);
  return isSame;
}

function sameContents(a: unknown, b: unknown, known: Map<unknown, unknown>): boolean {
  if (Array.isArray(a) && Array.isArray(b)) {
    return a.length === b.length && a.every((item, index) => sameValue(item, b[index], known));
  }
  if (isPlain(a) && isPlain(b)) {
    const names = Object.keys(a);
    return (
      names.length === Object.keys(b).length && names.every((name) => name in b && sameValue(a[name], b[name], known))
    );
  }
  if (a instanceof Map && b instanceof Map) return sameContents([...a], [...b], known);
  return Decimal.isDecimal(a) && Decimal.isDecimal(b) && a.eq(b);
}
