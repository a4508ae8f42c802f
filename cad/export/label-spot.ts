import { covers, partBody } from '../geometry/body.ts';
import { boxLength, boxSize, boxWidth } from '../geometry/box.ts';
import { distanceWithin } from '../geometry/edge-tree.ts';
import type { Point, Profile } from '../geometry/types.ts';
import TinyQueue from 'tinyqueue';

/** The point of the material that is about the farthest from every edge, and that distance. */
export function labelSpot(profile: Profile): { at: Point; room: number } {
  const body = partBody(profile);
  const box = body.tree;
  const cellAt = (x: number, y: number, half: number, within = Infinity) => {
    const at: Point = [x, y];
    const near = distanceWithin(body.tree, at, within);
    const room = covers(body, at) ? near : -near;
    return { at, half, room, hope: room + half * Math.SQRT2 };
  };
  let best = cellAt(box.minX + boxLength(box) / 2, box.minY + boxWidth(box) / 2, boxSize(box) / 2);
  const cells = new TinyQueue([best], (a, b) => b.hope - a.hope);
  for (let tries = 0; tries < 150 && cells.length; tries++) {
    const { at, half, room, hope } = cells.pop()!;
    if (hope < best.room * 1.1) break;
    for (const dx of [-half / 2, half / 2]) {
      for (const dy of [-half / 2, half / 2]) {
        const cell = cellAt(at[0] + dx, at[1] + dy, half / 2, Math.abs(room) + half);
        if (cell.room > best.room * (best.room > 0 ? 1.02 : 1)) best = cell;
        cells.push(cell);
      }
    }
  }
  return { at: best.at, room: Math.max(best.room, boxSize(box) / 200) };
}
