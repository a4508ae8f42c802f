import { boxOf } from '../../../../cad/geometry/box.ts';
import { ringContains, turn } from '../../../../cad/geometry/ring.ts';
import { cosSin } from '../../../../cad/geometry/transform.ts';
import type { Ring } from '../../../../cad/geometry/types.ts';
import { meetsBox } from './carve.ts';
import type { Edge, Side } from './sides.ts';

/** Whether any wall crosses the ring or lies inside it. */
export function blocked(walls: readonly Edge[], ring: Ring): boolean {
  const box = boxOf(ring);
  for (const wall of walls) {
    if (!meetsBox(wall, box)) continue;
    const { from, to } = wall;
    let a = ring[ring.length - 1];
    let aLeft = turn(from, to, a) > 0;
    for (const b of ring) {
      const bLeft = turn(from, to, b) > 0;
      if (aLeft !== bLeft && turn(a, b, from) > 0 !== turn(a, b, to) > 0) return true;
      a = b;
      aLeft = bLeft;
    }
    if (ringContains(ring, from)) return true;
  }
  return false;
}

/** The length along which an outline lies against the walls. */
export function sharedLength(walls: readonly Edge[], outline: readonly Side[], tolerance: number): number {
  let shared = 0;
  for (const { from, heading, length } of outline) {
    for (const wall of walls) {
      const apart = Math.abs(wall.heading - heading);
      if (apart > 0.1 && apart < 359.9) continue;
      const [dx, dy] = cosSin(heading);
      const [x, y] = [wall.from[0] - from[0], wall.from[1] - from[1]];
      if (Math.abs(x * dy - y * dx) > tolerance) continue;
      const end = (wall.to[0] - from[0]) * dx + (wall.to[1] - from[1]) * dy;
      shared += Math.max(0, Math.min(length, end) - Math.max(0, x * dx + y * dy));
    }
  }
  return shared;
}
