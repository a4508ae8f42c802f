import { distance } from '../../geometry/ring.ts';
import type { Point } from '../../geometry/types.ts';
import { bezierPiece, type Smooth } from './shape.ts';

/** A NURBS curve, by de Boor's algorithm. It needs `points.length + degree + 1` knots in rising order. */
export function splinePiece(degree: number, knots: number[], points: Point[], weights: number[]): Smooth {
  const [xs, ys, ws] = [0, 1, 2].map(() => new Array<number>(degree + 1));
  const at = (t: number): Point => {
    let [span, top] = [degree, points.length - 1];
    while (span < top) {
      const middle = (span + top + 1) >> 1;
      if (knots[middle] <= t && knots[middle] < knots[points.length]) span = middle;
      else top = middle - 1;
    }
    for (let j = 0; j <= degree; j++) {
      const i = span - degree + j;
      ws[j] = weights[i] ?? 1;
      xs[j] = points[i][0] * ws[j];
      ys[j] = points[i][1] * ws[j];
    }
    for (let round = 1; round <= degree; round++) {
      for (let j = degree; j >= round; j--) {
        const low = knots[span - degree + j];
        const share = (t - low) / (knots[span + 1 + j - round] - low || 1);
        xs[j] = xs[j - 1] + share * (xs[j] - xs[j - 1]);
        ys[j] = ys[j - 1] + share * (ys[j] - ys[j - 1]);
        ws[j] = ws[j - 1] + share * (ws[j] - ws[j - 1]);
      }
    }
    return [xs[degree] / ws[degree], ys[degree] / ws[degree]];
  };
  return { at, stops: [...new Set(knots.slice(degree, points.length + 1))] };
}

/** The slopes, along one axis, that make a cubic through `values` bend smoothly. A free end has no curvature. */
function smoothSlopes(values: number[], spans: number[], first?: number, last?: number): number[] {
  const n = spans.length;
  const rise = (i: number) => (values[i + 1] - values[i]) / spans[i];
  const rows = values.map((_, i) => {
    if (i === 0) return first === undefined ? [0, 2, 1, 3 * rise(0)] : [0, 1, 0, first];
    if (i === n) return last === undefined ? [1, 2, 0, 3 * rise(n - 1)] : [0, 1, 0, last];
    const [before, after] = [spans[i - 1], spans[i]];
    return [after, 2 * (before + after), before, 3 * (after * rise(i - 1) + before * rise(i))];
  });
  for (let i = 1; i <= n; i++) {
    const factor = rows[i][0] / rows[i - 1][1];
    rows[i][1] -= factor * rows[i - 1][2];
    rows[i][3] -= factor * rows[i - 1][3];
  }
  const slopes = new Array<number>(n + 1);
  for (let i = n; i >= 0; i--) slopes[i] = (rows[i][3] - rows[i][2] * (slopes[i + 1] ?? 0)) / rows[i][1];
  return slopes;
}

/** An end's influence halves at least with every point, so this much overlap makes a closed curve seamless. */
const OVERLAP = 24;

/** The cubic through fit points, spaced by chord length as AutoCAD does. The tangents are unit vectors. */
export function fitPointPieces(given: Point[], closed: boolean, start?: Point, end?: Point): Smooth[] {
  let points = given.filter((point, i) => !i || distance(point, given[i - 1]) > 0);
  if (closed && points.length > 1 && !distance(points[0], points[points.length - 1])) points.pop();
  if (points.length < 2) return [];
  const loop = points;
  const extra = closed ? OVERLAP : 0;
  if (closed) {
    const wrapped = (_: unknown, i: number) => loop[(i + extra * (loop.length - 1)) % loop.length];
    points = Array.from({ length: loop.length + 1 + 2 * extra }, wrapped);
  }
  const spans = points.slice(1).map((point, i) => distance(point, points[i]));
  const along = (k: 0 | 1) => points.map((point) => point[k]);
  const [dx, dy] = ([0, 1] as const).map((k) => smoothSlopes(along(k), spans, start?.[k], end?.[k]));
  const handle = (i: number, by: number): Point => [points[i][0] + by * dx[i], points[i][1] + by * dy[i]];
  return spans
    .map((span, i) => bezierPiece([points[i], handle(i, span / 3), handle(i + 1, -span / 3), points[i + 1]]))
    .slice(extra, spans.length - extra);
}
