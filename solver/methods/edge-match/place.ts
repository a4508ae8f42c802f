import { boxOf, growBox } from '../../../cad/geometry/box.ts';
import { polygonContains } from '../../../cad/geometry/ring.ts';
import { cosSin, pointMapper, shift } from '../../../cad/geometry/transform.ts';
import type { Point } from '../../../cad/geometry/types.ts';
import { meetsBox } from './geometry/carve.ts';
import { blocked, sharedLength } from './geometry/contact.ts';
import { allowedTurn, coreOf, outlineOf, type Lay, type Piece } from './geometry/piece.ts';
import type { Pocket } from './geometry/pocket.ts';
import { ringOf, SAME_ANGLE, type Side } from './geometry/sides.ts';
import { freeStretches, seenFrom } from './geometry/slide.ts';
import { stancesOn, type Stance } from './geometry/stance.ts';

/** How a piece's place is chosen. A place scores its contact, from 0 to 1, less the costs of lying far along. */
export interface Rule {
  /** The piece may stop anywhere along a wall where it meets another, not only corner on corner. */
  slides: boolean;
  /** Walls this near, as a share of the piece's size, count towards contact. At 0 only shared edges do. */
  near: number;
  /** The cost of lying one piece's size further along. */
  pull: number;
  /** How far, in its own sizes, a piece may lengthen the layout before that outweighs any contact. */
  increment: number;
}

/** Walls, by their two ends, on which a piece found no place. Free stock only shrinks, so it never will. */
export type Barren = Map<Point, Point>;

const OVERRUN_COST = 1000;

/** The mean nearness of the stance's feelers to the walls: 1 touching, 0 at `reach` and beyond. */
function nearness(stance: Stance, at: number, walls: number[], reach: number, gaps: Float64Array): number {
  const { feelers } = stance;
  gaps.fill(reach * reach);
  for (let w = 0; w < walls.length; w += 4) {
    const [ax, ay, dx, dy] = [walls[w] - at, walls[w + 1], walls[w + 2] - walls[w], walls[w + 3] - walls[w + 1]];
    if (ay > stance.maxY + reach || ay + dy < stance.minY - reach) continue;
    if (Math.min(ax, ax + dx) > stance.maxX + reach || Math.max(ax, ax + dx) < stance.minX - reach) continue;
    const scale = 1 / (dx * dx + dy * dy);
    for (let f = 0; f < feelers.length; f += 2) {
      const x = feelers[f] - ax;
      const y = feelers[f + 1] - ay;
      const share = Math.max(0, Math.min(1, (x * dx + y * dy) * scale));
      const gap = (x - share * dx) ** 2 + (y - share * dy) ** 2;
      if (gap < gaps[f >> 1]) gaps[f >> 1] = gap;
    }
  }
  let sum = 0;
  for (let f = 0; f < feelers.length; f += 2) sum += (1 - Math.sqrt(gaps[f >> 1]) / reach) ** 2;
  return (2 * sum) / feelers.length;
}

/** Where along the wall the foot may start. Interior angles rule most corners out before any overlap is tested. */
function stopsOn(wall: Side, stance: Stance, seen: number[], slides: boolean, tolerance: number): number[] {
  const { foot } = stance;
  const last = wall.length - foot.length;
  const atStart = foot.angle <= wall.angle + SAME_ANGLE;
  const atEnd = foot.endAngle <= wall.endAngle + SAME_ANGLE;
  if (!slides && !atStart && !atEnd) return [];
  const low = (wall.angle < 180 ? 0 : -foot.length) - tolerance;
  const high = (wall.endAngle < 180 ? last : wall.length) + tolerance;
  if (low >= high) return [];
  const free = freeStretches(stance, seen, low, high, tolerance / 100);
  const stops: number[] = [];
  for (let i = 0; i < free.length; i += 2) {
    if (atStart && free[i] <= 0 && free[i + 1] >= 0) stops.push(0);
    if (atEnd && free[i] <= last && free[i + 1] >= last) stops.push(last);
    for (const end of slides ? [free[i], free[i + 1]] : []) {
      if (end !== low && end !== high && stops.every((stop) => Math.abs(stop - end) > 100 * tolerance)) stops.push(end);
    }
  }
  return stops;
}

function layOn(wall: Side, { form, turn, foot }: Stance, at: number): Lay {
  const angle = allowedTurn(form, wall.heading + turn) ?? wall.heading + turn;
  const [x, y] = pointMapper({ ...shift(0, 0), angle })(foot.from);
  const [cos, sin] = cosSin(wall.heading);
  return { form, angle, mirror: false, x: wall.from[0] + at * cos - x, y: wall.from[1] + at * sin - y };
}

function liesIn({ loops, walls }: Pocket, lay: Lay): boolean {
  const [outline, ...holes] = loops.map(ringOf);
  return !blocked(walls, coreOf(lay)) && polygonContains({ outline, holes }, pointMapper(lay)(lay.form.inner));
}

const gaps = new Float64Array(32);
const leftOf = ({ from, to }: Side) => Math.min(from[0], to[0]);

/** The best place for a piece against a wall of the pocket. `end` is how far along the layout reaches so far. */
export function bestLay(
  pocket: Pocket,
  piece: Piece,
  rule: Rule,
  { end, barren, tolerance }: { end: number; barren: Barren; tolerance: number },
): Lay | undefined {
  const size = Math.sqrt(piece.area);
  const limit = end + rule.increment * size;
  const cost = (centre: number, right: number) =>
    (rule.pull * centre + OVERRUN_COST * Math.max(0, right - limit)) / size;
  let place: Lay | undefined;
  let best = -Infinity;
  for (const wall of pocket.walls.toSorted((a, b) => leftOf(a) - leftOf(b))) {
    if (barren.get(wall.from) === wall.to) continue;
    if (1 - cost(leftOf(wall) - piece.span / 2, leftOf(wall)) < best) break;
    const around = growBox(boxOf([wall.from, wall.to]), piece.span * (1 + rule.near));
    // The nearest walls come first, since they are the likeliest to rule a stance out.
    const near = pocket.walls.filter((other) => meetsBox(other, around));
    const own = near.indexOf(wall);
    const seen = seenFrom(
      wall.from,
      wall.heading,
      near.map((_, k) => near[(own + (k & 1 ? (k + 1) >> 1 : near.length - (k >> 1))) % near.length]),
    );
    const [cos, sin] = cosSin(wall.heading);
    let usable = false;
    for (const form of piece.forms) {
      for (const stance of stancesOn(form, wall.heading)) {
        for (const at of stopsOn(wall, stance, seen, rule.slides, tolerance)) {
          usable = true;
          let right = -Infinity;
          for (let e = 0; rule.increment < Infinity && e < stance.edges.length; e += 5) {
            const { edges } = stance;
            right = Math.max(right, cos * edges[e] - sin * edges[e + 1], cos * edges[e + 2] - sin * edges[e + 3]);
          }
          const start = wall.from[0] + cos * at;
          const due = cost(start + cos * stance.centre[0] - sin * stance.centre[1], start + right);
          if (1 - due <= best) continue;
          const contact = rule.near
            ? nearness(stance, at, seen, rule.near * size, gaps)
            : sharedLength(near, outlineOf(layOn(wall, stance, at)), tolerance) / piece.perimeter;
          const lay = contact - due > best && layOn(wall, stance, at);
          if (lay && liesIn(pocket, lay)) [place, best] = [lay, contact - due];
        }
      }
    }
    if (!usable && rule.slides) barren.set(wall.from, wall.to);
  }
  return place;
}
