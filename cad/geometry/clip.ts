import { Clipper64, ClipType, FillRule, PolyTree64, type Path64, type PolyPath64 } from 'clipper2-ts';
import { boxOf, boxSize } from './box.ts';
import { distance, distanceToSegment } from './ring.ts';
import { isSimplePolygon } from './simple.ts';
import type { Polygon, Ring } from './types.ts';

/** Rings are snapped to a grid of about this many steps across the operands. */
const GRID = 2 ** 32;

/** Drops repeated points, and points within `tolerance` of the line through their neighbours. */
export function tidyRing(ring: Ring, tolerance: number): Ring {
  const kept: Ring = [];
  const needless = (a: number, b: number, c: number) => distanceToSegment(kept[b], kept[a], kept[c]) <= tolerance;
  for (const point of ring) {
    if (kept.length && distance(kept[kept.length - 1], point) <= tolerance) continue;
    kept.push(point);
    const n = kept.length;
    if (n > 2 && needless(n - 3, n - 2, n - 1)) kept.splice(n - 2, 1);
  }
  while (kept.length > 2 && needless(kept.length - 2, kept.length - 1, 0)) kept.pop();
  while (kept.length > 2 && needless(kept.length - 1, 0, 1)) kept.shift();
  return kept;
}

const hasArea = (ring: Ring) => ring.length > 2;

function combine(operation: ClipType, subject: Ring[], other: Ring[]): Polygon[] {
  const box = boxOf([...subject, ...other].flat());
  if (!(boxSize(box) > 0)) return [];
  // A power of two, about a whole origin, so that round coordinates come back unchanged.
  const scale = 2 ** Math.floor(Math.log2(GRID / boxSize(box)));
  const [left, bottom] = [Math.round(box.minX), Math.round(box.minY)];
  const toPath = (ring: Ring): Path64 =>
    ring.map(([x, y]) => ({ x: Math.round((x - left) * scale), y: Math.round((y - bottom) * scale) }));
  const toRing = (node: PolyPath64) =>
    tidyRing(
      (node.poly ?? []).map(({ x, y }) => [x / scale + left, y / scale + bottom]),
      2 / scale,
    );

  const clipper = new Clipper64();
  clipper.addSubject(subject.filter(hasArea).map(toPath));
  clipper.addClip(other.filter(hasArea).map(toPath));
  const tree = new PolyTree64();
  clipper.execute(operation, FillRule.Positive, tree);

  const childrenOf = (node: PolyPath64) => Array.from({ length: node.count }, (_, i) => node.child(i));
  const polygons: Polygon[] = [];
  const outlines = childrenOf(tree);
  for (const node of outlines) {
    const holes = childrenOf(node);
    for (const hole of holes) for (const island of childrenOf(hole)) outlines.push(island);
    const outline = toRing(node);
    if (outline.length > 2) polygons.push({ outline, holes: holes.map(toRing).filter(hasArea) });
  }
  return polygons;
}

// Each operand is the area that its rings wind round counter-clockwise, so holes run clockwise.
export const difference = (rings: Ring[], less: Ring[]): Polygon[] => combine(ClipType.Difference, rings, less);
export const intersection = (a: Ring[], b: Ring[]): Polygon[] => combine(ClipType.Intersection, a, b);
export const union = (rings: Ring[]): Polygon[] => combine(ClipType.Union, rings, []);

/** The union of an outline and its holes that have been changed a little. Mostly they still keep apart, which is quick to see. */
export function untangled(rings: Ring[]): Polygon[] {
  const noise = (4 * boxSize(boxOf(rings[0] ?? []))) / GRID;
  const tidy = rings.map((ring) => tidyRing(ring, noise));
  return isSimplePolygon(tidy, 2 * noise) ? [{ outline: tidy[0], holes: tidy.slice(1) }] : union(rings);
}
