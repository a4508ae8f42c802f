import { inverse, pointMapper } from './transform.ts';
import type { Point, Transform } from './types.ts';
import { covers, innerPoints, type Body } from './body.ts';
import { moveEdge, pointOn, type Edge } from './edge.ts';
import { closestPoint, stretchShares } from './meet.ts';
import { distanceWithin, eachNearPair } from './edge-tree.ts';

/** Where two bodies come too close, and how far apart they are there: 0 if they overlap. */
export interface Clash {
  at: Point;
  gap: number;
}

/** The edges of `a`, moved into the frame of `b`, each with the edges of `b` that may be within `reach` of it. */
function nearEdges(a: Body, b: Body, pose: Transform, reach: number): [Edge, Edge[]][] {
  const map = pointMapper(pose);
  const near = new Map<Edge, Edge[]>();
  eachNearPair(a.tree, b.tree, pose, reach, (edge, other) => near.get(edge)?.push(other) ?? near.set(edge, [other]));
  return [...near].map(([edge, others]) => [moveEdge(edge, pose, map), others]);
}

const liesDeep = (body: Body, point: Point, depth: number) =>
  covers(body, point) && distanceWithin(body.tree, point, depth) >= depth;

function probeInside(a: Body, b: Body, pose: Transform, depth: number, probes = a.probes): Point | undefined {
  return probes.map(pointMapper(pose)).find((point) => liesDeep(b, point, depth));
}

/** A point of `a` that lies deeper than `depth` inside `b`. */
function intrusion(a: Body, b: Body, pose: Transform, depth: number): Point | undefined {
  const near = nearEdges(a, b, pose, 2 * depth);
  for (const [edge, others] of near) {
    for (const share of stretchShares(edge, others, depth)) {
      const point = pointOn(edge, share);
      if (liesDeep(b, point, depth)) return point;
    }
  }
  return probeInside(a, b, pose, depth, near.length ? [...a.probes, ...innerPoints(a)] : a.probes);
}

function closestApproach(a: Body, b: Body, pose: Transform, limit: number): Clash | undefined {
  let closest: Clash | undefined;
  for (const [edge, others] of nearEdges(a, b, pose, limit)) {
    for (const other of others) closest = closestPoint(edge, other, closest?.gap ?? limit) ?? closest;
  }
  return closest;
}

/** Whether `a`, at `pose` in the frame of `b`, falls more than `tolerance` short of keeping `gap` from it. */
export function clashOf(a: Body, b: Body, pose: Transform, gap: number, tolerance: number): Clash | undefined {
  // Beyond this, edges that cross are told from edges that pass by their distance alone.
  const apart = gap > 1.01 * tolerance;
  const closest = apart ? closestApproach(a, b, pose, gap - tolerance) : undefined;
  const search = apart && !closest && gap > 2 * tolerance ? probeInside : intrusion;
  const depth = apart ? tolerance : Math.max(tolerance - gap, tolerance / 100);
  const inB = search(a, b, pose, depth);
  if (inB) return { at: inB, gap: 0 };
  const inA = search(b, a, inverse(pose), depth);
  return inA ? { at: pointMapper(pose)(inA), gap: 0 } : closest;
}
