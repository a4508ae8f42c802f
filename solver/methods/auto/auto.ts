import { nestWith } from '../../goals/nest-with.ts';
import { compareScores, scoreOf, shortfall } from '../../goals/score.ts';
import type { Method, Run } from '../../run/run.ts';
import type { Nesting, Problem } from '../../shapes/problem.ts';
import { edgeMatch } from '../edge-match/edge-match.ts';
import { fitExactly } from '../edge-match/fit-exactly.ts';
import { lattice, latticePacker } from '../lattice/lattice.ts';
import { kitsByArea } from '../lattice/most-kits.ts';
import { onePass } from '../one-pass/one-pass.ts';
import { fillUp } from '../search/fill-up.ts';
import { improve, varyStart } from '../search/search.ts';
import { consolidate, rebuild } from '../search/sheets.ts';
import { Workshop } from '../search/workshop.ts';
import { isRepeatable, nestLargeOrder } from './large-order.ts';
import { isSimple, Sketcher } from './sketcher.ts';
import { traitsOf } from './traits.ts';

/** Up to this many parts, the search may squeeze in one kit more than a lattice does. */
const FEW_KIT_PARTS = 250;

async function nestKits(problem: Problem, run: Run): Promise<void> {
  const parts = kitsByArea(problem) * problem.shapes.reduce((sum, shape) => sum + shape.quantity, 0);
  if (parts > FEW_KIT_PARTS) return lattice(problem, run);
  await lattice(problem, run.slice(0.25));
  const shop = new Workshop(problem, run);
  await improve(shop, run.rest());
  shop.flush();
}

/** With free quantities the best layout is often near a pattern of one shape, so several of those are searched from. */
async function fillFromPatterns(shop: Workshop, sketcher: Sketcher, run: Run): Promise<void> {
  const { problem } = shop;
  const order = problem.shapes.map((shape) => shape.quantity);
  const starts: Nesting[] = [];
  const sketching = run.slice(0.2);
  for (const { index } of problem.shapes.filter((shape) => shape.quantity >= 20)) {
    if (!sketching.over()) starts.push(nestWith(problem, (region, wanted) => sketcher.lattice(region, index, wanted)));
  }
  const ranked = () => starts.sort((a, b) => compareScores(scoreOf(problem, a), scoreOf(problem, b)));
  shop.offer(ranked()[0] ?? []);
  // Each heat keeps the better half.
  for (const [entrants, share] of [
    [6, 0.4],
    [3, 0.4],
  ]) {
    starts.splice(0, Infinity, ...ranked().slice(0, entrants));
    for (const [k, start] of starts.entries())
      starts[k] = await fillUp(shop, run.slice(share / starts.length), order, start);
  }
}

/** Shared edges save cutting, which a layout that is only a little shorter would throw away. */
function sparingCommonLines(problem: Problem, run: Run): Run {
  const saves = (nesting: Nesting) => {
    const [ours, theirs] = [nesting, run.best ?? []].map((each) => scoreOf(problem, each).slice(0, -4));
    return (
      compareScores(
        ours.map((figure) => (figure > 0 ? 1.01 * figure : figure)),
        theirs,
      ) < 0
    );
  };
  return Object.create(run, { offer: { value: (nesting: Nesting) => saves(nesting) && run.offer(nesting) } }) as Run;
}

/** Reads the job, starts from whichever constructive methods suit it, and gives the search the time that is left. */
export const auto: Method = async (problem, run) => {
  if (problem.goal === 'kits') return nestKits(problem, run);
  const { commonLines } = problem.job;
  const shop = new Workshop(problem, commonLines ? sparingCommonLines(problem, run) : run);
  const first = nestWith(problem, shop.packer);
  run.offer(first);
  await run.breathe();
  const { inQuantity, crowded, largeOrder } = traitsOf(problem, first);
  if (run.over() || (await fitExactly(problem, run.slice(0.6)))) return;
  if (commonLines) await edgeMatch(problem, run.slice(0.3));
  if (crowded) await lattice(problem, run.slice(0.5));
  else if (inQuantity && !largeOrder && !run.over()) run.offer(nestWith(problem, latticePacker(problem, shop.packer)));

  if (largeOrder && !shortfall(problem, shop.best).some(Boolean)) {
    const oneOffs = first.filter(({ region }) => !isRepeatable(problem.regions[region]));
    const share = Math.min(0.3, oneOffs.length / first.length);
    const kept = oneOffs.length ? await rebuild(shop, run.slice(share), (region) => !isRepeatable(region)) : [];
    await nestLargeOrder(shop, new Sketcher(problem), run.rest().slice(0.92), kept);
    await consolidate(shop, run.rest());
  } else {
    if (problem.goal === 'fill') {
      if (isSimple(problem) && !crowded) await onePass(problem, run.slice(0.15));
      if (inQuantity) await fillFromPatterns(shop, new Sketcher(problem), run.rest().slice(0.4));
    }
    await varyStart(shop, run);
    await improve(shop, run.rest());
  }
  shop.flush();
};
