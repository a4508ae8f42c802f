import svgpath from 'svgpath';
import { arcBetween } from '../../geometry/arc.ts';
import { distance } from '../../geometry/ring.ts';
import type { Point } from '../../geometry/types.ts';
import { InputError } from '../../model/input-error.ts';
import { mapPoint, product, scaling, turning } from '../curves/matrix.ts';
import { bezierPiece, ellipsePiece, type Shape } from '../curves/shape.ts';
import { quoted } from '../messages.ts';

type Piece = Shape['pieces'][number];

/** An elliptical arc is a circular one of radius 1, stretched and turned. */
function arcTo(from: Point, [across, down, angle, large, sweep, x, y]: number[]): Piece {
  const [rx, ry] = [Math.abs(across), Math.abs(down)];
  if (!rx || !ry || !distance(from, [x, y])) return [from, [x, y]];
  const shrink = product(scaling(1 / rx, 1 / ry), turning(-angle));
  const [start, end] = [mapPoint(shrink, from), mapPoint(shrink, [x, y])];
  // Radii too small to span the ends grow until they do.
  const half = Math.asin(Math.min(1, distance(start, end) / 2));
  const bulge = (sweep ? 1 : -1) * Math.tan((large ? Math.PI - half : half) / 2);
  const arc = arcBetween([...start, bulge], end);
  if (rx === ry || !arc)
    return [
      [...from, bulge],
      [x, y],
    ];
  const grow = product(turning(angle), scaling(rx, ry));
  const [major, minor] = [mapPoint(grow, [arc.radius, 0]), mapPoint(grow, [0, arc.radius])];
  return ellipsePiece(mapPoint(grow, arc.centre), major, minor, arc.start, arc.sweep);
}

function pieceTo(command: string, from: Point, values: number[], to: Point): Piece {
  const [a, b, c, d] = values;
  const towards = (end: Point): Point => [(end[0] + 2 * a) / 3, (end[1] + 2 * b) / 3];
  if (command === 'C') return bezierPiece([from, [a, b], [c, d], to]);
  if (command === 'Q') return bezierPiece([from, towards(from), towards(to), to]);
  return command === 'A' ? arcTo(from, values) : [from, to];
}

/** A shape for each subpath of path data. */
export function pathShapes(data: string): Shape[] {
  const path = svgpath(data);
  if (path.err) throw new InputError(`the path ${quoted(data)} is damaged: ${path.err.replace('SvgPath: ', '')}`);
  const shapes: Shape[] = [];
  let start: Point = [0, 0];
  path
    .abs()
    .unshort()
    .iterate(([command, ...rest], _, x, y) => {
      const values: number[] = rest;
      const ends: Record<string, number[]> = { H: [values[0], y], V: [x, values[0]], Z: start };
      const to = (ends[command] ?? values.slice(-2)) as Point;
      if (command === 'M' || shapes[shapes.length - 1].closed) shapes.push({ pieces: [], closed: false });
      const shape = shapes[shapes.length - 1];
      if (command === 'M') start = to;
      else shape.pieces.push(pieceTo(command, [x, y], values, to));
      shape.closed = command === 'Z';
    });
  return shapes.filter((shape) => shape.pieces.length);
}
