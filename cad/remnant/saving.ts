import { figuresOf, stockArea } from '../model/figures.ts';
import type { Job, Stock } from '../model/job.ts';
import type { Plan } from '../model/plan.ts';
import { isRemnant, isRoll } from '../model/stock.ts';

export interface Saving {
  remnants: number;
  parts: number;
  /** Of the parts on remnants: the least new metal that they would have taken. */
  area: number;
  /** That area at the job's cheapest new stock, less what the remnants cost; absent if no new stock has a price. */
  cost?: number;
  /** The plan needs no new stock at all. */
  whole: boolean;
}

function pricePerArea(stock: Stock): number | undefined {
  if (isRemnant(stock)) return undefined;
  if (isRoll(stock)) return stock.costPerMetre && stock.costPerMetre / stockArea(stock, 1000);
  return stock.cost && stock.cost / stockArea(stock);
}

/** What a plan's remnants spare, if it uses any. */
export function savingOf(job: Job, plan: Plan): Saving | undefined {
  const { layouts, remnantsUsed, sheets } = figuresOf(job, plan);
  if (!remnantsUsed) return undefined;
  const total = (of: (layout: (typeof layouts)[number]) => number) =>
    layouts.reduce((sum, layout) => sum + (isRemnant(layout.stock) ? layout.count * of(layout) : 0), 0);
  const area = total((layout) => layout.partArea);
  const prices = job.stock.flatMap((stock) => pricePerArea(stock) || []);
  const cost = prices.length ? area * Math.min(...prices) - total((layout) => layout.stock.cost ?? 0) : undefined;
  return { remnants: remnantsUsed, parts: total((layout) => layout.parts), area, cost, whole: remnantsUsed === sheets };
}
