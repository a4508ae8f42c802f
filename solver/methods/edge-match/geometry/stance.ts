import { boxOf } from '../../../../cad/geometry/box.ts';
import { convexHull, distance, ringCentroid } from '../../../../cad/geometry/ring.ts';
import { angleBetween, cosSin, normalAngle, pointMapper, shift } from '../../../../cad/geometry/transform.ts';
import type { Box, Point } from '../../../../cad/geometry/types.ts';
import type { Form } from './piece.ts';
import { loopLength, loopOf, ringOf, SAME_ANGLE, type Side } from './sides.ts';

/** A form standing on a track that runs along x, with the start of its foot at the origin. */
export interface Stance extends Box {
  form: Form;
  /** How far the form is turned from the track's heading. */
  turn: number;
  /** The side that lies on the track; of no length where a corner stands on it. */
  foot: Pick<Side, 'from' | 'length' | 'angle' | 'endAngle'>;
  /** The core's edges, five numbers each: the lower end, the upper end, and x by y. */
  edges: number[];
  convex: boolean;
  centre: Point;
  /** The x and y of points spread evenly round the outline. */
  feelers: number[];
}

const FEELERS = 16;
const MOST_FEET = 14;

interface Traits {
  hull: Side[];
  centre: Point;
  feelers: Point[];
  /** By heading; one list for all under free rotation. */
  stances: Map<number, Stance[]>;
}

const traits = new WeakMap<Form, Traits>();

function traitsOf(form: Form): Traits {
  let known = traits.get(form);
  if (known) return known;
  const pitch = loopLength(form.outline) / FEELERS;
  const feelers: Point[] = [];
  let next = pitch / 2;
  for (const { from, to, length } of form.outline) {
    for (; next < length; next += pitch) {
      feelers.push([from[0] + ((to[0] - from[0]) * next) / length, from[1] + ((to[1] - from[1]) * next) / length]);
    }
    next -= length;
  }
  const ring = ringOf(form.outline);
  known = { hull: loopOf(convexHull(ring)), centre: ringCentroid(ring), feelers, stances: new Map() };
  traits.set(form, known);
  return known;
}

export function stanceOf(form: Form, turn: number, foot: Stance['foot']): Stance {
  const { hull, centre, feelers } = traitsOf(form);
  const [x, y] = pointMapper({ ...shift(0, 0), angle: turn })(foot.from);
  const map = pointMapper({ x: -x, y: -y, angle: turn, mirror: false });
  const core = form.core.map(map);
  const edges: number[] = [];
  core.forEach((a, i) => {
    const b = core[(i + 1) % core.length];
    const [low, high] = a[1] <= b[1] ? [a, b] : [b, a];
    const level = high[1] - low[1] < 1e-12 * distance(a, b);
    edges.push(low[0], low[1], high[0], level ? low[1] : high[1], level ? 0 : (high[0] - low[0]) / (high[1] - low[1]));
  });
  const { minX, minY, maxX, maxY } = boxOf(core);
  const convex = hull.length === form.outline.length;
  return {
    minX,
    minY,
    maxX,
    maxY,
    form,
    turn,
    foot,
    edges,
    convex,
    centre: map(centre),
    feelers: feelers.flatMap(map),
  };
}

/** On each of its longer sides, and across each of its hollows. */
function freeStances(form: Form): Stance[] {
  const bridges = traitsOf(form).hull.filter(
    (side) => !form.outline.some(({ from, to }) => from === side.from && to === side.to),
  );
  const feet = [...form.distinct, ...bridges.map((side) => ({ ...side, angle: 0, endAngle: 0 }))];
  feet.sort((a, b) => b.length - a.length);
  return feet.slice(0, MOST_FEET).map((side) => stanceOf(form, -side.heading, side));
}

/** At an allowed turn: on any side that runs with the track, and else on its lowest corner. */
function fixedStances(form: Form, turn: number): Stance[] {
  const along = (side: Side) => angleBetween(side.heading + turn, 0) <= SAME_ANGLE;
  const { hull } = traitsOf(form);
  const feet: Stance['foot'][] = form.outline.filter(along);
  const [cos, sin] = cosSin(turn);
  const height = ({ from }: Stance['foot']) => sin * from[0] + cos * from[1];
  const lowest = hull.reduce((low, side) => (height(side) < height(low) ? side : low));
  if (!feet.some((foot) => height(foot) < height(lowest) + 1e-9 * lowest.length)) {
    feet.push({ from: lowest.from, length: 0, angle: 0, endAngle: 0 });
  }
  return feet.map((foot) => stanceOf(form, turn, foot));
}

/** The ways in which the form may stand on a wall of this heading. */
export function stancesOn(form: Form, heading: number): Stance[] {
  const { stances } = traitsOf(form);
  const { turns } = form;
  const key = turns === 'free' ? 0 : heading;
  let found = stances.get(key);
  if (found) return found;
  found =
    turns === 'free' ? freeStances(form) : turns.flatMap((turn) => fixedStances(form, normalAngle(turn - heading)));
  if (turns === 'free' || stances.size * turns.length < 64) stances.set(key, found);
  return found;
}
