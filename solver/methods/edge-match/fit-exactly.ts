import { boxRing } from '../../../cad/geometry/box.ts';
import { turnedBox } from '../../shapes/angles.ts';
import { polygonArea } from '../../../cad/geometry/ring.ts';
import { firstFit } from '../../first-fit/first-fit.ts';
import { fillSheets, kitOrder, nestWith, stockAtHand, type Packer } from '../../goals/nest-with.ts';
import { areaOf } from '../../goals/score.ts';
import type { Run } from '../../run/run.ts';
import type { Nesting, Problem } from '../../shapes/problem.ts';
import { extentOf, regionAround } from '../../shapes/region.ts';
import { backtracking } from './backtrack.ts';
import { angleSums } from './exact/angle-sums.ts';
import { cellsOf } from './exact/cells.ts';
import { drawnOutline, likelyCuts, lookCut, twinCorners } from './exact/cut.ts';
import { gridOn } from './exact/grid.ts';
import { PuzzleSolver } from './exact/puzzles.ts';
import type { Loop } from './geometry/sides.ts';
import { lessPoses, nestSurely } from './nester.ts';

const MOST_GRID_SHAPES = 4;
const MOST_PUZZLE_SHAPES = 200;
const MOST_LEFT_OVER = 60;

/** An order of a few shapes that all make rectangles: each sheet gets the grid that takes most, and the rest round it. */
function offerGrids(problem: Problem, run: Run): void {
  const wanted = problem.shapes.filter(({ quantity }) => quantity > 0);
  if (wanted.length > MOST_GRID_SHAPES || !problem.regions.some(({ rectangular }) => rectangular)) return;
  const kinds = wanted.map((shape) => ({ shape: shape.index, cells: cellsOf(problem, shape) }));
  if (!kinds.length || kinds.some(({ cells }) => !cells.length)) return;
  const rest = firstFit(problem)();
  const packer: Packer = (region, order) => {
    const open = kinds.filter(({ shape }) => region.rectangular && order[shape] > 0);
    const grids = open.map(({ shape, cells }) => gridOn(region, cells, order[shape], problem.tolerance));
    const [grid] = grids.sort((a, b) => areaOf(problem, b) - areaOf(problem, a));
    if (!grid?.length) return rest(region, order);
    const others = order.with(grid[0].shape, 0);
    if (!others.some(Boolean)) return grid;
    const end = grid.reduce(
      (end, pose) => Math.max(end, pose.x + turnedBox(problem.shapes[pose.shape], pose).maxX),
      -Infinity,
    );
    const beyond = extentOf([{ outline: boxRing({ ...region.box, minX: Math.min(end, region.box.maxX) }), holes: [] }]);
    const more = beyond.area > 0 ? packer({ ...region, ...beyond }, others) : [];
    return [...grid, ...more];
  };
  run.offer(nestWith(problem, packer));
}

/** The exact sheets, and what they leave over by ordinary edge matching: first in their own spare room. */
async function completed(
  problem: Problem,
  exact: Nesting,
  order: readonly number[],
  onHand: readonly number[],
  run: Run,
) {
  const left = exact.reduce((wanted, { poses, count }) => lessPoses(wanted, poses, count), [...order]);
  if (!left.some(Boolean)) return exact;
  const spare = onHand.map((count, i) =>
    exact.reduce((rest, sheet) => rest - (sheet.region === i ? sheet.count : 0), count),
  );
  const goal = (packer: Packer) => {
    let wanted = left;
    const toppedUp = exact.map((sheet) => {
      const room = regionAround(problem, problem.regions[sheet.region], sheet.poses);
      const more = packer(
        room,
        wanted.map((count) => Math.floor(count / sheet.count)),
      );
      wanted = lessPoses(wanted, more, sheet.count);
      return { ...sheet, poses: [...sheet.poses, ...more] };
    });
    return [...toppedUp, ...fillSheets(problem, packer, wanted, spare)];
  };
  // Matching a large remainder would take the time of whatever comes next.
  const few = left.reduce((sum, count) => sum + (count === Infinity ? 2 : count), 0) <= MOST_LEFT_OVER;
  return few ? nestSurely(problem, goal, backtracking(problem)(16, run), run) : goal(firstFit(problem)());
}

/** Under `kits`, as many kits as the stock has area for. */
function orderOf(problem: Problem, onHand: readonly number[]): number[] {
  if (problem.goal !== 'kits') return problem.shapes.map(({ quantity }) => quantity);
  const room = problem.regions.reduce((sum, { area, index }) => sum + area * onHand[index], 0);
  const kit = problem.shapes.reduce((sum, shape) => sum + shape.quantity * polygonArea(shape), 0);
  return kitOrder(problem, kit ? Math.floor(room / kit + 1e-4) : 0);
}

/**
 * Looks for layouts with no waste, or next to none, and offers what it finds: grids of rectangles and of parts that
 * pair into rectangles, and pieces that were cut from the stock. It returns at once from a job that shows no sign of
 * being either, and may use up the run on one that does. True if it placed the whole order so that nothing is to gain.
 */
export async function fitExactly(problem: Problem, run: Run): Promise<boolean> {
  offerGrids(problem, run);
  const onHand = stockAtHand(problem);
  const order = orderOf(problem, onHand);
  const wanted = problem.shapes.filter(({ index }) => order[index] > 0);
  const outlines = new Map<number, Loop>();
  for (const shape of wanted.length <= MOST_PUZZLE_SHAPES ? wanted : []) {
    const outline = drawnOutline(problem, shape);
    if (outline) outlines.set(shape.index, outline);
  }
  if (outlines.size < 2) return false;
  const twins = twinCorners([...outlines.values()]);
  const looksCut = lookCut([...outlines.values()], twins, problem.tolerance);
  const survey = { problem, order, onHand, outlines, looksCut, fillable: angleSums([...outlines.values()]) };

  const cuts = likelyCuts(problem, looksCut ? twins : []);
  const searching = run.slice(0.9);
  for (const cut of cuts) {
    const exact = await new PuzzleSolver(survey, cut, searching).solve();
    if (!exact.length) continue;
    const nesting = await completed(problem, exact, order, onHand, run);
    if (!run.offer(nesting) || nesting !== exact) continue;
    // Another choice of stock might still be cheaper.
    return problem.regions.length === 1 || exact.every(({ region }) => !problem.regions[region].cost);
  }
  return false;
}
