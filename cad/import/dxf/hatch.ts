import { toRadians } from '../../geometry/transform.ts';
import type { Point } from '../../geometry/types.ts';
import { arcPiece, ellipsePiece, type Shape } from '../curves/shape.ts';
import { DxfRecord } from './record.ts';
import { lineShape, polylineShape, splinePieces, sweepBetween } from './shapes.ts';

const [POLYLINE_PATH, TEXT_BOX_PATH] = [2, 8];
const [LINE_EDGE, ARC_EDGE, ELLIPSE_EDGE] = [1, 2, 3];

function edgePieces(edge: DxfRecord): Shape['pieces'] {
  const type = edge.number(72);
  if (type === LINE_EDGE) return lineShape(edge).pieces;
  if (type !== ARC_EDGE && type !== ELLIPSE_EDGE) return splinePieces(edge, false, 94, 42);
  // A clockwise edge measures its angles clockwise too.
  const sense = edge.number(73, 1) ? 1 : -1;
  const start = sense * toRadians(edge.number(50));
  const sweep = sense * toRadians(sweepBetween(edge.number(50), edge.number(51, 360)));
  if (type === ARC_EDGE) return [arcPiece(edge.point(10), edge.number(40), start, sweep)];
  const [major, ratio] = [edge.point(11), edge.number(40, 1) || 1];
  const minor: Point = [-major[1] * ratio, major[0] * ratio];
  // Unlike an ELLIPSE, the edge gives true angles, which lie in the same quarter turn as the parameters.
  const parameter = (angle: number) => {
    const wrapped = Math.atan2(Math.sin(angle) / ratio, Math.cos(angle));
    return wrapped + 2 * Math.PI * Math.round((angle - wrapped) / (2 * Math.PI));
  };
  return [ellipsePiece(edge.point(10), major, minor, parameter(start), parameter(start + sweep) - parameter(start))];
}

/** A hatch's boundaries. Edges come as loose shapes, since files do not keep them in order. */
export function hatchShapes({ type, groups }: DxfRecord): Shape[] {
  // The pattern and the seed points follow group 75, and use the boundary's codes again.
  const end = groups.findIndex(({ code }) => code === 75 || code === 98);
  return new DxfRecord(type, end < 0 ? groups : groups.slice(0, end)).split(92).flatMap((path) => {
    const flags = path.number(92);
    if (flags & TEXT_BOX_PATH) return [];
    if (flags & POLYLINE_PATH) return [polylineShape(path.split(10), true)];
    return path.split(72).map((edge) => ({ pieces: edgePieces(edge), closed: false }));
  });
}
