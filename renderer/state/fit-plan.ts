import type { Job } from '../../cad/model/job.ts';
import { placedCounts } from '../../cad/model/part.ts';
import type { Layout, Plan } from '../../cad/model/plan.ts';
import type { JobDocument } from '../api/index.ts';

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
    return [
      {
        part: id,
        quantity: missing,
        reason: before?.quantity === missing ? before.reason : filler ? 'no spare room' : reason,
      },
    ];
  });
  return { ...plan, layouts, unplaced };
}

/** What the solver must leave where it is. */
export function lockedLayouts(plan: Plan): Layout[] {
  return plan.layouts
    .map((layout) => ({ ...layout, placements: layout.placements.filter(({ locked }) => locked) }))
    .filter(({ placements }) => placements.length);
}

/** A job file lists its locked parts apart. Here they live in the plan alone, where they can be seen and unlocked. */
export function withLocksInPlan(document: JobDocument): JobDocument {
  if (!document.job.locked) return document;
  const { locked, ...job } = document.job;
  if (document.plan || !locked.length) return { ...document, job };
  const layouts = locked.map((layout) => ({
    ...layout,
    placements: layout.placements.map((placement) => ({ ...placement, locked: true })),
  }));
  const plan = fitPlan(job, { version: 1, method: 'auto', seed: 1, layouts, unplaced: [] }, 'not nested yet');
  return { job, plan, state: { ...document.state, stale: true } };
}
