import type { Point } from '../geometry/types.ts';
import { distanceTo, pointOn, type Edge } from '../validate/edge.ts';
import { closestShares } from '../validate/meet.ts';
import { boxSearch } from '../validate/placed.ts';
import { edgeBox } from './track.ts';

/** Finds, by their indexes, the edges that lie near something. */
export interface EdgeSearch {
  edges: readonly Edge[];
  /** All that are within `reach` of an edge, and some more. */
  around(edge: Edge, reach: number): number[];
  /** Just those that are nearer than `reach` to a point. */
  near(point: Point, reach: number): number[];
  /** One that comes nearer than `reach` to an edge, and where on that edge. */
  clash(edge: Edge, reach: number, counts?: (index: number) => boolean): { index: number; at: Point } | undefined;
}

export function edgeSearch(edges: readonly Edge[]): EdgeSearch {
  const search = boxSearch(edges.map(edgeBox));
  const around = (edge: Edge, reach: number) => search(edgeBox(edge), reach);
  return {
    edges,
    around,
    near(point, reach) {
      const spot = { minX: point[0], minY: point[1], maxX: point[0], maxY: point[1] };
      return search(spot, reach).filter((index) => distanceTo(edges[index], point) < reach);
    },
    clash(edge, reach, counts) {
      for (const index of around(edge, reach)) {
        if (counts && !counts(index)) continue;
        for (const share of closestShares(edge, edges[index])) {
          const at = pointOn(edge, share);
          if (distanceTo(edges[index], at) < reach) return { index, at };
        }
      }
      return undefined;
    },
  };
}
