export type Point = readonly [x: number, y: number];

/** Linear between the points, which may come in any order, and flat outside them. Undefined where there is none. */
export function interpolate(points: readonly Point[], x: number): number | undefined {
  const sorted = points.toSorted(([a], [b]) => a - b);
  const [below, above] = [sorted.findLast(([each]) => each <= x), sorted.find(([each]) => each > x)];
  if (!below || !above) return (below ?? above)?.[1];
  return below[1] + ((above[1] - below[1]) * (x - below[0])) / (above[0] - below[0]);
}
