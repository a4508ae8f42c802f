import { distance } from '../../cad/geometry/ring.ts';
import { cosSin } from '../../cad/geometry/transform.ts';
import type { Box, Point } from '../../cad/geometry/types.ts';

/** Whether the lifted parts may lie at this offset from where they were. */
export type IsFree = (offset: Point) => boolean;

/** How near to contact a slide ends, in millimetres. */
const CONTACT = 0.005;
/** Tries for one move of the pointer. The next move carries on from where they ended. */
const MOST_TRIES = 160;
const SWERVES = [35, -35, 65, -65, 82, -82];

const along = (from: Point, [dx, dy]: Point, share: number): Point => [from[0] + dx * share, from[1] + dy * share];

/** From a free offset, as far along `way` as is free, by halving. */
function advance(isFree: IsFree, from: Point, way: Point): Point {
  const length = Math.hypot(...way);
  if (length < CONTACT || !isFree(along(from, way, CONTACT / length))) return from;
  if (isFree(along(from, way, 1))) return along(from, way, 1);
  let [good, bad] = [CONTACT / length, 1];
  while ((bad - good) * length > CONTACT) {
    const middle = (good + bad) / 2;
    if (isFree(along(from, way, middle))) good = middle;
    else bad = middle;
  }
  return along(from, way, good);
}

/** From a free offset towards `target`, slipping along whatever is in the way. */
function slideTowards(isFree: IsFree, from: Point, target: Point): Point {
  let tries = 0;
  const counted: IsFree = (offset) => (tries++, isFree(offset));
  let at = from;
  for (let before = Infinity; tries < MOST_TRIES && before - distance(at, target) > CONTACT;) {
    before = distance(at, target);
    for (const swerve of ['none', 'x', 'y', ...SWERVES] as const) {
      const [dx, dy] = [target[0] - at[0], target[1] - at[1]];
      const [cos, sin] = cosSin(typeof swerve === 'number' ? swerve : 0);
      const way: Point =
        swerve === 'x'
          ? [dx, 0]
          : swerve === 'y'
            ? [0, dy]
            : [cos * (cos * dx - sin * dy), cos * (sin * dx + cos * dy)];
      at = advance(counted, at, way);
    }
  }
  return at;
}

function* around(centre: Point, reach: number): Generator<Point> {
  for (const share of [0.15, 0.4, 0.7, 1]) {
    for (let angle = 0; angle < 360; angle += 45) yield along(centre, cosSin(angle), share * reach);
  }
}

/** The target if it is free; otherwise a place in contact within `reach` of it, if one is found. `last` was free. */
export function settle(isFree: IsFree, target: Point, reach: number, last?: Point): Point | undefined {
  if (isFree(target)) return target;
  const slid = last && slideTowards(isFree, last, target);
  if (slid && distance(slid, target) <= reach) return slid;
  for (const start of around(target, reach)) if (isFree(start)) return slideTowards(isFree, start, target);
  return undefined;
}

/** From no offset along `way` until first contact, in strides short enough to jump over nothing. */
export function push(isFree: IsFree, way: Point, stride: number): Point {
  const strides = Math.ceil(Math.hypot(...way) / stride);
  let at: Point = [0, 0];
  for (let i = 1; i <= strides; i++) {
    const next = along([0, 0], way, i / strides);
    if (!isFree(next)) return advance(isFree, at, along([0, 0], way, 1 / strides));
    at = next;
  }
  return at;
}

/** The first free offset on a grid over `range`, from the left, pushed into its corner. */
export function firstFree(isFree: IsFree, range: Box): Point | undefined {
  const [columns, rows] = [48, 24];
  for (let column = 0; column <= columns; column++) {
    for (let row = 0; row <= rows; row++) {
      const at: Point = [
        range.minX + ((range.maxX - range.minX) * column) / columns,
        range.minY + ((range.maxY - range.minY) * row) / rows,
      ];
      if (!isFree(at)) continue;
      const left = advance(isFree, at, [(range.minX - range.maxX) / columns, 0]);
      return advance(isFree, left, [0, (range.minY - range.maxY) / rows]);
    }
  }
  return undefined;
}
