import { polygonArea } from '../../../cad/geometry/ring.ts';
import { fillSheets, kitOrder, stockAtHand, type Packer } from '../../goals/nest-with.ts';
import { countKits } from '../../goals/score.ts';
import type { Run } from '../../run/run.ts';
import type { Nesting, Problem } from '../../shapes/problem.ts';

/** The kits that the stock at hand would hold with no waste. */
export function kitsByArea(problem: Problem): number {
  const onHand = stockAtHand(problem);
  const room = problem.regions.reduce((sum, region) => sum + region.area * onHand[region.index], 0);
  const kitArea = problem.shapes.reduce((sum, shape) => sum + shape.quantity * polygonArea(shape), 0);
  return kitArea ? room / kitArea : 0;
}

/**
 * Offers the most whole kits that a packer can place, and says whether they beat the best. Packing a large sheet takes
 * long, so it asks for one kit more than the best first, and gallops from there.
 */
export async function offerMostKits(problem: Problem, packer: Packer, run: Run): Promise<boolean> {
  const onHand = stockAtHand(problem);
  let low = countKits(problem, run.best ?? []);
  let high = countKits(problem, []) + Math.ceil(kitsByArea(problem)) + 2;
  let kits = run.best ? low + 1 : Math.max(low + 1, Math.floor(0.6 * high));
  let found: Nesting | undefined;
  let kept = false;
  for (let step = Math.ceil((high - kits) / 10); low + 1 < high && !(run.best && run.over()); step *= 2) {
    const nesting = fillSheets(problem, packer, kitOrder(problem, kits), onHand);
    if (countKits(problem, nesting) >= kits) [found, low, kits] = [nesting, kits, kits + step];
    else [high, kits] = [kits, kits - step];
    if (kits <= low || kits >= high) kits = Math.floor((low + high) / 2);
    if (found && !run.best) kept = run.offer(found);
    await run.breathe();
  }
  return (found !== undefined && run.offer(found)) || kept;
}
