import { sumOf } from '../../numeric/sum.ts';
import { advance, frontOf, onCheaperStock, retreat } from '../../plan/front.ts';
import { unrepeated } from '../../plan/repeats.ts';
import { isBetter, partCount } from '../../plan/score.ts';
import type { Nesting } from '../../problem/problem.ts';
import type { Run } from '../../run/run.ts';
import type { SearchContext } from './context.ts';
import { cycleAt } from './cycles.ts';
import { Market } from './market.ts';

/** The pool at the start and at the end: a share of the order, but between so many parts' worth. A trade needs a choice. */
const POOL = { first: { share: 0.1, least: 36, most: 200 }, last: { share: 0.002, least: 0.6, most: 3 } };
/** However few the parts, the pool is no larger than this many times its usual share. */
const MOST_GROWTH = 3;
/** The pool falls from the one to the other by this power of the time: it stays large for long. */
const POOL_POWER = 1.8;
/** With more parts than this, the first pool is made smaller while packing it again would lose this share of the stock. */
const DAMAGE = { parts: 1000, share: 0.001 };
/** What is left of the pool may go this many typical parts' sizes back from the front. */
const REACH = 3;
/** Fewer parts than this get more trades each, and so can afford to stray further: by this power, up to so many times. */
const LEISURE = { parts: 800, power: 0.7, most: 4 };

/** The share of the stock that is held back, for each share of the run. */
function reserveOver({ separator, packer }: SearchContext, line: Nesting): (progress: number) => number {
  const { problem, catalogue } = separator;
  const parts = sumOf(line, ({ poses }) => poses.length);
  // A pool that cut deep into the repeated layouts would split them, at a set-up each.
  const distinct = problem.job.setUpCost ? line.length / sumOf(line, ({ count }) => count) : 1;
  const [most, last] = [POOL.first, POOL.last].map(
    (pool) =>
      distinct *
      Math.min(MOST_GROWTH * pool.share, pool.most / parts, Math.max(pool.share, pool.least / partCount(line))),
  );
  const front = frontOf(problem, line);
  const repacked = (reserve: number) =>
    frontOf(problem, advance(problem, packer, retreat(problem, line, front * (1 - reserve)), REACH * catalogue.unit));
  // A lattice is far denser than what first fit would make of its parts, so little of one is taken apart.
  let first = most;
  while (parts > DAMAGE.parts && first > 8 * last && repacked(first) > front * (1 + DAMAGE.share)) first /= 3;
  return (progress) => first * (last / first) ** (progress ** POOL_POWER);
}

/**
 * Nests an order on less stock than the best plan does. Again and again it draws the front back, which leaves a pool of
 * parts, lets the sheets trade with the pool, and packs what is left of it beyond the front. Every process of the run
 * takes part, and gets the same answer.
 */
export async function searchOrder(context: SearchContext, run: Run): Promise<void> {
  const market = new Market(context, run.options.seed);
  const { problem, catalogue } = context.separator;
  let best = await market.open(run);
  let line = unrepeated(problem, best);
  const parts = sumOf(line, ({ poses }) => poses.length);
  market.leisure = Math.min(LEISURE.most, Math.max(1, LEISURE.parts / parts) ** LEISURE.power);
  const reserveAt = reserveOver(context, line);
  // The best plan may be longer than the shortest, for its fewer set-ups.
  let least = frontOf(problem, line);
  for (let progress = 0; progress < 1 && line.length;) {
    const { until, depth } = cycleAt(progress, market.seconds);
    const front = least * (1 - depth * reserveAt(progress));
    market.sheets = onCheaperStock(problem, context.packer, retreat(problem, line, front));
    do progress = await market.round(run, progress);
    while (progress < until && market.pool.some(Boolean));

    const packer = context.firstFit({ lean: run.team.place ? run.random.next() : 1 });
    line = await market.agree(run, advance(problem, packer, market.sheets, REACH * catalogue.unit));
    if (isBetter(problem, line, best)) [best, least] = [line, frontOf(problem, line)];
    else if (line.length > best.length) least = Math.min(least, frontOf(problem, line));
    const sound = await market.report(best, progress);
    if (sound !== best) [line, best, least] = [sound, sound, frontOf(problem, sound)];
  }
  context.lastTraded = line;
}
