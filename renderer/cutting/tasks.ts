// Toolpaths are planned in the worker, which hands back only what the page shows.
import { labelSpot } from '../../cad/export/label-spot.ts';
import { pointMapper } from '../../cad/geometry/transform.ts';
import type { Point, Vertex } from '../../cad/geometry/types.ts';
import type { Job } from '../../cad/model/job.ts';
import type { Layout, Plan } from '../../cad/model/plan.ts';
import type { LeftoverRule } from '../../cad/remnant/leftovers.ts';
import type { Cutter } from '../../cad/toolpath/cutter.ts';
import { cuttingFigures } from '../../cad/toolpath/figures.ts';
import { planProblems } from '../../cad/toolpath/problems.ts';
import { planToolpath } from '../../cad/toolpath/toolpath.ts';
import { pathOf, type Track } from '../../cad/toolpath/track.ts';
import { isPierced, movesOf, type Cut } from '../../cad/toolpath/types.ts';
import { phasesOf } from '../../cad/toolpath/work.ts';
import { pathData } from '../drawing/svg-path.ts';

/** A cut, ready to draw and to play. Times are seconds from the start of the sheet. */
export interface Take extends Pick<Cut, 'kind' | 'placement' | 'travel'> {
  moves: Vertex[];
  /** SVG path data. */
  drawn: { travel: string; pierce: string; leads: string; path: string };
  leaves: number;
  arrives: number;
  starts: number;
  ends: number;
}

export interface Film {
  takes: Take[];
  seconds: number;
  /** Each part's number in the order of cutting, and a spot on it with `room` around. */
  numbers: { placement: number; number: number; at: Point; room: number }[];
  problems: Point[];
}

export function cutting(job: Job, plan: Plan, cutter: Cutter | undefined, rule: LeftoverRule) {
  const toolpaths = cutter && plan.layouts.map((layout) => planToolpath(job, layout, cutter, rule));
  return { figures: cuttingFigures(job, plan, cutter, toolpaths), problems: planProblems(toolpaths ?? []) };
}

const dataOf = (track: Track) => (track.length ? pathData(pathOf(track, false), false) : '');

export function film(job: Job, layout: Layout, cutter: Cutter, rule: LeftoverRule): Film {
  const { cuts, problems } = planToolpath(job, layout, cutter, rule);
  let seconds = 0;
  const takes = cuts.map((cut): Take => {
    const { kind, placement, travel } = cut;
    const moves = pathOf(movesOf(cut), false);
    const drawn = {
      travel: pathData(travel, false),
      pierce: isPierced(cut) ? `M${moves[0][0]} ${moves[0][1]}h0.001` : '',
      leads: dataOf(cut.leadIn) + dataOf(cut.leadOut),
      path: dataOf(cut.path),
    };
    const phases = phasesOf(cut, cutter);
    const [leaves, arrives, starts, ends] = [0, phases.travel, phases.pierce, phases.cutting].map(
      (lasts) => (seconds += lasts),
    );
    return { kind, placement, travel, moves, drawn, leaves, arrives, starts, ends };
  });
  const used = new Set(layout.placements.map(({ part }) => part));
  const spots = new Map(job.parts.filter(({ id }) => used.has(id)).map((part) => [part.id, labelSpot(part)]));
  const freed = new Set(cuts.flatMap(({ kind, placement }) => (kind === 'outline' ? [placement!] : [])));
  const numbers = [...freed].map((index, i) => {
    const placement = layout.placements[index];
    const { at, room } = spots.get(placement.part)!;
    return { placement: index, number: i + 1, at: pointMapper(placement)(at), room };
  });
  return { takes, seconds, numbers, problems: problems.map(({ at }) => at) };
}
