import { ringArea } from '../../../cad/geometry/ring.ts';
import { sumOf } from '../../numeric/sum.ts';
import { frontOf, inLine } from '../../plan/front.ts';
import { completed, nestWith } from '../../plan/nest-with.ts';
import { partCount, shortfall } from '../../plan/score.ts';
import { hullArea } from '../../problem/derived.ts';
import type { Nesting, Problem } from '../../problem/problem.ts';
import type { Run } from '../../run/run.ts';
import { SearchContext } from './context.ts';
import { searchOrder } from './order.ts';
import { FEW_PARTS, shortenTail } from './tail.ts';

/** The large parts govern when they alone need this share of the stock, and are at most this share of the parts. */
const GOVERNING = { stock: 0.96, parts: 0.4 };

/** A few large parts trade for this share of their time. Separation then does better, as it moves them all at once. */
const TRADING = 0.25;

/** The problem with only its largest shapes, if the others fit in the room that those leave anyway. */
function governingProblem({ problem, packer, first }: SearchContext): Problem | undefined {
  const line = inLine(problem, first);
  // First fit lays the largest first, so whatever is smaller than all on its last sheet has found room before.
  const least = line
    .at(-1)!
    .poses.reduce((area, { shape }) => Math.min(area, hullArea(problem.shapes[shape])), Infinity);
  const shapes = problem.shapes.map((shape) => ({
    ...shape,
    quantity: hullArea(shape) >= least ? shape.quantity : 0,
    holes: shape.holes.filter((hole) => -ringArea(hole) >= least),
  }));
  if (sumOf(shapes, ({ quantity }) => quantity) > GOVERNING.parts * partCount(line)) return undefined;
  const alone = { ...problem, shapes };
  const front = frontOf(alone, inLine(alone, nestWith(alone, packer)));
  return front >= GOVERNING.stock * frontOf(problem, line) ? alone : undefined;
}

/** Where a few large parts govern, nests those by themselves, and pours the rest into their gaps and holes. */
export async function settleHardFirst(context: SearchContext, run: Run): Promise<void> {
  const { problem, packer } = context;
  const alone = governingProblem(context);
  if (!alone) return;
  // Plans of a part of the order are of no use to anyone else.
  const unheard = {
    ...run,
    best: nestWith(alone, packer),
    offer: (nesting: Nesting) => Boolean((unheard.best = nesting)),
    checkTogether: async () => true,
  };
  const apart = new SearchContext(alone, unheard);
  const trading = run.slice(partCount(unheard.best) <= FEW_PARTS ? TRADING : 1);
  await searchOrder(apart, trading);
  await shortenTail(apart, run.rest());
  apart.flush();
  const nesting = [...unheard.best];
  nesting.forEach((sheet, k) => {
    const wanted = shortfall(problem, nesting).map((count) => Math.floor(count / sheet.count));
    const poured = packer(problem.regions[sheet.region], wanted, sheet.poses);
    nesting[k] = { ...sheet, poses: [...sheet.poses, ...poured] };
  });
  context.offer(completed(problem, packer, nesting));
}
