import type { Point, Polygon, Ring, Vertex } from './types.ts';

/** Twice the signed area of the triangle: positive when a, b, c turn left. */
export const turn = (a: Vertex, b: Vertex, c: Vertex): number =>
  (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);

export const distance = (a: Vertex, b: Vertex): number => Math.sqrt((b[0] - a[0]) ** 2 + (b[1] - a[1]) ** 2);

export function distanceToSegment(point: Vertex, from: Vertex, to: Vertex): number {
  const dx = to[0] - from[0];
  const dy = to[1] - from[1];
  const along = ((point[0] - from[0]) * dx + (point[1] - from[1]) * dy) / (dx * dx + dy * dy || 1);
  const share = Math.max(0, Math.min(1, along));
  return Math.sqrt((from[0] + share * dx - point[0]) ** 2 + (from[1] + share * dy - point[1]) ** 2);
}

/** Signed: positive when counter-clockwise. Bulges are ignored. */
export function ringArea(ring: readonly Vertex[]): number {
  let twice = 0;
  for (let i = 2; i < ring.length; i++) twice += turn(ring[0], ring[i - 1], ring[i]);
  return twice / 2;
}

export function ringCentroid(ring: Ring): Point {
  let [x, y, weight] = [0, 0, 0];
  for (let i = 2; i < ring.length; i++) {
    const twice = turn(ring[0], ring[i - 1], ring[i]);
    x += twice * (ring[0][0] + ring[i - 1][0] + ring[i][0]);
    y += twice * (ring[0][1] + ring[i - 1][1] + ring[i][1]);
    weight += 3 * twice;
  }
  return weight ? [x / weight, y / weight] : ring[0];
}

/** Even-odd; a point on the edge may fall either way. */
export function ringContains(ring: Ring, [x, y]: Vertex): boolean {
  let inside = false;
  for (let i = 0, j = ring.length - 1; i < ring.length; j = i++) {
    const [a, b] = [ring[i], ring[j]];
    if (a[1] > y !== b[1] > y && x < a[0] + ((b[0] - a[0]) * (y - a[1])) / (b[1] - a[1])) inside = !inside;
  }
  return inside;
}

/** Counter-clockwise, without collinear points. */
export function convexHull(points: readonly Point[]): Ring {
  const sorted = points.toSorted((a, b) => a[0] - b[0] || a[1] - b[1]);
  const half = (run: Point[]) => {
    const chain: Point[] = [];
    for (const point of run) {
      while (chain.length > 1 && turn(chain[chain.length - 2], chain[chain.length - 1], point) <= 0) chain.pop();
      chain.push(point);
    }
    return chain.slice(0, -1);
  };
  return [...half(sorted), ...half(sorted.toReversed())];
}

export const ringsOf = (polygon: Polygon): Ring[] => [polygon.outline, ...polygon.holes];

export const polygonArea = (polygon: Polygon): number =>
  ringsOf(polygon).reduce((sum, ring) => sum + ringArea(ring), 0);

export function polygonContains(polygon: Polygon, point: Vertex): boolean {
  return ringContains(polygon.outline, point) && !polygon.holes.some((hole) => ringContains(hole, point));
}
