import type { Figures } from '../../cad/model/figures.ts';
import type { RunStatus } from '../api/index.ts';
import { work } from '../state/work.svelte.ts';

/** What is kept with a plan of the runs that made it. */
export interface Trail {
  points: [seconds: number, yielded: number][];
  seconds: number;
  status: RunStatus;
}

export const NO_TRAIL: Omit<Trail, 'status'> = { points: [], seconds: 0 };

/** The yield with the clean end of the emptiest sheet not counted. Unlike the plain yield, it shows each small gain. */
export function usedYield({ layouts, partArea, stockArea }: Figures): number {
  const spare = layouts.reduce(
    (most, { stock, leftover }) =>
      Math.max(most, stock.outline || stock.holes?.length ? 0 : leftover * (stock.width ?? 0)),
    0,
  );
  return stockArea ? partArea / (stockArea - spare) : 0;
}

export const trailOf = (): Trail | undefined =>
  work.plan && !work.stale ? (work.state.trail as Trail | undefined) : undefined;

const ends = ({ layouts }: Figures) => layouts.reduce((sum, { length, count }) => sum + length * count, 0);

export const gained = (before: Figures, after: Figures) =>
  after.partArea !== before.partArea || after.cost !== before.cost || ends(after) < ends(before) - 0.01;
