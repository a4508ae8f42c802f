import { contourBox } from '../geometry/contour.ts';
import { transformProfile } from '../geometry/transform.ts';
import type { Profile } from '../geometry/types.ts';
import type { Job, Part, Stock } from '../model/job.ts';
import type { Layout, Placement } from '../model/plan.ts';
import { isRoll, stockProfile } from '../model/stock.ts';

export interface PlacedPart {
  part: Part;
  placement: Placement;
  /** In the sheet's coordinates. */
  profile: Profile;
}

export function placedParts(job: Job, layout: Layout): PlacedPart[] {
  const parts = new Map(job.parts.map((part) => [part.id, part]));
  return layout.placements.map((placement) => {
    const part = parts.get(placement.part)!;
    return { part, placement, profile: transformProfile(part, placement) };
  });
}

export const stockOf = (job: Job, layout: Layout): Stock => job.stock.find(({ id }) => id === layout.stock)!;

/** The plate on the table. A roll ends a margin past its last part. */
export function sheetProfile(job: Job, layout: Layout): Profile {
  const stock = stockOf(job, layout);
  if (!isRoll(stock)) return stockProfile(stock);
  const end = placedParts(job, layout).reduce((x, { profile }) => Math.max(x, contourBox(profile.outline).maxX), 0);
  return stockProfile(stock, end + job.margin);
}
