import { boxHolds, boxOf } from './box.ts';
import { distance, ringArea, ringContains, turn } from './ring.ts';
import type { Point, Ring } from './types.ts';

interface Side {
  from: Point;
  to: Point;
  left: number;
}

/** Whether both ends of `b` lie to one side of the line of `a`, by more than `tolerance`. */
function passes(a: Side, b: Side, tolerance: number): boolean {
  const first = turn(a.from, a.to, b.from);
  const last = turn(a.from, a.to, b.to);
  const least = tolerance * distance(a.from, a.to);
  return (first > least && last > least) || (first < -least && last < -least);
}

/** Whether two sides that do not follow each other may come within `tolerance`. */
function mayTouch(rings: Ring[], tolerance: number): boolean {
  const sides: Side[] = [];
  for (const ring of rings) {
    for (let i = 0, from = ring[ring.length - 1]; i < ring.length; from = ring[i++])
      sides.push({ from, to: ring[i], left: Math.min(from[0], ring[i][0]) });
  }
  sides.sort((a, b) => a.left - b.left);
  for (let i = 0; i < sides.length; i++) {
    const a = sides[i];
    const right = Math.max(a.from[0], a.to[0]) + tolerance;
    const bottom = Math.min(a.from[1], a.to[1]) - tolerance;
    const top = Math.max(a.from[1], a.to[1]) + tolerance;
    for (let k = i + 1; k < sides.length && sides[k].left <= right; k++) {
      const b = sides[k];
      if ((b.from[1] < bottom && b.to[1] < bottom) || (b.from[1] > top && b.to[1] > top)) continue;
      if (a.to !== b.from && a.from !== b.to && !passes(a, b, tolerance) && !passes(b, a, tolerance)) return true;
    }
  }
  return false;
}

/** True only if the rings are an outline and then its holes, and keep more than `tolerance` apart. */
export function isSimplePolygon(rings: Ring[], tolerance: number): boolean {
  const [outline, ...holes] = rings;
  if (!outline || ringArea(outline) <= 0 || holes.some((hole) => ringArea(hole) >= 0)) return false;
  // Neighbours are told by the point that they share.
  if (new Set(rings.flat()).size < rings.reduce((sum, { length }) => sum + length, 0)) return false;
  if (mayTouch(rings, tolerance)) return false;
  const boxes = holes.map(boxOf);
  const liesIn = (i: number, k: number) =>
    i !== k && boxHolds(boxes[k], boxes[i]) && ringContains(holes[k], holes[i][0]);
  return holes.every(([corner], i) => ringContains(outline, corner) && !holes.some((_, k) => liesIn(i, k)));
}
