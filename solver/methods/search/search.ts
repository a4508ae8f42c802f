import { nestWith } from '../../goals/nest-with.ts';
import { shortfall } from '../../goals/score.ts';
import type { Method, Run } from '../../run/run.ts';
import { addKits, fillUp } from './fill-up.ts';
import { shortenInPortions } from './long-strip.ts';
import { searchSheets } from './sheets.ts';
import { Workshop } from './workshop.ts';

/** With more parts than this on a roll, repeating a stretch is tried first. */
const LONG_STRIP = 300;

/** Improves the best plan that the workshop knows, by whatever steps its goal calls for. */
export async function improve(shop: Workshop, run: Run): Promise<void> {
  const { problem } = shop;
  const rest = () => run.slice(1 - run.progress());
  const incomplete = () => shortfall(problem, shop.best).some(Boolean);
  if (problem.goal === 'kits') return addKits(shop, run);
  if (incomplete())
    await fillUp(
      shop,
      run,
      problem.shapes.map((shape) => shape.quantity),
    );
  if (incomplete() || problem.goal === 'fill' || !shop.best.length) return;
  const [first, ...others] = shop.best;
  if (!others.length && problem.regions[first.region].roll && first.count === 1 && first.poses.length > LONG_STRIP) {
    await shortenInPortions(shop, run.slice(first.poses.length > 4 * LONG_STRIP ? 0.95 : 0.6), first);
  }
  await searchSheets(shop, rest());
}

/** Overlap minimisation under guided local search, from a first fit. */
export const search: Method = async (problem, run) => {
  const shop = new Workshop(problem, run);
  run.offer(nestWith(problem, shop.packer, run.over));
  await improve(shop, run);
  shop.flush();
};
