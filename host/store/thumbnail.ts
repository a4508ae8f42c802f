import { boxLength, boxSize, boxWidth, joinBoxes } from '../../cad/geometry/box.ts';
import { tidyRing } from '../../cad/geometry/clip.ts';
import { contourBox, flatten } from '../../cad/geometry/contour.ts';
import { pointMapper, shift, transformContour } from '../../cad/geometry/transform.ts';
import type { Profile, Ring, Transform } from '../../cad/geometry/types.ts';
import type { Job } from '../../cad/model/job.ts';
import type { Placement, Plan } from '../../cad/model/plan.ts';
import { isRoll, stockProfile } from '../../cad/model/stock.ts';
import type { Thumbnail } from '../api/records.ts';

const PIXELS = 320;
const LOOSE_PARTS = 6;

/** A job without a plan shows its first few parts, in two rows. */
function loosePlacements({ parts }: Job): Placement[] {
  const boxes = parts.slice(0, LOOSE_PARTS).map((part) => contourBox(part.outline));
  const cell = 1.15 * Math.max(...boxes.map(boxSize));
  return boxes.map((box, i) => ({
    part: parts[i].id,
    ...shift((i % 3) * cell - (box.minX + box.maxX) / 2, -Math.floor(i / 3) * cell - (box.minY + box.maxY) / 2),
  }));
}

/** A small picture of the plan's first layout, on a grid of whole pixels. */
export function thumbnailOf(job: Job, plan: Plan | null): Thumbnail | null {
  const layout = plan?.layouts[0];
  const stock = job.stock.find(({ id }) => id === layout?.stock);
  const byPart = new Map<string, Placement[]>(job.parts.map(({ id }) => [id, []]));
  for (const placement of layout?.placements ?? loosePlacements(job)) byPart.get(placement.part)?.push(placement);
  const placedBox = () =>
    joinBoxes(
      job.parts.flatMap(({ id, outline }) => byPart.get(id)!.map((at) => contourBox(transformContour(outline, at)))),
    );
  const sheet = stock && stockProfile(stock, isRoll(stock) ? Math.max(1, placedBox().maxX + job.margin) : 0);
  const box = sheet ? contourBox(sheet.outline) : placedBox();
  if (!(boxSize(box) > 0)) return null;

  const pixel = boxSize(box) / PIXELS;
  const trace = (ring: Ring, at: Transform) => {
    const points = ring.map(pointMapper(at)).map(([x, y]) => [(x - box.minX) / pixel, (box.maxY - y) / pixel]);
    const steps = points.map((point, i) => point.map((v, k) => Math.round(v) - (i && Math.round(points[i - 1][k]))));
    const lines = steps.slice(1).filter(([dx, dy]) => dx || dy);
    return lines.length ? `M${steps[0].join(' ')}l${lines.flat().join(' ')}z`.replaceAll(' -', '-') : '';
  };
  const draw = ({ outline, holes }: Profile, places: Transform[]) => {
    const seen = [outline, ...holes.filter((hole) => boxSize(contourBox(hole)) > 3 * pixel)];
    const rings = seen.map((path) => tidyRing(flatten(path, pixel / 2), pixel / 8)).filter((ring) => ring.length > 1);
    return places.flatMap((at) => rings.map((ring) => trace(ring, at))).join('');
  };
  return {
    width: Math.ceil(boxLength(box) / pixel),
    height: Math.ceil(boxWidth(box) / pixel),
    stock: sheet ? draw(sheet, [shift(0, 0)]) : '',
    parts: job.parts.map((part) => (byPart.get(part.id)!.length ? draw(part, byPart.get(part.id)!) : '')),
  };
}
