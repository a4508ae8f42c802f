import { profileArea } from '../cad/geometry/contour.ts';
import type { Job, Part } from '../cad/model/job.ts';
import { partQuantity } from '../cad/model/part.ts';
import { isRoll, stockProfile } from '../cad/model/stock.ts';

/** To check a plan and write its DXF and SVG, on a modest computer. */
const SECONDS_A_VERTEX = 5e-6;
/** A large order repeats a few layouts, and each is written once. */
const USUAL_LAYOUTS = 3;
/** Writing that takes less than this is not worth a shorter search. */
const UNNOTICED_SECONDS = 0.5;

/** A guess at how long the files of a plan will take to write, which matters at many thousand parts on a sheet. */
export function writingSeconds({ parts, stock, goal }: Job): number {
  const total = (of: (part: Part) => number) =>
    parts.reduce((sum, part) => sum + of(part) * (part.quantity === 'unlimited' ? 1 : part.quantity), 0);
  const vertices = total(({ outline, holes }) => holes.reduce((sum, hole) => sum + hole.length, outline.length));
  const rooms = stock.map((one) => (isRoll(one) ? Infinity : profileArea(stockProfile(one)))).sort((a, b) => b - a);
  const endless = goal === 'kits' || parts.some((part) => partQuantity(part) === Infinity);
  const room = goal === 'sheets' ? USUAL_LAYOUTS * rooms[0] : rooms.slice(0, USUAL_LAYOUTS).reduce((a, b) => a + b);
  const orders = Math.min(endless && room < Infinity ? Infinity : 1, (0.8 * room) / total(profileArea));
  return Math.max(0, orders * vertices * SECONDS_A_VERTEX - UNNOTICED_SECONDS) || 0;
}
