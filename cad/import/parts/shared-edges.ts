import { contourBox } from '../../geometry/contour.ts';
import { endsOf, type Contours } from '../contours/chain.ts';
import { indexLoops } from '../contours/loop.ts';
import { DEFAULT_GAP } from '../contours/tolerances.ts';
import { divideLoop } from '../contours/untangle.ts';
import { BoxIndex } from '../curves/box-index.ts';
import type { Curve } from '../sketch.ts';
import { pointWithin } from './open-lines.ts';

/** Divides each outermost contour into the parts that the lines across it mark out. */
export function splitSharedEdges(contours: Contours): void {
  const loops = indexLoops(contours.loops);
  const lines = new BoxIndex(contours.lines, ({ path, closed }) => contourBox(path, closed));
  const used = new Set<Curve>();
  const divided = contours.loops.map((loop) => {
    const inside = lines.meeting(loop.box).filter((line) => loop.contains(pointWithin(line)));
    const at = pointWithin(loop);
    const isInner = loops.near(at, 0).some((other) => other.area > loop.area && other.contains(at));
    if (isInner || !inside.flatMap(endsOf).some((end) => loop.passes(end, DEFAULT_GAP)))
      return { loops: [loop], lines: [] };
    for (const line of inside) used.add(line);
    return divideLoop(loop, inside);
  });
  contours.loops = divided.flatMap(({ loops }) => loops);
  contours.lines = contours.lines.filter((line) => !used.has(line)).concat(divided.flatMap(({ lines }) => lines));
}
