import { inLine } from '../../plan/front.ts';
import { unrepeated } from '../../plan/repeats.ts';
import { partCount } from '../../plan/score.ts';
import type { Nesting, Sheet } from '../../problem/problem.ts';
import type { Run } from '../../run/run.ts';
import type { SearchContext } from './context.ts';
import { shorten } from './shorten.ts';

/** In an order of up to so many parts, any of them may move to make the last sheet shorter. */
export const FEW_PARTS = 180;

/**
 * Shortens the last sheet of the best plan by separation, and the one before it if it empties. Every second process
 * starts from where trading ended instead.
 */
export async function shortenTail(context: SearchContext, run: Run): Promise<void> {
  const { problem } = context;
  const start = (run.team.place % 2 && context.lastTraded) || context.best;
  const few = partCount(start) <= FEW_PARTS;
  const joins = ({ count, region }: Sheet) => few && count === 1 && !problem.regions[region].roll;
  for (let line = inLine(problem, few ? unrepeated(problem, start) : start); line.length && !run.over();) {
    const tail = line.at(-1)!;
    const others = [...line.slice(0, -1), { ...tail, count: tail.count - 1 }].filter(({ count }) => count);
    const rest = others.filter((sheet) => !joins(sheet));
    let emptied: Nesting = [];
    const found = (sheets: Nesting) => {
      context.offer([...rest, ...sheets]);
      if (!sheets.at(-1)!.poses.length) emptied = [...rest, ...sheets];
    };
    await shorten(context, run.rest(), [...others.filter(joins), { ...tail, count: 1 }], {
      found,
      alone: !others.length,
    });
    line = inLine(problem, emptied);
  }
}
