import { sumOf } from '../../numeric/sum.ts';
import { firstFit } from '../../place/first-fit/first-fit.ts';
import type { Packer } from '../../place/packer.ts';
import { kitsByArea, nestWith } from '../../plan/nest-with.ts';
import { coarsened, DETAIL } from '../../problem/coarsen.ts';
import type { Problem, Shape } from '../../problem/problem.ts';
import type { Method, Run } from '../../run/run.ts';
import { bandPacker, QUICK, THOROUGH, type Band } from './bands.ts';
import { withBorder } from './border.ts';
import { Grouping } from './grouping.ts';
import { offerMostKits } from './most-kits.ts';
import { rigidKitPacker } from './published.ts';

export { latticeLayout } from './bands.ts';

/** With up to so many parts, first fit alone is quick, and may beat every lattice. */
const FEW_PARTS = 2000;
/** The share of the time for one round's search, and the rounds without a gain after which the method stops. */
const ROUND = { share: 0.08, patience: 24 };
const SWAPS_A_PART = { whole: 200, band: 30 };
const BAND_TRIALS = 12;
/** A plan of many thousand parts takes seconds to check and write, at about this rate. That time is set aside. */
const CORNERS_A_SECOND = 100_000;

/** A quick packer for large orders: each shape's own lattice in turn, then first fit in the border. */
export function latticePacker(problem: Problem, filler = firstFit(problem)(), effort = QUICK): Packer {
  return withBorder(problem, bandPacker(problem, new Grouping(problem).inOrder(), effort), filler);
}

/** Offers a packer's answer to the goal, and says whether it was kept. Once time is up it only packs a first plan. */
async function offerPacked(problem: Problem, packer: Packer, run: Run): Promise<boolean> {
  const counted: Packer = (region, wanted) => {
    const poses = run.best && run.over() ? [] : packer(region, wanted);
    run.spend(poses.length + 1);
    return poses;
  };
  return problem.goal === 'kits' ? offerMostKits(problem, counted, run) : run.offer(nestWith(problem, counted));
}

/** Yu et al. (2009): parts clustered into a cell, and the cell repeated on its densest lattice. */
export const lattice: Method = async (problem, whole) => {
  if (whole.options.asPublished) return void whole.offer(nestWith(problem, rigidKitPacker(problem, whole)));
  const times = problem.goal === 'kits' ? kitsByArea(problem) : 1;
  const total = (each: (shape: Shape) => number) =>
    times * sumOf(problem.shapes, (shape) => (shape.quantity < Infinity ? shape.quantity * each(shape) : 0));
  const closing = total(({ part }) => part.outline.length) / CORNERS_A_SECOND / whole.options.seconds;
  const run = whole.slice(whole.options.iterations ? 1 : 1 - Math.min(0.2, closing));
  const filler = firstFit(problem)();
  const grouping = new Grouping(coarsened(problem, DETAIL.sqp));
  const offerBands = (bands: Band[], effort: number) =>
    offerPacked(problem, withBorder(problem, bandPacker(problem, bands, effort, run.over), filler), run);

  // Whoever has a plan already has laid these, or something better.
  if (!run.best) await offerBands(new Grouping(problem).inOrder(), QUICK);
  if (total(() => 1) <= FEW_PARTS && problem.shapes.every(({ quantity }) => quantity < Infinity))
    await offerPacked(problem, filler, run);

  for (
    let round = run.options.worker, idle = 0;
    grouping.bands.length && idle < ROUND.patience && !run.over();
    round++
  ) {
    const search = run.slice(ROUND.share);
    const band = round % 2 ? await grouping.whole(SWAPS_A_PART.whole, search) : undefined;
    for (let trial = 0; !band && trial < BAND_TRIALS && !search.over(); trial++) {
      await grouping.improve(SWAPS_A_PART.band, search);
    }
    // Where a band ends decides how much of its last column is wasted, so the order is worth varying.
    const bands = grouping.inOrder();
    const from = run.random.int(bands.length);
    if (idle) bands.splice(run.random.int(bands.length), 0, ...bands.splice(from, 1));
    idle = (await offerBands(band ? [band] : bands, THOROUGH)) ? 0 : idle + 1;
    await run.breathe();
  }
};
