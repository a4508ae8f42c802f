import { nestWith } from '../../plan/nest-with.ts';
import { partCount } from '../../plan/score.ts';
import type { Method, Run } from '../../run/run.ts';
import { runStages, type Stage } from '../../run/stages.ts';
import { SearchContext } from './context.ts';
import { addKits, fillOrder, tradeToFill } from './fill-up.ts';
import { publishFirst } from './first-plan.ts';
import { settleHardFirst } from './hard-first.ts';
import { searchOrder } from './order.ts';
import { CROWD, repeatStretch } from './stretches.ts';
import { FEW_PARTS, shortenTail } from './tail.ts';
import { varyStart } from './vary-start.ts';

/** Up to so many parts on one piece of stock, separation alone does better than trading. */
const STRIP_PARTS = 150;
/** Up to so many parts on stock that is too short for the order, exchanges do as well as trading. */
const FILL_PARTS = 60;

/** A plan that comes so long after the time is up is still taken: the host waits a second. */
const LATE_SECONDS = 0.3;

const kits = ({ problem }: SearchContext) => problem.goal === 'kits';
const placesAll = ({ problem }: SearchContext) => problem.goal === 'sheets' || problem.goal === 'strip';
const incomplete = (job: SearchContext) => !kits(job) && job.lacks(job.best);
const mayShorten = (job: SearchContext) => placesAll(job) && !incomplete(job);
const severalSheets = ({ first }: SearchContext) => first.length > 1 || first[0]?.count > 1;
const isOrder = (job: SearchContext) =>
  placesAll(job) && (severalSheets(job) || partCount(job.first) > STRIP_PARTS || job.problem.regions.length > 1);
// Separation then reaches only the last sheet, and soon has the little slack that trading leaves there.
const isLargeOrder = (job: SearchContext) => severalSheets(job) && partCount(job.first) > FEW_PARTS;
// Every process must decide alike whether to trade, so this goes by first fit's plan.
const manyToFill = (job: SearchContext) => !kits(job) && partCount(job.first) > FILL_PARTS && job.lacks(job.first);
const crowdedRoll = ({ problem, first }: SearchContext) =>
  first.some(({ poses, region }) => poses.length > CROWD && problem.regions[region].roll);

export const SEARCH_STAGES: Stage<SearchContext>[] = [
  { name: 'varied first fits', when: (job) => !kits(job) && !isOrder(job), share: 0.03, work: varyStart },
  { name: 'one kit more', when: kits, share: 1, work: addKits },
  { name: 'trade to fill', when: manyToFill, share: 1, work: tradeToFill },
  { name: 'fill up', when: incomplete, share: 1, work: fillOrder },
  { name: 'repeat a stretch', when: (job) => mayShorten(job) && crowdedRoll(job), share: 0.5, work: repeatStretch },
  { name: 'hard parts first', when: (job) => mayShorten(job) && severalSheets(job), share: 0.6, work: settleHardFirst },
  {
    name: 'trade',
    when: (job) => mayShorten(job) && isOrder(job) && !isLargeOrder(job),
    share: 0.94,
    work: searchOrder,
  },
  { name: 'trade for longer', when: (job) => mayShorten(job) && isLargeOrder(job), share: 0.98, work: searchOrder },
  { name: 'shorten', when: mayShorten, share: 1, work: shortenTail },
];

/** Runs a schedule from a first fit. */
export async function fromFirstFit(context: SearchContext, run: Run, stages: Stage<SearchContext>[]): Promise<void> {
  context.first = nestWith(context.problem, context.packer, run.over);
  const checking = await publishFirst(context, run, isOrder(context) || manyToFill(context));
  // The last plan takes about as long to check as the first, and is lost if it comes much too late.
  const closing = Math.max(0, checking - LATE_SECONDS / run.length());
  await runStages(stages, context, run.slice(1 - run.progress() - closing));
  context.flush();
}

/** Trading between sheets and a pool, and overlap minimisation under guided local search. */
export const search: Method = (problem, run) => fromFirstFit(new SearchContext(problem, run), run, SEARCH_STAGES);
