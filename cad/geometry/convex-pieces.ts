import { convexHull, distance, distanceToSegment, ringsOf, turn } from './ring.ts';
import type { Point, Polygon, Ring } from './types.ts';

/** A corner of a face whose material lies to the left. A cut doubles the corners at its ends. */
interface Corner {
  at: Point;
  before: Corner;
  after: Corner;
}

/** The sine of the turn, so that one threshold suits every size. */
const bend = (a: Point, b: Point, c: Point) => turn(a, b, c) / (distance(a, b) * distance(b, c));
const STRAIGHT = 1e-10;

const isReflex = ({ before, at, after }: Corner) => bend(before.at, at, after.at) < -STRAIGHT;

/** How many of the two corners that a cut to the point would leave here are reflex; −1 if it misses the material. */
function reflexAfterCut(corner: Corner, to: Point): number {
  const sides = [bend(corner.before.at, corner.at, to), bend(to, corner.at, corner.after.at)];
  if (!isReflex(corner)) return sides.every((side) => side > STRAIGHT) ? 0 : -1;
  if (!sides.some((side) => side > STRAIGHT)) return -1;
  return sides.every((side) => side >= -STRAIGHT) ? 0 : 1;
}

function isClear(from: Point, to: Point, corners: Corner[]): boolean {
  const near = STRAIGHT * distance(from, to);
  const isEnd = (point: Point) => distance(point, from) <= near || distance(point, to) <= near;
  return corners.every(({ at, after }) => {
    if (isEnd(at)) return true;
    if (distanceToSegment(at, from, to) <= near) return false;
    if (isEnd(after.at) || turn(from, to, at) * turn(from, to, after.at) > 0) return true;
    return turn(at, after.at, from) * turn(at, after.at, to) >= 0;
  });
}

/** The far end of the best cut from a reflex corner: a short one that leaves few corners reflex. */
function partnerOf(corner: Corner, corners: Corner[]): Corner | undefined {
  const options = corners.flatMap((other) => {
    const [here, there] = [reflexAfterCut(corner, other.at), reflexAfterCut(other, corner.at)];
    if (here < 0 || there < 0) return [];
    const mends = Number(!here) + Number(!there && isReflex(other));
    return [{ other, cost: distance(corner.at, other.at) / 4 ** mends }];
  });
  return options.sort((a, b) => a.cost - b.cost).find(({ other }) => isClear(corner.at, other.at, corners))?.other;
}

function link(from: Corner, to: Corner): void {
  from.after = to;
  to.before = from;
}

/** Convex counter-clockwise rings that together make up the polygon. A face too degenerate to cut gives its hull. */
export function convexPieces(polygon: Polygon): Ring[] {
  const corners = ringsOf(polygon).flatMap((ring) => {
    const chain = ring.map((at) => ({ at }) as Corner);
    chain.forEach((corner, i) => link(corner, chain[(i + 1) % chain.length]));
    return chain;
  });
  for (const corner of corners) {
    while (isReflex(corner)) {
      const other = partnerOf(corner, corners);
      if (!other) break;
      const [twin, otherTwin] = [{ ...corner }, { ...other }];
      link(twin, corner.after);
      link(other.before, otherTwin);
      link(otherTwin, twin);
      link(corner, other);
      corners.push(twin, otherTwin);
    }
  }
  const left = new Set(corners);
  const pieces: Ring[] = [];
  for (const first of left) {
    const face: Ring = [];
    for (let corner = first; left.delete(corner); corner = corner.after) face.push(corner.at);
    pieces.push(convexHull(face));
  }
  return pieces.filter((piece) => piece.length > 2);
}
