import type { Job } from '../../cad/model/job.ts';
import { placedCounts } from '../../cad/model/part.ts';
import type { Plan } from '../../cad/model/plan.ts';

/** A plan brought into line with an edited job: without parts and stock that are gone, and with what is missing listed. */
export function fitPlan(job: Job, plan: Plan, reason: string): Plan {
  const parts = new Set(job.parts.map(({ id }) => id));
  const layouts = plan.layouts
    .filter((layout) => job.stock.some(({ id }) => id === layout.stock))
    .map((layout) => {
      const placements = layout.placements.filter(({ part }) => parts.has(part));
      return placements.length === layout.placements.length ? layout : { ...layout, placements };
    })
    .filter(({ placements }) => placements.length);
  const placed = placedCounts(layouts);
  const unplaced = job.parts.flatMap(({ id, quantity, filler }) => {
    const before = plan.unplaced.find(({ part }) => part === id);
    if (job.goal === 'kits' || quantity === 'unlimited') return before && !placed.has(id) ? [before] : [];
    const missing = quantity - (placed.get(id) ?? 0);
    if (missing <= 0) return [];
    return [{ part: id, quantity: missing, reason: before?.reason ?? (filler ? 'no spare room' : reason) }];
  });
  return { ...plan, layouts, unplaced };
}
