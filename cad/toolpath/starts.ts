import { boxCentre, boxSize } from '../geometry/box.ts';
import { distance } from '../geometry/ring.ts';
import { pointMapper } from '../geometry/transform.ts';
import type { Point } from '../geometry/types.ts';
import { LEAD_SHARES, type Leads } from './leads.ts';
import { nearestPlace, stationAt, type Station } from './loop.ts';
import type { Step } from './order.ts';
import type { Piece } from './scene.ts';
import type { Track } from './track.ts';

/** Somewhere a loop might start. */
export interface Start extends Station {
  place: number;
  byHand?: boolean;
}

/** The loop of a part that runs nearest to a point of the sheet. */
export function nearestLoop({ outline, holes }: Piece, point: Point) {
  return [outline, ...holes.map(({ loop }) => loop)]
    .map((loop) => ({ loop, ...nearestPlace(loop, point) }))
    .reduce((a, b) => (b.gap < a.gap ? b : a));
}

/** Places spread evenly round the loop, after the one set by hand if there is one. */
export function startsOn({ piece, loop }: Step): Start[] {
  const count = Math.max(8, Math.min(64, Math.round(loop.length / 12)));
  const startAt = (place: number) => ({ place, ...stationAt(loop, place) });
  const spread = Array.from({ length: count }, (_, k) => startAt((loop.length * (k + 0.5)) / count));
  const wish = piece.placement.starts
    ?.map((point) => nearestLoop(piece, pointMapper(piece.placement)(point)))
    .findLast((nearest) => nearest.loop === loop);
  return wish ? [{ ...startAt(wish.place), byHand: true }, ...spread] : spread;
}

/** The rapids to and from a start, with a charge for leaving across the part that has just come free. */
function travelVia({ at, heading }: Start, { loop, hole }: Step, before: Point, after: Point | undefined): number {
  if (!after) return distance(before, at);
  const onward = distance(at, after);
  const inward = ((after[0] - at[0]) * heading[1] - (after[1] - at[1]) * heading[0]) / (onward || 1);
  return distance(before, at) + onward + (hole || inward < 0 ? 0 : inward * boxSize(loop.box));
}

/** Roughly where each step will start, found by moving each in turn to suit its neighbours. */
export function likelyStarts(steps: Step[], starts: Start[][], from: Point): Point[] {
  const points = steps.map(({ loop }) => boxCentre(loop.box));
  for (let pass = 0; pass < 2; pass++) {
    steps.forEach((step, i) => {
      let least = Infinity;
      for (const start of starts[i]) {
        const travel = start.byHand ? -1 : travelVia(start, step, points[i - 1] ?? from, points[i + 1]);
        if (travel < least) [least, points[i]] = [travel, start.at];
      }
    });
  }
  return points;
}

/**
 * The start with the least travel among those with room for the longest lead: a lead is moved before it is shortened.
 * One set by hand stays put as long as any lead fits there. No `leadIn` means that none fits anywhere.
 */
export function chooseStart(
  step: Step,
  starts: Start[],
  leads: Leads,
  before: Point,
  after?: Point,
): Start & { leadIn?: Track } {
  const wish = starts.find((start) => start.byHand);
  const ranked = starts
    .map((start) => ({ start, cost: wish ? distance(wish.at, start.at) : travelVia(start, step, before, after) }))
    .sort((a, b) => a.cost - b.cost)
    .map(({ start }) => start);
  for (const choices of wish ? [[wish], ranked] : [ranked]) {
    for (const share of LEAD_SHARES) {
      for (const start of choices) {
        const leadIn = leads.into(start, share);
        if (leadIn) return { ...start, leadIn };
      }
    }
  }
  return ranked[0];
}
