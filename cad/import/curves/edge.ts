import { arcBetween, arcPoint, bulgeOf, vertexAt, type Arc } from '../../geometry/arc.ts';
import { boxOf } from '../../geometry/box.ts';
import { contourBox } from '../../geometry/contour.ts';
import { distance, distanceToSegment } from '../../geometry/ring.ts';
import type { Box, Point, Vertex } from '../../geometry/types.ts';

/** One line or arc. A share runs from 0 at `from` to 1 at `to`. */
export interface Edge {
  from: Vertex;
  to: Vertex;
  arc: Arc | undefined;
  length: number;
  layer: string;
}

export const pointOf = (vertex: Vertex): Point => [vertex[0], vertex[1]];

export function edgeBetween(from: Vertex, to: Vertex, layer = ''): Edge {
  const arc = arcBetween(from, to);
  return { from, to, arc, length: arc ? arc.radius * Math.abs(arc.sweep) : distance(from, to), layer };
}

export function edgesOf({ path, closed, layer }: { path: Vertex[]; closed: boolean; layer: string }): Edge[] {
  return (closed ? path : path.slice(0, -1)).map((from, i) => edgeBetween(from, path[(i + 1) % path.length], layer));
}

export const edgeBox = ({ from, to, arc }: Edge): Box => (arc ? contourBox([from, to], false) : boxOf([from, to]));

export function pointOn({ from, to, arc }: Edge, share: number): Point {
  if (share <= 0 || share >= 1) return pointOf(share <= 0 ? from : to);
  return arc ? arcPoint(arc, share) : [from[0] + share * (to[0] - from[0]), from[1] + share * (to[1] - from[1])];
}

/** Where on the edge the point nearest to `point` lies. */
export function nearestShare({ from, to, arc, length }: Edge, point: Vertex): number {
  if (!arc) {
    const along = (point[0] - from[0]) * (to[0] - from[0]) + (point[1] - from[1]) * (to[1] - from[1]);
    return Math.max(0, Math.min(1, along / (length * length || 1)));
  }
  const fromMiddle = Math.atan2(point[1] - arc.centre[1], point[0] - arc.centre[0]) - arc.start - arc.sweep / 2;
  const wrapped = fromMiddle - 2 * Math.PI * Math.round(fromMiddle / (2 * Math.PI));
  return Math.max(0, Math.min(1, 0.5 + wrapped / arc.sweep));
}

export const distanceToEdge = (edge: Edge, point: Vertex): number =>
  edge.arc ? distance(point, pointOn(edge, nearestShare(edge, point))) : distanceToSegment(point, edge.from, edge.to);

/** The pieces between the given shares, none shorter than `least`. */
export function splitEdge(edge: Edge, shares: number[], least: number): Edge[] {
  const stops = [0];
  for (const share of shares.toSorted((a, b) => a - b)) {
    if (Math.min(share - stops[stops.length - 1], 1 - share) * edge.length > least) stops.push(share);
  }
  if (stops.length === 1) return [edge];
  return stops.map((start, i) => {
    const end = stops[i + 1] ?? 1;
    const bulge = Math.tan(Math.atan(bulgeOf(edge.from)) * (end - start));
    return edgeBetween(vertexAt(...pointOn(edge, start), bulge), pointOn(edge, end), edge.layer);
  });
}

/** Points at the given shares, in rising order, of the whole run's length. */
export function pointsAlong(edges: Edge[], shares: number[]): Point[] {
  const total = lengthOf(edges);
  let [i, before] = [0, 0];
  return shares.map((share) => {
    while (i < edges.length - 1 && before + edges[i].length < share * total) before += edges[i++].length;
    return pointOn(edges[i], (share * total - before) / (edges[i].length || 1));
  });
}

export const lengthOf = (edges: Edge[]): number => edges.reduce((sum, edge) => sum + edge.length, 0);
