import { distance, ringArea } from '../../../../cad/geometry/ring.ts';
import { cosSin, normalAngle, toDegrees } from '../../../../cad/geometry/transform.ts';
import type { Point, Ring } from '../../../../cad/geometry/types.ts';

/** A directed edge. Its heading, in degrees, is kept apart from its ends, so that snapping an end never tilts it. */
export interface Edge {
  from: Point;
  to: Point;
  heading: number;
}

/** An edge of a closed loop, with the inside to its left. */
export interface Side extends Edge {
  length: number;
  /** The interior angles at `from` and at `to`. */
  angle: number;
  endAngle: number;
}

export type Loop = Side[];

/** Angles closer than this, in degrees, are the same. */
export const SAME_ANGLE = 1e-4;

const headingOf = (from: Point, to: Point): number =>
  normalAngle(toDegrees(Math.atan2(to[1] - from[1], to[0] - from[0])));

export const angleAt = (arriving: Edge, leaving: Edge): number => normalAngle(180 + arriving.heading - leaving.heading);

export function closeLoop(edges: readonly Edge[]): Loop {
  return edges.map((edge, i) => ({
    from: edge.from,
    to: edge.to,
    heading: edge.heading,
    length: distance(edge.from, edge.to),
    angle: angleAt(edges[(i || edges.length) - 1], edge),
    endAngle: angleAt(edge, edges[(i + 1) % edges.length]),
  }));
}

export function loopOf(ring: Ring): Loop {
  const edgeFrom = (from: Point, i: number) => {
    const to = ring[(i + 1) % ring.length];
    return { from, to, heading: headingOf(from, to) };
  };
  return closeLoop(ring.map(edgeFrom));
}

export const ringOf = (loop: readonly Edge[]): Ring => loop.map((side) => side.from);
export const loopArea = (loop: Loop): number => ringArea(ringOf(loop));
export const loopLength = (loop: Loop): number => loop.reduce((sum, side) => sum + side.length, 0);

/** The same loop with its inside and outside exchanged. */
export const reversed = (loop: readonly Edge[]): Loop =>
  closeLoop(
    loop.map(({ from, to, heading }) => ({ from: to, to: from, heading: normalAngle(heading + 180) })).reverse(),
  );

/**
 * Every side moved `by` to its right, with sharp corners, so that lengths change but angles do not. A side that
 * shrinks to nothing on the way is dropped. Undefined where the loop collapses.
 */
export function mitred(loop: Loop, by: number): Loop | undefined {
  if (!by) return loop;
  const lines = loop.map(({ from, heading }) => {
    const [dx, dy] = cosSin(heading);
    return { x: from[0] + by * dy, y: from[1] - by * dx, dx, dy, heading };
  });
  while (lines.length > 2) {
    const corners: Point[] = [];
    for (const [i, b] of lines.entries()) {
      const a = lines[(i || lines.length) - 1];
      const cross = a.dx * b.dy - a.dy * b.dx;
      const parallel = Math.abs(cross) < 1e-7;
      if (parallel && a.dx * b.dx + a.dy * b.dy < 0) return undefined;
      const along = parallel ? 0 : ((a.x - b.x) * a.dy - (a.y - b.y) * a.dx) / -cross;
      corners.push([b.x + along * b.dx, b.y + along * b.dy]);
    }
    const edges = lines.map(({ heading }, i) => ({ from: corners[i], to: corners[(i + 1) % lines.length], heading }));
    const lengths = edges.map(({ from, to }, i) => (to[0] - from[0]) * lines[i].dx + (to[1] - from[1]) * lines[i].dy);
    const least = lengths.reduce((at, length, i) => (length < lengths[at] ? i : at), 0);
    if (lengths[least] > 1e-6 * Math.abs(by)) return closeLoop(edges);
    lines.splice(least, 1);
  }
  return undefined;
}
