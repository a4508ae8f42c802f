import type { Arc } from '../../geometry/arc.ts';
import { distance, turn } from '../../geometry/ring.ts';
import type { Point } from '../../geometry/types.ts';
import { distanceToEdge, pointOf, type Edge } from './edge.ts';

/** Where two straight edges would cross if they went on for ever. */
export function linesCross(a: Edge, b: Edge): Point[] {
  const [before, after] = [turn(b.from, b.to, a.from), turn(b.from, b.to, a.to)];
  if (Math.abs(before - after) <= 1e-12 * a.length * b.length) return [];
  const share = before / (before - after);
  return [[a.from[0] + share * (a.to[0] - a.from[0]), a.from[1] + share * (a.to[1] - a.from[1])]];
}

/** The two points `half` from `middle` along a unit direction. A miss gives the nearest approach, for a graze. */
function eitherSide(middle: Point, [dx, dy]: Point, halfSquared: number): Point[] {
  const half = Math.sqrt(Math.max(0, halfSquared));
  return [half, -half].map((by) => [middle[0] + by * dx, middle[1] + by * dy]);
}

function lineCrossesCircle({ from, to, length }: Edge, { centre, radius }: Arc): Point[] {
  const direction: Point = [(to[0] - from[0]) / length, (to[1] - from[1]) / length];
  const along = (centre[0] - from[0]) * direction[0] + (centre[1] - from[1]) * direction[1];
  const foot: Point = [from[0] + along * direction[0], from[1] + along * direction[1]];
  return eitherSide(foot, direction, radius ** 2 - distance(foot, centre) ** 2);
}

function circlesCross(a: Arc, b: Arc): Point[] {
  const apart = distance(a.centre, b.centre);
  if (apart < 1e-7) return [];
  const [dx, dy] = [(b.centre[0] - a.centre[0]) / apart, (b.centre[1] - a.centre[1]) / apart];
  const along = (apart ** 2 + a.radius ** 2 - b.radius ** 2) / (2 * apart);
  return eitherSide([a.centre[0] + along * dx, a.centre[1] + along * dy], [-dy, dx], a.radius ** 2 - along ** 2);
}

/** Where two edges cross or graze, to within `tolerance`. */
export function crossings(a: Edge, b: Edge, tolerance: number): Point[] {
  let points: Point[];
  if (a.arc) points = b.arc ? circlesCross(a.arc, b.arc) : lineCrossesCircle(b, a.arc);
  else points = b.arc ? lineCrossesCircle(a, b.arc) : linesCross(a, b);
  return points.filter((point) => distanceToEdge(a, point) <= tolerance && distanceToEdge(b, point) <= tolerance);
}

/** Their crossings, and each end of one that lies on the other. */
export function meetings(a: Edge, b: Edge, tolerance: number): Point[] {
  const points = crossings(a, b, tolerance);
  for (const end of [a.from, a.to]) if (distanceToEdge(b, end) <= tolerance) points.push(pointOf(end));
  for (const end of [b.from, b.to]) if (distanceToEdge(a, end) <= tolerance) points.push(pointOf(end));
  return points;
}
