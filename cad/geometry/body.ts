import { boxSize } from './box.ts';
import { cached } from './cached.ts';
import { distance } from './ring.ts';
import { FIT } from './tolerances.ts';
import type { Contour, Point, Profile } from './types.ts';
import { edgesOf, pointBeside, type Edge } from './edge.ts';
import { distanceWithin, treeOf, winding, type Tree } from './edge-tree.ts';

/** Something that a part must keep clear of, in its own coordinates: a part, a flaw, or all that lies off the stock. */
export interface Body {
  tree: Tree;
  /** True for the outside of its contour. */
  inverted: boolean;
  edges: Edge[];
  /** A point of each contour. They catch an overlap in which no edges come near. */
  probes: Point[];
}

export function covers({ tree, inverted }: Body, point: Point): boolean {
  return (point[0] >= tree.minX && winding(tree, point) % 2 !== 0) !== inverted;
}

/**
 * A point well inside, if it has one, which catches an overlap whose edges all coincide. It steps in from the longest
 * edges, and keeps the point that lies deepest.
 */
export const innerPoints = cached((body: Body): Point[] => {
  if (body.inverted) return [];
  const chord = ({ from, to }: Edge) => distance(from, to);
  const size = boxSize(body.tree);
  let [deepest, depth]: [Point | undefined, number] = [undefined, 0];
  for (const edge of body.edges.toSorted((a, b) => chord(b) - chord(a)).slice(0, 3)) {
    for (let step = size / 3; step > Math.max(2 * depth, (FIT / 10) * size); step /= 2) {
      for (const point of [pointBeside(edge, 0.5, step), pointBeside(edge, 0.5, -step)]) {
        const clear = covers(body, point) ? distanceWithin(body.tree, point, step) : 0;
        if (clear > depth) [deepest, depth] = [point, clear];
      }
    }
  }
  return deepest ? [deepest] : [];
});

export function bodyOf(contours: readonly Contour[], inverted = false): Body {
  const loops = contours.map((contour) => edgesOf(contour)).filter((loop) => loop.length);
  const edges = loops.flat();
  return { tree: treeOf(edges), inverted, edges, probes: loops.map(([first]) => first.from) };
}

/** Remembers what `build` makes of a profile for as long as its contours live. Contours are never changed in place. */
export function perProfile<T>(build: (profile: Profile) => T): (profile: Profile) => T {
  const built = new WeakMap<Contour, { holes: Contour[]; value: T }>();
  return (profile) => {
    const { outline, holes } = profile;
    let entry = built.get(outline);
    if (entry?.holes.length !== holes.length || entry.holes.some((hole, i) => hole !== holes[i])) {
      built.set(outline, (entry = { holes: [...holes], value: build(profile) }));
    }
    return entry.value;
  };
}

export const partBody = perProfile(({ outline, holes }) => bodyOf([outline, ...holes]));
