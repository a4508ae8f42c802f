import { figuresOf } from '../../cad/model/figures.ts';
import type { Job } from '../../cad/model/job.ts';
import type { Plan } from '../../cad/model/plan.ts';
import { isRoll } from '../../cad/model/stock.ts';
import type { Outcome } from '../api/records.ts';

/** Null also for a plan that names parts or stock that its job lacks: an unfinished edit must still be saved. */
export function outcomeOf(job: Job, plan: Plan | null): Outcome | null {
  const [parts, stock] = [job.parts, job.stock].map((items) => new Set(items.map(({ id }) => id)));
  const belongs = plan?.layouts.every(
    (one) => stock.has(one.stock) && one.placements.every((at) => parts.has(at.part)),
  );
  if (!plan || !belongs) return null;
  const figures = figuresOf(job, plan);
  const rolls = figures.layouts.reduce((sum, { stock, count }) => sum + (isRoll(stock) ? count : 0), 0);
  return {
    sheets: figures.sheets - figures.remnantsUsed - rolls,
    remnants: figures.remnantsUsed,
    roll: figures.length,
    leftover: figures.layouts.reduce((most, { leftover }) => Math.max(most, leftover), 0),
    kits: figures.kits,
    placed: figures.placed,
    unplaced: figures.unplaced,
    yield: figures.yield,
    cost: figures.priced ? figures.cost : null,
  };
}
