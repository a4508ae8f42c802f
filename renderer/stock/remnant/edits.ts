import { arcBetween, arcPoint, bulgeOf, vertexAt } from '../../../cad/geometry/arc.ts';
import { boxOf, boxRing } from '../../../cad/geometry/box.ts';
import { edgeLength } from '../../../cad/geometry/contour.ts';
import { distance } from '../../../cad/geometry/ring.ts';
import type { Contour, Point, Vertex } from '../../../cad/geometry/types.ts';

export const cornerAfter = (contour: Contour, i: number, steps = 1): Vertex => contour[(i + steps) % contour.length];

export const moveCorner = (contour: Contour, i: number, [x, y]: Point): Contour =>
  contour.with(i, vertexAt(x, y, bulgeOf(contour[i])));

export function edgeMiddle(contour: Contour, i: number): Point {
  const [from, to] = [contour[i], cornerAfter(contour, i)];
  const arc = arcBetween(from, to);
  return arc ? arcPoint(arc, 0.5) : [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2];
}

/** A new corner halfway along the edge that starts at corner `i`. An arc keeps its shape. */
export function splitEdge(contour: Contour, i: number): Contour {
  const bulge = Math.tan(Math.atan(bulgeOf(contour[i])) / 2);
  return contour.toSpliced(
    i,
    1,
    vertexAt(contour[i][0], contour[i][1], bulge),
    vertexAt(...edgeMiddle(contour, i), bulge),
  );
}

/** Stretches an edge at its far end. The next edge moves along whole if that keeps a right angle, or a parallel. */
export function setEdgeLength(contour: Contour, i: number, length: number): Contour {
  const [from, to, third, fourth] = [0, 1, 2, 3].map((steps) => cornerAfter(contour, i, steps));
  if (!distance(from, to)) return contour;
  const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
  const cross = dx * (fourth[1] - third[1]) - dy * (fourth[0] - third[0]);
  const dot = dx * (third[0] - to[0]) + dy * (third[1] - to[1]);
  const whole = contour.length > 3 && Math.min(Math.abs(cross), Math.abs(dot)) <= 1e-6 * distance(from, to);
  const share = length / edgeLength(from, to) - 1;
  return contour.map((corner) =>
    corner === to || (whole && corner === third)
      ? vertexAt(corner[0] + dx * share, corner[1] + dy * share, bulgeOf(corner))
      : corner,
  );
}

export const isCircle = (contour: Contour): boolean =>
  contour.length === 2 && Math.abs(bulgeOf(contour[0]) + bulgeOf(contour[1])) === 2;

export function isRectangle(contour: Contour): boolean {
  const has = ([x, y]: Point) => contour.some((corner) => corner[0] === x && corner[1] === y && !bulgeOf(corner));
  return contour.length === 4 && boxRing(boxOf(contour)).every(has);
}
