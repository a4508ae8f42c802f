import { contourBox } from '../geometry/contour.ts';
import { pointMapper, shift, transformContour, transformProfile } from '../geometry/transform.ts';
import type { Box, Point, Profile, Transform, Vertex } from '../geometry/types.ts';
import type { Job } from '../model/job.ts';
import type { Layout } from '../model/plan.ts';
import { placedParts, sheetProfile } from '../toolpath/sheet.ts';
import { centreLines } from './centre-lines.ts';
import { labelSpot } from './label-spot.ts';

export interface Stroke {
  path: Vertex[];
  closed: boolean;
}

export interface Label {
  text: string;
  /** Its middle. */
  at: Point;
  height: number;
}

export interface Layer {
  name: string;
  /** AutoCAD's colour number. Laser software tells operations apart by colour. */
  colour: number;
  strokes: Stroke[];
  labels?: Label[];
}

/** What a DXF or SVG file shows, in millimetres. */
export interface Drawing {
  title: string;
  box: Box;
  layers: Layer[];
}

export const closedStrokes = ({ outline, holes }: Profile): Stroke[] =>
  [...holes, outline].map((path) => ({ path, closed: true }));

/** Each is moved into place when it is read, so that a sheet of many thousand parts is never in memory at once. */
const placedStrokes = (profile: Profile, placement: Transform): Stroke[] =>
  closedStrokes(profile).map(({ path }) => ({
    closed: true,
    get path() {
      return transformContour(path, placement);
    },
  }));

const MARK_COLOURS = [5, 4, 6, 2, 30, 200, 140, 50];
const TAKEN = ['CUT', 'STOCK', 'LABELS', 'DEFPOINTS'];

/** A mark keeps its layer's name, in the 31 plain capitals of R12, unless that is one of ours. */
function markLayerName(layer: string): string {
  const plain = layer.normalize('NFKD').replace(/\p{M}/gu, '').toUpperCase();
  const name = plain.replace(/[^A-Z0-9_$-]+/g, '_').slice(0, 31);
  if (/^_*$/.test(name) || name === '0') return 'MARKS';
  return TAKEN.includes(name) ? `MARKS_${name}` : name;
}

export function layoutDrawing(job: Job, layout: Layout, title: string): Drawing {
  const sheet = sheetProfile(job, layout);
  const parts = new Map(job.parts.map((part) => [part.id, part]));
  const placed = layout.placements.map((placement) => ({ part: parts.get(placement.part)!, placement }));
  const spots = new Map([...new Set(placed.map(({ part }) => part))].map((part) => [part, labelSpot(part)]));
  const labels = placed.map(({ part, placement }) => {
    const { at, room } = spots.get(part)!;
    // A letter is about 0.8 of its height wide, and the line must fit in the circle of free room.
    const height = Math.min(20, (2 * room) / Math.hypot(0.8 * part.id.length, 1));
    return { text: part.id, at: pointMapper(placement)(at), height };
  });
  const marks = new Map<string, Stroke[]>();
  for (const { part, placement } of placed) {
    for (const { layer, path, closed = false } of part.marks ?? []) {
      const name = markLayerName(layer);
      if (!marks.has(name)) marks.set(name, []);
      marks.get(name)!.push({ path: transformContour(path, placement), closed });
    }
  }
  const cuts = job.commonLines
    ? centreLines(placedParts(job, layout), job.spacing)
    : placed.flatMap(({ part, placement }) => placedStrokes(part, placement));
  return {
    title,
    box: contourBox(sheet.outline),
    layers: [
      { name: 'STOCK', colour: 8, strokes: closedStrokes(sheet) },
      ...[...marks].map(([name, strokes], i) => ({ name, colour: MARK_COLOURS[i % MARK_COLOURS.length], strokes })),
      { name: 'CUT', colour: 1, strokes: cuts },
      { name: 'LABELS', colour: 3, strokes: [], labels },
    ],
  };
}

/** A remnant alone, with its box at the origin, ready to be given as stock. */
export function remnantDrawing(remnant: Profile, title: string): Drawing {
  const { minX, minY } = contourBox(remnant.outline);
  const moved = transformProfile(remnant, shift(-minX, -minY));
  return {
    title,
    box: contourBox(moved.outline),
    layers: [{ name: 'REMNANT', colour: 7, strokes: closedStrokes(moved) }],
  };
}
