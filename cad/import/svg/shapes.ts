import type { Point } from '../../geometry/types.ts';
import { InputError } from '../../model/input-error.ts';
import { arcPiece, ellipsePiece, type Shape } from '../curves/shape.ts';
import { attribute, type Element } from '../xml.ts';
import { pathShapes } from './path.ts';
import { lengthIn, numbersIn } from './values.ts';

function rectangle(x: number, y: number, width: number, height: number, across = 0, down = 0): Shape[] {
  if (width <= 0 || height <= 0) return [];
  const [rx, ry] = across > 0 && down > 0 ? [Math.min(across, width / 2), Math.min(down, height / 2)] : [0, 0];
  const [right, bottom, corner] = [x + width, y + height, `A${rx} ${ry} 0 0 1`];
  return pathShapes(
    `M${x + rx} ${y}H${right - rx}${corner} ${right} ${y + ry}V${bottom - ry}${corner} ${right - rx} ${bottom}` +
      `H${x + rx}${corner} ${x} ${bottom - ry}V${y + ry}${corner} ${x + rx} ${y}Z`,
  );
}

function ellipse(centre: Point, rx = 0, ry = 0): Shape[] {
  if (rx <= 0 || ry <= 0) return [];
  const turn = 2 * Math.PI;
  const piece = rx === ry ? arcPiece(centre, rx, 0, turn) : ellipsePiece(centre, [rx, 0], [0, ry], 0, turn);
  return [{ pieces: [piece], closed: true }];
}

function polyline(text: string, closed: boolean): Shape[] {
  const values = numbersIn(text);
  if (values.length % 2) throw new InputError('the last point of a polygon or polyline has no y');
  return [{ pieces: [values.flatMap((x, i): Point[] => (i % 2 ? [] : [[x, values[i + 1]]]))], closed }];
}

/** What an element draws, in its own coordinates. Percentages are of the `viewport`. */
export function shapesOf(element: Element, viewport: Point): Shape[] {
  const x = (name: string) => lengthIn(attribute(element, name), viewport[0]);
  const y = (name: string) => lengthIn(attribute(element, name), viewport[1]);
  const point = (xName: string, yName: string): Point => [x(xName) ?? 0, y(yName) ?? 0];
  switch (element.localName) {
    case 'path':
      return pathShapes(attribute(element, 'd') ?? '');
    case 'rect':
      return rectangle(...point('x', 'y'), ...point('width', 'height'), x('rx') ?? y('ry'), y('ry') ?? x('rx'));
    case 'circle': {
      const radius = lengthIn(attribute(element, 'r'), Math.hypot(...viewport) / Math.SQRT2);
      return ellipse(point('cx', 'cy'), radius, radius);
    }
    case 'ellipse':
      return ellipse(point('cx', 'cy'), x('rx') ?? y('ry'), y('ry') ?? x('rx'));
    case 'line':
      return [{ pieces: [[point('x1', 'y1'), point('x2', 'y2')]], closed: false }];
    case 'polyline':
    case 'polygon':
      return polyline(attribute(element, 'points') ?? '', element.localName === 'polygon');
    default:
      return [];
  }
}
