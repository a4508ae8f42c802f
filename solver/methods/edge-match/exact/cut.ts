import { bulgeOf } from '../../../../cad/geometry/arc.ts';
import { difference } from '../../../../cad/geometry/clip.ts';
import { ringsOf } from '../../../../cad/geometry/ring.ts';
import { toRadians } from '../../../../cad/geometry/transform.ts';
import type { Contour } from '../../../../cad/geometry/types.ts';
import { stockProfile } from '../../../../cad/model/stock.ts';
import { poseOf } from '../../../shapes/placements.ts';
import type { Problem, Region, Shape } from '../../../shapes/problem.ts';
import { drawnLoop } from '../catalogue.ts';
import { carve } from '../geometry/carve.ts';
import { movedLoop } from '../geometry/piece.ts';
import { loopOf, mitred, ringOf, type Loop, type Side } from '../geometry/sides.ts';

/** A guess at how the pieces were cut: grown by `reach`, they fill the stock drawn in by `inset`. */
export interface Cut {
  reach: number;
  inset: number;
  /** Lengths that differ by less than this match. */
  tolerance: number;
}

/** Outlines of more corners are not taken for pieces of a puzzle, nor stock of more for its frame. */
const MOST_CORNERS = 40;
const MOST_FRAME_CORNERS = 200;

const sizeOf = (problem: Problem) => 2e6 * problem.tolerance;

/** One chord tolerance for the whole job, so that the two sides of a curved cut get the same chords. */
function simpleLoop(problem: Problem, contour: Contour, most: number, shape?: Shape): Loop | undefined {
  if (contour.length > most || contour.filter(bulgeOf).length > most / 4) return undefined;
  const loop = drawnLoop(contour, 5e-3 * sizeOf(problem), shape?.origin);
  return loop.length > 2 && loop.length <= most ? loop : undefined;
}

export const drawnOutline = (problem: Problem, shape: Shape): Loop | undefined =>
  simpleLoop(problem, shape.part.outline, MOST_CORNERS, shape);

/** The area that the grown pieces must fill: the stock up to `length`, less its holes and its locked parts. */
export function frameOf(problem: Problem, region: Region, cut: Cut, length?: number): Loop[] | undefined {
  const stock = stockProfile({ ...region.stock, length: length ?? region.stock.length });
  const [edge, ...holes] = [stock.outline, ...stock.holes].map((contour, i) => {
    const loop = i < 20 ? simpleLoop(problem, contour, MOST_FRAME_CORNERS) : undefined;
    return loop && mitred(loop, i ? cut.inset : -cut.inset);
  });
  if (!edge || !holes.every((hole) => hole !== undefined)) return undefined;
  let loops = holes.length
    ? difference([ringOf(edge)], holes.map(ringOf))
        .flatMap(ringsOf)
        .map(loopOf)
    : [edge];
  for (const placement of region.locked) {
    const pose = poseOf(problem.shapes, placement);
    const drawn = drawnOutline(problem, problem.shapes[pose.shape]);
    const grown = drawn && mitred(drawn, cut.reach);
    if (!grown) return undefined;
    loops = carve(loops, movedLoop(grown, pose), cut.tolerance);
  }
  return loops;
}

interface Corner {
  piece: number;
  arriving: Side;
  leaving: Side;
}

const TWIN_ANGLE = 2e-3;

/** Corners of two pieces, at no round angle, that add up to a full or a half turn: the two sides of one cut. */
export function twinCorners(outlines: readonly Loop[]): [Corner, Corner][] {
  const corners = outlines
    .flatMap((loop, piece) => loop.map((leaving, i) => ({ piece, leaving, arriving: loop[(i || loop.length) - 1] })))
    .filter(({ leaving }) => Math.abs(leaving.angle - 7.5 * Math.round(leaving.angle / 7.5)) > TWIN_ANGLE)
    .sort((a, b) => a.leaving.angle - b.leaving.angle);
  const twins: [Corner, Corner][] = [];
  for (const sum of [180, 360]) {
    let high = corners.length - 1;
    corners.forEach((a, low) => {
      const excess = (i: number) => a.leaving.angle + corners[i].leaving.angle - sum;
      while (high > low && excess(high) > TWIN_ANGLE) high--;
      for (let i = high; i > low && i > high - 4 && excess(i) > -TWIN_ANGLE; i--) {
        if (corners[i].piece !== a.piece) twins.push([a, corners[i]]);
      }
    });
  }
  return twins;
}

/** The share of all sides' length that is in sides of which another piece, and only one, has the like. */
function twinnedShare(outlines: readonly Loop[], tolerance: number): number {
  const sides = outlines.flatMap((loop, piece) => loop.map(({ length }) => ({ piece, length })));
  sides.sort((a, b) => a.length - b.length);
  const alike = (i: number, j: number) => Math.abs(sides[i]?.length - sides[j]?.length) <= tolerance;
  const twinned = sides.filter(
    ({ piece }, i) => alike(i, i + 1) && !alike(i, i - 1) && !alike(i, i + 2) && sides[i + 1].piece !== piece,
  );
  const total = (some: typeof sides) => some.reduce((sum, { length }) => sum + length, 0);
  return (2 * total(twinned)) / total(sides);
}

/** Whether the outlines match each other far more than unrelated parts would. */
export function lookCut(outlines: readonly Loop[], twins: [Corner, Corner][], tolerance: number): boolean {
  const withTwin = new Set(twins.flat().map(({ piece }) => piece));
  return withTwin.size >= 0.5 * outlines.length || twinnedShare(outlines, tolerance) > 0.4;
}

/** How much a side lengthens as its outline grows by 1. */
const stretchOf = ({ angle, endAngle }: Side) =>
  1 / Math.tan(toRadians(angle / 2)) + 1 / Math.tan(toRadians(endAngle / 2));

/** The growth at which most sides beside twin corners come out equally long. */
function likeliestReach(twins: [Corner, Corner][], least: number, size: number): number | undefined {
  const equalAt = (a: Side, b: Side) => (b.length - a.length) / (stretchOf(a) - stretchOf(b));
  const votes = twins
    .flatMap(([a, b]) => [equalAt(a.leaving, b.arriving), equalAt(a.arriving, b.leaving)])
    .filter((reach) => reach > least - 1e-5 * size && reach < least + 0.03 * size)
    .sort((a, b) => a - b);
  const agreeing = votes.map((vote) => votes.filter((other) => Math.abs(other - vote) < 1e-5 * size));
  const most = agreeing.reduce((most, some) => (some.length > most.length ? some : most), []);
  return most.length > 1 ? most[most.length >> 1] : undefined;
}

/** The cuts worth trying: one wider than the spacing, if the pieces bear that out, and one of just the spacing. */
export function likelyCuts(problem: Problem, twins: [Corner, Corner][]): Cut[] {
  const { spacing, margin } = problem.job;
  const plain = { reach: spacing / 2, inset: margin - spacing / 2, tolerance: problem.tolerance };
  const reach = likeliestReach(twins, plain.reach, sizeOf(problem)) ?? 0;
  const play = reach - plain.reach;
  if (play < 4 * problem.tolerance) return [plain];
  const tolerance = Math.min(play / 4, 1e-4 * sizeOf(problem));
  const insets = [...new Set([0, plain.inset, margin - reach, margin])].filter(
    (inset) => inset + reach >= margin - problem.tolerance,
  );
  return [...insets.map((inset) => ({ reach, inset, tolerance })), plain];
}
