import { normalDensity } from '../normal';

const ORDER = 64;

interface Node {
  readonly x: number;
  readonly weight: number;
}

/** A root of the Legendre polynomial, by Newton's method, and its weight on [−1, 1]. */
function legendreNode(index: number): Node {
  let x = Math.cos((Math.PI * (index + 0.75)) / (ORDER + 0.5));
  let slope = NaN;
  for (let step = 0; step < 6; step++) {
    let [lower, value] = [1, x];
    for (let degree = 2; degree <= ORDER; degree++) {
      [lower, value] = [value, ((2 * degree - 1) * x * value - (degree - 1) * lower) / degree];
    }
    slope = (ORDER * (x * value - lower)) / (x * x - 1);
    x -= value / slope;
  }
  return { x, weight: 2 / ((1 - x * x) * slope * slope) };
}

let legendre: readonly Node[] | undefined;

/** The nodes that integrate a function times the normal density: 64 of Gauss and Legendre's on each equal part. */
export function normalNodes(from: number, to: number, parts: number): Node[] {
  legendre ??= Array.from({ length: ORDER }, (_, index) => legendreNode(index));
  const half = (to - from) / parts / 2;
  const nodes: Node[] = [];
  for (let part = 0; part < parts; part++) {
    for (const { x, weight } of legendre) {
      const z = from + half * (2 * part + 1 + x);
      nodes.push({ x: z, weight: half * weight * normalDensity(z) });
    }
  }
  return nodes;
}

/** Nodes for a range that reaches into both tails. Equal steps are as accurate there, and far fewer are needed. */
export function evenNormalNodes(reach: number, step: number): Node[] {
  const nodes: Node[] = [];
  for (let z = -Math.floor(reach / step) * step; z <= reach; z += step) {
    nodes.push({ x: z, weight: step * normalDensity(z) });
  }
  return nodes;
}
