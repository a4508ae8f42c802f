import { distance } from '../../geometry/ring.ts';
import type { Point } from '../../geometry/types.ts';
import { BoxIndex, pointBox } from '../curves/box-index.ts';
import { edgesOf, lengthOf, pointOf, pointOn, pointsAlong, type Edge } from '../curves/edge.ts';
import type { Curve } from '../sketch.ts';
import { largestFirst, type Loop } from './loop.ts';

const SHARES = [0, 0.2, 0.4, 0.5, 0.6, 0.8, 1];

/** The edges of open curves, less the curves that repeat another in either direction. */
export function singleEdges(curves: Curve[], gap: number): Edge[] {
  const items = curves.map(edgesOf).map((edges) => ({ edges, middle: pointsAlong(edges, [0.5])[0], repeat: false }));
  const index = new BoxIndex(items, (item) => pointBox(item.middle));
  return items.flatMap((item) => {
    if (item.repeat) return [];
    // Scaled down for short pieces, whose neighbours would otherwise pass for copies.
    const tolerance = Math.min(gap, lengthOf(item.edges) / 20);
    for (const other of index.near(item.middle, tolerance)) {
      if (other === item || other.repeat) continue;
      const [ours, theirs] = [pointsAlong(item.edges, SHARES), pointsAlong(other.edges, SHARES)];
      const matches = (points: Point[]) => points.every((point, i) => distance(point, ours[i]) <= tolerance);
      other.repeat = matches(theirs) || matches(theirs.reverse());
    }
    return item.edges;
  });
}

/** Every corner, and points along every edge. */
export const probesOf = (edges: Edge[]): Point[] => [
  ...edges.flatMap((edge) => (edge.arc ? [0, 0.25, 0.5, 0.75] : [0, 0.5]).map((share) => pointOn(edge, share))),
  pointOf(edges[edges.length - 1].to),
];

export interface Double {
  kept: Loop;
  copy: Loop;
}

/** The contours that run within `reach` of a larger one all the way round. */
export function findDoubles(loops: Loop[], reach: number): Double[] {
  const corner = ({ box }: Loop): Point => [box.minX, box.minY];
  const index = new BoxIndex(loops, (loop) => pointBox(corner(loop)));
  const doubles: Double[] = [];
  const settled = new Set<Loop>();
  for (const kept of largestFirst(loops)) {
    if (settled.has(kept)) continue;
    settled.add(kept);
    const within = Math.min(reach, kept.size / 20);
    const hugs = (a: Loop, b: Loop) => probesOf(a.edges).every((point) => b.passes(point, within));
    for (const copy of index.near(corner(kept), within)) {
      if (settled.has(copy) || Math.abs(copy.size - kept.size) > 2 * within) continue;
      if (!hugs(copy, kept) || !hugs(kept, copy)) continue;
      settled.add(copy);
      doubles.push({ kept, copy });
    }
  }
  return doubles;
}

export function withoutCopies(loops: Loop[], doubles: Double[]): Loop[] {
  const copies = new Set(doubles.map(({ copy }) => copy));
  return loops.filter((loop) => !copies.has(loop));
}
