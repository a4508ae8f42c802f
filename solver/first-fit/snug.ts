import { difference } from '../../cad/geometry/clip.ts';
import { polygonArea, ringArea, ringCentroid } from '../../cad/geometry/ring.ts';
import { transformRing } from '../../cad/geometry/transform.ts';
import { boxOf } from '../../cad/geometry/box.ts';
import { attitudesOf, type Attitude } from '../shapes/angles.ts';
import type { Pose, Problem, Shape } from '../shapes/problem.ts';

/** A part counts as snug in a hole when its outline takes up this share of it. */
const SNUG = 0.7;

/**
 * For each hole of a shape laid down at the origin, the parts that just fit in its middle, the largest first. Bands
 * are too coarse to find such fits.
 */
export function snugFits(problem: Problem, host: Shape, attitude: Attitude): Pose[][] {
  return host.holes.map((drawn) => {
    const hole = transformRing(drawn, { x: 0, y: 0, ...attitude }).reverse();
    const [area, box, [x, y]] = [ringArea(hole), boxOf(hole), ringCentroid(hole)];
    const guests = problem.shapes.filter(
      ({ outline }) => ringArea(outline) <= area && ringArea(outline) >= SNUG * area,
    );
    return guests
      .sort((a, b) => ringArea(b.outline) - ringArea(a.outline))
      .flatMap((guest) => {
        const poses = attitudesOf(guest, box, 0).map((way) => ({ ...way, shape: guest.index, x, y }));
        const outside = (pose: Pose) => difference([transformRing(guest.outline, pose)], [hole]).map(polygonArea);
        return poses.find((pose) => !outside(pose).length) ?? [];
      });
  });
}
