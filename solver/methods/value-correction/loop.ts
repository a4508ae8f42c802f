import { boxOf } from '../../../cad/geometry/box.ts';
import { distance, ringArea } from '../../../cad/geometry/ring.ts';
import type { Box, Point, Ring } from '../../../cad/geometry/types.ts';

/** The paper's part 0. */
export const STOCK_EDGE = -1;

/** A ring with waste on its left: round a pocket if its area is positive, else round an island in one. */
export interface Loop {
  ring: Ring;
  /** The shape, or the stock's edge, that forms the side from each point to the next. */
  owners: number[];
  area: number;
  box: Box;
}

export const loopOf = (ring: Ring, owners: number[]): Loop => ({
  ring,
  owners,
  area: ringArea(ring),
  box: boxOf(ring),
});

export const plainLoop = (ring: Ring, owner: number): Loop =>
  loopOf(
    ring,
    ring.map(() => owner),
  );

/** The loop's length, each side counted by the weight of its owner. */
export function perimeter({ ring, owners }: Loop, weight: (owner: number) => number = () => 1): number {
  let sum = 0;
  for (let i = 0; i < ring.length; i++) sum += weight(owners[i]) * distance(ring[i], ring[(i + 1) % ring.length]);
  return sum;
}

/** What lies short of x = `end`, where the stock is taken to be cut off. */
export function cutOff({ ring, owners }: Loop, end: number): Loop {
  const kept: Ring = [];
  const keptOwners: number[] = [];
  const add = (point: Point, owner: number) => {
    kept.push(point);
    keptOwners.push(owner);
  };
  ring.forEach((from, i) => {
    const to = ring[(i + 1) % ring.length];
    if (from[0] <= end) add(from, owners[i]);
    if (from[0] <= end === to[0] <= end) return;
    const y = from[1] + ((to[1] - from[1]) * (end - from[0])) / (to[0] - from[0]);
    add([end, y], from[0] <= end ? STOCK_EDGE : owners[i]);
  });
  return loopOf(kept, keptOwners);
}
