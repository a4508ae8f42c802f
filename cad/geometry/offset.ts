import { arcBetween, arcExtremes, arcPoint, chordCount, type Arc } from './arc.ts';
import { difference, union, untangled } from './clip.ts';
import { eachEdge, windContour } from './contour.ts';
import { distance, mapSides, outwardNormal, stepFrom, turnBetween } from './ring.ts';
import { EXACT, PARALLEL } from './tolerances.ts';
import type { Contour, Point, Polygon, Profile, Ring } from './types.ts';

/**
 * The points strictly between an arc's ends of a chain that stays to its right: tangents where it turns left, chords
 * where it turns right. The chain touches the arc where that is level or upright, so it has the arc's box.
 */
function pointsRightOf(arc: Arc, tolerance: number): Point[] {
  const points: Point[] = [];
  const stops = [0, ...arcExtremes(arc), 1];
  for (let s = 1; s < stops.length; s++) {
    const span = stops[s] - stops[s - 1];
    const steps = chordCount(arc.radius, arc.sweep * span, tolerance);
    const reach = arc.radius / Math.cos((arc.sweep * span) / steps / 2);
    for (let k = 0; k < steps; k++) {
      if (arc.sweep > 0) points.push(arcPoint(arc, stops[s - 1] + (span * (k + 0.5)) / steps, reach));
      else if (k || s > 1) points.push(arcPoint(arc, stops[s - 1] + (span * k) / steps));
    }
  }
  return points;
}

/** Straight edges that cover everything to the contour's left, and about `tolerance` more at most. */
export function coveringRing(contour: Contour, tolerance: number): Ring {
  const ring: Ring = [];
  eachEdge(contour, (from, to) => {
    if (!distance(from, to)) return;
    ring.push([from[0], from[1]]);
    const arc = arcBetween(from, to);
    if (arc) for (const point of pointsRightOf(arc, tolerance)) ring.push(point);
  });
  return ring;
}

/** Straight edges within `tolerance` of a stock's metal, and never beyond it. Its holes may overlap anything. */
export function soundArea({ outline, holes }: Profile, tolerance: number): Polygon[] {
  const flaws = holes.map((hole) => coveringRing(windContour(hole, true), tolerance));
  return difference([coveringRing(windContour(outline, false), tolerance).reverse()], flaws);
}

/** Every edge moved to its right. The ring may cross itself; what it winds round is the grown area. */
function movedRight(ring: Ring, by: number, tolerance: number): Ring {
  const moved: Ring = [];
  const normals = mapSides(ring, outwardNormal);
  const lengths = mapSides(ring, distance);
  ring.forEach((corner, i) => {
    const last = (i || ring.length) - 1;
    const before = normals[last];
    const after = normals[i];
    const out = (normal: Point): Point => [corner[0] + by * normal[0], corner[1] + by * normal[1]];
    const bend = turnBetween(before, after);
    // A spike of no width turns either way by rounding; it needs a cap.
    const sweep = Math.abs(bend) > Math.PI - EXACT ? Math.PI : bend;
    if (Math.abs(sweep) < PARALLEL) moved.push(out(after));
    else if (sweep < 0) {
      // Edges that are long enough end where they meet, which spares the loop that would have to be clipped.
      const overlap = by * Math.tan(-sweep / 2);
      if (2 * overlap >= Math.min(lengths[last], lengths[i])) moved.push(out(before), corner, out(after));
      else moved.push(stepFrom(corner, after, by, overlap));
    } else {
      const arc = { centre: corner, radius: by, start: Math.atan2(before[1], before[0]), sweep };
      moved.push(...pointsRightOf(arc, tolerance));
    }
  });
  return moved;
}

/** Covers every point within `by` of the area. Edges move by exactly that; corners by up to `tolerance` more. */
export function grow(rings: Ring[], by: number, tolerance: number): Polygon[] {
  return untangled(by ? rings.map((ring) => movedRight(ring, by, tolerance)) : rings);
}

/** The points at least `by` inside the area; up to `tolerance` fewer at its corners. */
export function shrink(rings: Ring[], by: number, tolerance: number): Polygon[] {
  return union(by ? rings.map((ring) => movedRight(ring.toReversed(), by, tolerance).reverse()) : rings);
}
