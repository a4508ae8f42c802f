import { ringContains } from '../../../../cad/geometry/ring.ts';
import type { Point } from '../../../../cad/geometry/types.ts';
import { loopArea, ringOf, type Loop, type Side } from './sides.ts';

/** One connected stretch of free stock. */
export interface Pocket {
  /** Its edge, then its islands. */
  loops: Loop[];
  walls: Side[];
  area: number;
}

/** Sorts loops into pockets, the smallest first. Those no larger than `crumb` are dropped. */
export function pocketsOf(loops: readonly Loop[], crumb = 0): Pocket[] {
  const measured = loops.map((loop) => ({ loop, area: loopArea(loop) })).sort((a, b) => a.area - b.area);
  const pockets = measured
    .filter(({ area }) => area > 0)
    .map(({ loop, area }) => ({ loops: [loop], walls: loop, area }));
  const edges = measured[0]?.area < 0 ? pockets.map(({ walls, area }) => ({ ring: ringOf(walls), area })) : [];
  for (const { loop, area } of measured.filter(({ area }) => area < 0)) {
    const { from, to } = loop[0];
    const probe: Point = [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2];
    const around = pockets[edges.findIndex((edge) => edge.area > -area && ringContains(edge.ring, probe))];
    if (!around) continue;
    around.loops.push(loop);
    around.area += area;
  }
  for (const pocket of pockets) if (pocket.loops.length > 1) pocket.walls = pocket.loops.flat();
  return pockets.filter(({ area }) => area > crumb).sort(bySize);
}

export const bySize = (a: Pocket, b: Pocket): number => a.area - b.area;

export const totalArea = (pockets: readonly Pocket[]): number => pockets.reduce((sum, { area }) => sum + area, 0);
