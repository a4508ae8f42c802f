import { cornerCount } from '../../../cad/geometry/ring.ts';
import { sumOf } from '../../numeric/sum.ts';
import { dealTasks } from '../../run/deal.ts';
import type { Run } from '../../run/run.ts';
import type { SearchContext } from './context.ts';
import { sketcher } from './sketches.ts';

/** Checking a plan takes as long as sketching so many corners: for each corner of a shape, and for each part laid. */
const CHECKING = { aCorner: 0.4, aPart: 2 };
/** Kept waiting for longer than so many corners take, the others might give the checking process up as hung. */
const LONGEST_WAIT = 12_000;

function timedOffer({ first }: SearchContext, run: Run): { published: boolean; took: number } {
  const before = run.progress();
  return { published: run.offer(first), took: run.progress() - before };
}

/**
 * Publishes first fit's plan, and returns the share of the run that checking it took. If the search `willTrade`, only one
 * process checks it, waiting for no other, and the rest sketch the shapes meanwhile.
 */
export async function publishFirst(context: SearchContext, run: Run, willTrade: boolean): Promise<number> {
  const { problem, first } = context;
  const corners = problem.shapes.map(cornerCount);
  const checking = CHECKING.aCorner * sumOf(corners) + CHECKING.aPart * sumOf(first, ({ poses }) => poses.length);
  if (!willTrade || run.team.size === 1 || checking > sumOf(corners) + LONGEST_WAIT)
    return timedOffer(context, run).took;
  const mine = dealTasks([...corners, checking], run.team);
  const check = mine.includes(corners.length) ? timedOffer(context, run) : undefined;
  const sketch = sketcher(problem);
  const sketches = mine.flatMap((task) => (task < corners.length && !run.over() ? [sketch(task)] : []));
  const news = await run.team.meet({ check, sketches });
  context.sketches = news.flatMap((each) => each.sketches);
  const checked = news.find((each) => each.check?.published)?.check;
  if (!checked) return timedOffer(context, run).took;
  run.adopt(first);
  return checked.took;
}
