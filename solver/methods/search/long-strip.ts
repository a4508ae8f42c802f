import { sheetEnd } from '../../goals/score.ts';
import type { Run } from '../../run/run.ts';
import type { Nesting, Pose, Sheet } from '../../shapes/problem.ts';
import { shorten } from './shorten.ts';
import type { Workshop } from './workshop.ts';

/** About as many parts as the search handles well in seconds. */
const PORTION = 100;

/** A long roll as one stretch repeated and a stretch for the rest, each short enough to search. */
export async function shortenInPortions(shop: Workshop, run: Run, roll: Sheet): Promise<void> {
  const { problem, packer } = shop;
  const region = problem.regions[roll.region];
  const lengthOf = (poses: Pose[]) => sheetEnd(problem, { region: roll.region, poses }) - region.box.minX;
  // A stretch should be a few parts long, or its two straight ends waste more than the search gains.
  const times = Math.floor(
    Math.min(roll.poses.length / PORTION, lengthOf(roll.poses) / (6 * shop.yard.catalogue.unit)),
  );
  const portion = problem.shapes.map(({ quantity }) => Math.floor(quantity / times));
  const rest = problem.shapes.map(({ quantity }, i) => quantity - times * portion[i]);
  const total = (counts: number[]) => counts.reduce((sum, count) => sum + count);
  if (times < 2 || !region.rectangular || total(rest) > roll.poses.length / 3) return;

  const stretches = [portion, rest].map((wanted) => packer(region, wanted));
  const joined = (k: number, [{ poses }]: Nesting): Nesting => {
    stretches[k] = poses;
    const pitch = lengthOf(stretches[0]);
    const copies = Array.from({ length: times + 1 }, (_, n) =>
      stretches[n < times ? 0 : 1].map((pose) => ({ ...pose, x: pose.x + n * pitch })),
    );
    return [{ ...roll, poses: copies.flat() }];
  };
  for (const [k, share] of [
    [1, 0.2],
    [0, 1],
  ]) {
    if (!stretches[k].length) continue;
    const slice = run.rest().slice(share);
    await shorten(shop, slice, [{ ...roll, poses: stretches[k] }], { whole: (sheets) => joined(k, sheets) });
  }
}
