import { boxOf, boxRing, boxSize, growBox } from './box.ts';
import { intersection, tidyRing } from './clip.ts';
import { between, convexHull, direction, distance, distanceToSegment, ringArea, ringsOf, turn } from './ring.ts';
import { CLIP_NOISE } from './tolerances.ts';
import type { Point, Polygon, Ring } from './types.ts';

/** Cuts upright through a hole until none is left. */
function withoutHoles(polygon: Polygon): Ring[] {
  if (!polygon.holes.length) return [polygon.outline];
  const hole = polygon.holes[polygon.holes.length >> 1];
  const { minX, maxX } = boxOf(hole);
  if (maxX - minX < 10 * CLIP_NOISE * boxSize(boxOf(polygon.outline))) {
    return withoutHoles({ ...polygon, holes: polygon.holes.filter((other) => other !== hole) });
  }
  const middle = (minX + maxX) / 2;
  // Through a corner if one is near, which then needs no cut of its own.
  const at = hole.find(([x]) => Math.abs(x - middle) < (maxX - minX) / 8)?.[0] ?? middle;
  const box = growBox(boxOf(polygon.outline), maxX - minX);
  const halves = [boxRing({ ...box, maxX: at }), boxRing({ ...box, minX: at })];
  return halves.flatMap((half) => intersection(ringsOf(polygon), [half])).flatMap(withoutHoles);
}

const cornerBefore = (ring: Ring, i: number) => ring[(i || ring.length) - 1];
const cornerAfter = (ring: Ring, i: number) => ring[(i + 1) % ring.length];

/** How far a corner lies inside the line through its neighbours; positive where it is reflex. */
function dent(ring: Ring, i: number): number {
  const before = cornerBefore(ring, i);
  const after = cornerAfter(ring, i);
  return -turn(before, ring[i], after) / (distance(before, after) || Infinity);
}

/** On how many sides of a corner a cut towards `point` leaves less than a half-turn. */
function convexSides(ring: Ring, i: number, point: Point, noise: number): number {
  const isLeft = (from: Point, to: Point) => Number(turn(from, to, point) > -noise * distance(from, to));
  return isLeft(cornerBefore(ring, i), ring[i]) + isLeft(ring[i], cornerAfter(ring, i));
}

interface Cut {
  /** The cut ends on the edge that starts at this corner. */
  edge: number;
  end: Point;
  cost: number;
}

/** Where a ray from corner i through `towards` first meets the ring. */
function cutFrom(ring: Ring, i: number, towards: Point, noise: number): Cut | undefined {
  const at = ring[i];
  const reach = distance(at, towards);
  let best: Cut | undefined;
  let nearest = Infinity;
  let sideB = turn(at, towards, ring[0]) / reach;
  for (let edge = 0; edge < ring.length; edge++) {
    const next = (edge + 1) % ring.length;
    const a = ring[edge];
    const b = ring[next];
    const sideA = sideB;
    sideB = turn(at, towards, b) / reach;
    if (edge === i || next === i || sideA > noise || sideB < -noise || sideB - sideA < noise) continue;
    const length = turn(at, a, b) / (sideB - sideA);
    if (length < noise || length >= nearest) continue;
    const corner = sideA > -noise ? edge : sideB < noise ? next : -1;
    if (corner >= 0 && convexSides(ring, corner, at, noise) < (dent(ring, corner) > 0 ? 1 : 2)) continue;
    const share = sideA / (sideA - sideB);
    const end = ring[corner] ?? between(a, b, share);
    const mendsBoth = corner >= 0 && dent(ring, corner) > noise && convexSides(ring, corner, at, noise) === 2;
    [nearest, best] = [length, { edge, end, cost: length * (mendsBoth ? 0.25 : corner >= 0 ? 0.8 : 1) }];
  }
  return best;
}

/** The shortest cut that leaves corner i convex on both sides; one that mends a second corner may be longer. */
function bestCut(ring: Ring, i: number, noise: number): Cut | undefined {
  const [before, at, after] = [cornerBefore(ring, i), ring[i], cornerAfter(ring, i)];
  const [u, v] = [direction(before, at), direction(after, at)];
  const size = distance(before, after);
  const square: Point = [u[0] + v[0] - u[1] + v[1], u[1] + v[1] + u[0] - v[0]];
  const rays = [u, v, square].map(([dx, dy]): Point => [at[0] + size * dx, at[1] + size * dy]);
  const corners = ring
    .filter((point) => point !== before && point !== after && distance(at, point) > noise)
    .filter((point) => convexSides(ring, i, point, noise) === 2)
    .sort((a, b) => distance(at, a) - distance(at, b));
  const cuts = [...corners.slice(0, 16), ...rays].flatMap((towards) => cutFrom(ring, i, towards, noise) ?? []);
  return cuts.sort((a, b) => a.cost - b.cost)[0];
}

function split(ring: Ring, i: number, { edge, end }: Cut): Ring[] {
  const run = (from: number, to: number) =>
    from <= to ? ring.slice(from, to + 1) : ring.slice(from).concat(ring.slice(0, to + 1));
  return [
    [...run(i, edge), end],
    [end, ...run((edge + 1) % ring.length, i)],
  ];
}

/** Where a corner touches another edge, the ring is two rings already. */
function pinch(ring: Ring, i: number, noise: number): Cut | undefined {
  for (let edge = 0; edge < ring.length; edge++) {
    if (edge === i || (edge + 1) % ring.length === i) continue;
    if (distanceToSegment(ring[i], ring[edge], cornerAfter(ring, edge)) > noise) continue;
    const cut = { edge, end: ring[i], cost: 0 };
    if (split(ring, i, cut).every((half) => ringArea(half) > 0)) return cut;
  }
  return undefined;
}

/** Convex rings that together cover the polygon and, rounding aside, nothing else. The largest comes first. */
export function convexPieces(polygon: Polygon): Ring[] {
  const noise = CLIP_NOISE * boxSize(boxOf(polygon.outline));
  const pieces: Ring[] = [];
  const pending = withoutHoles(polygon);
  let cutsLeft = 2 * pending.reduce((sum, ring) => sum + ring.length, 0);
  for (let next = pending.pop(); next; next = pending.pop()) {
    const ring = tidyRing(next, noise);
    if (ring.length < 3) continue;
    let deepest = 0;
    let depth = -Infinity;
    for (let i = 0; i < ring.length; i++) {
      const own = dent(ring, i);
      if (own <= depth) continue;
      depth = own;
      deepest = i;
    }
    const reflex = depth > 2 * noise && cutsLeft-- > 0;
    const cut = reflex ? (pinch(ring, deepest, noise) ?? bestCut(ring, deepest, noise)) : undefined;
    const halves = cut ? split(ring, deepest, cut) : [];
    // Should a cut ever go wrong, the hull still covers the piece.
    if (cut && halves.every((half) => ringArea(half) >= 0)) pending.push(...halves);
    else pieces.push(tidyRing(convexHull(ring), noise));
  }
  return pieces.filter((piece) => piece.length > 2).sort((a, b) => ringArea(b) - ringArea(a));
}
