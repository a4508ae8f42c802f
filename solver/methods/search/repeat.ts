import { sumOf } from '../../numeric/sum.ts';
import { completed, fillSheets, ledgerAfter } from '../../plan/nest-with.ts';
import type { Nesting, Sheet } from '../../problem/problem.ts';
import type { Run } from '../../run/run.ts';
import type { SearchContext } from './context.ts';
import { Market } from './market.ts';

/** So many layouts in a batch. Few layouts get more trades each. */
const LAYOUTS = 2;
/** A batch starts with this share of the sheets that are left; the rest is its pool, in whole lots. */
const BODY = 0.8;
/** Whole lots of the order must be enough for so many times what first fit lays on the batch, since trades lay more. */
const SUPPLY = 1.1;
/** So few parts get so many trades each that they can afford this much more heat. */
const WARMTH = 1.3;
/** Its share of the time that is left. */
const BATCH_TIME = 0.75;
/** The plan so far goes out this many times in the first batch. */
const PLANS = 4;

/** A few layouts, each repeated as often as the others, for most of what `kept` leaves of the order. */
function batchAfter({ problem, packer }: SearchContext, kept: Nesting): Nesting {
  const { wanted, spare } = ledgerAfter(problem, kept);
  const fitted = sumOf(fillSheets(problem, packer, wanted, spare), ({ count }) => count);
  const sheets = BODY * fitted;
  const supplyFor = (times: number) => sumOf(problem.shapes, ({ area }, i) => area * Math.floor(wanted[i] / times));
  let times = Math.max(2, Math.floor(sheets / LAYOUTS + 0.3));
  while (times > 2 && supplyFor(times) < (SUPPLY * LAYOUTS * supplyFor(1)) / fitted) times--;
  const [order, onHand] = [wanted, spare].map((counts) => counts.map((count) => Math.floor(count / times)));
  return fillSheets(problem, packer, order, onHand)
    .flatMap((sheet) => Array<Sheet>(sheet.count).fill({ ...sheet, count: times }))
    .slice(0, Math.min(LAYOUTS, Math.floor(sheets / times + 0.2)));
}

/**
 * Cuts most of what `kept` leaves of an order from a few repeated layouts. They trade with the rest of the order, in
 * lots. What remains then gets a smaller batch of the same kind.
 */
export async function repeatLayouts(context: SearchContext, run: Run, kept: Nesting): Promise<void> {
  const { problem, packer } = context;
  const market = new Market(context, run.options.seed);
  [market.kept, market.sheets] = [kept, batchAfter(context, kept)];
  const plan = () => completed(problem, packer, [...market.kept, ...market.sheets]);
  for (let plans = 1; market.sheets.length;) {
    const batch = run.rest().slice(BATCH_TIME);
    for (let progress = 0; progress < 1 && market.pool.some(Boolean);) {
      progress = await market.round(batch, progress, WARMTH);
      if (plans >= PLANS || progress * PLANS < plans) continue;
      plans++;
      await context.publishTogether(plan());
    }
    market.kept = [...market.kept, ...market.sheets];
    market.sheets = batchAfter(context, market.kept);
  }
  context.offer(plan());
}
