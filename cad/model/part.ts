import { boxSize } from '../geometry/box.ts';
import { contourBox } from '../geometry/contour.ts';
import { angleBetween } from '../geometry/transform.ts';
import type { Contour } from '../geometry/types.ts';
import type { Job, Part } from './job.ts';
import type { Layout } from './plan.ts';

export const partQuantity = (part: Part): number => (part.quantity === 'unlimited' ? Infinity : part.quantity);

export function allowsAngle(part: Part, angle: number): boolean {
  return part.rotations === 'free' || part.rotations.some((allowed) => angleBetween(allowed, angle) <= 1e-6);
}

const sizes = new WeakMap<Contour, number>();

function sizeOf({ outline }: Part): number {
  let size = sizes.get(outline);
  if (size === undefined) sizes.set(outline, (size = boxSize(contourBox(outline))));
  return size;
}

/** Spacing and margin hold to this: a millionth of the largest part, and 0.005 mm at most. */
export function jobTolerance(job: Pick<Job, 'parts'>): number {
  return Math.min(0.005, 1e-6 * job.parts.reduce((largest, part) => Math.max(largest, sizeOf(part)), 0));
}

/** How many of each part the layouts yield, by id. */
export function placedCounts(layouts: readonly Layout[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const { placements, count } of layouts) {
    for (const { part } of placements) counts.set(part, (counts.get(part) ?? 0) + count);
  }
  return counts;
}
