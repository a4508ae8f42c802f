// The link between a part and the drawing that it came from.
import { drawnEdges, distanceTo, pointOn } from '../geometry/edge.ts';
import type { Point } from '../geometry/types.ts';
import type { Part } from '../model/job.ts';
import type { Origin } from '../model/origin.ts';
import type { Drawing, ImportOptions } from './types.ts';

/** Every part carries its choices, so of thousands of clicked contours only their number is kept, as `lostEdits`. */
const MOST_CHARACTERS = 200_000;

/** The options that give this drawing again whatever is remembered by then, and whichever files come with it. */
export function lastingChoices(
  { layers, parts }: Drawing,
  { remembered = {}, ...options }: ImportOptions,
): Origin['choices'] {
  const recalled = layers.filter(({ name, colour = '' }) =>
    [name.toLowerCase(), colour].some((key) => Object.hasOwn(remembered, key)),
  );
  const roles = { ...Object.fromEntries(recalled.map(({ name, role }) => [name, role])), ...options.layers };
  const lasting = { ...options, siblingUnits: undefined, layers: roles };
  const isSet = (value: unknown) =>
    value !== undefined && (typeof value !== 'object' || Object.keys(value ?? {}).length > 0);
  const choices = Object.fromEntries(Object.entries(lasting).filter(([, value]) => isSet(value)));
  const { edits = [] } = options;
  if (JSON.stringify(edits).length * parts.length > MOST_CHARACTERS) {
    delete choices.edits;
    choices.lostEdits = edits.length;
  }
  return isSet(choices) ? choices : undefined;
}

/** Within an edge, as neighbours in a drawing may share their corners. */
export const placeOf = ({ outline }: Part, { scale }: Drawing): Point =>
  pointOn(drawnEdges(outline.slice(0, 2))[0], 0.43).map((mm) => mm / scale) as Point;

/** The part whose outline passes nearest to a place in the drawing's own units. */
export function partAt({ parts, scale }: Drawing, at: Point): Part | undefined {
  const point = at.map((value) => value * scale) as Point;
  const apart = parts.map(({ outline }) =>
    drawnEdges(outline).reduce((least, edge) => Math.min(least, distanceTo(edge, point)), Infinity),
  );
  return parts[apart.reduce((best, distance, i) => (distance < apart[best] ? i : best), 0)];
}
