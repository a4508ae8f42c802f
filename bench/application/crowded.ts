import { circleContour } from '../../cad/geometry/contour.ts';
import type { Contour } from '../../cad/geometry/types.ts';
import type { Job, Part } from '../../cad/model/job.ts';
import type { Plan } from '../../cad/model/plan.ts';

const KINDS = 10;
const VERTICES = 100;

/** One 3000 × 1500 sheet with `count` toothed discs in a grid, each of 100 vertices and a hole, at many angles. */
export function crowdedSheet(count: number): { job: Job; plan: Plan } {
  const rows = Math.ceil(Math.sqrt(count / 2));
  const pitch = 1480 / rows;
  const radius = 0.42 * pitch;
  const parts = Array.from({ length: KINDS }, (_, kind): Part => {
    const outline: Contour = Array.from({ length: VERTICES }, (_, i) => {
      const angle = (2 * Math.PI * i) / VERTICES;
      const reach = radius * (0.9 + 0.1 * Math.cos((3 + kind) * angle));
      return [reach * Math.cos(angle), reach * Math.sin(angle)];
    });
    return {
      id: `disc-${kind}`,
      quantity: count / KINDS,
      rotations: 'free',
      mirror: false,
      outline,
      holes: [circleContour(0, 0, radius / 4)],
    };
  });
  const placements = Array.from({ length: count }, (_, i) => ({
    part: parts[i % KINDS].id,
    x: 10 + pitch * (Math.floor(i / rows) + 0.5),
    y: 10 + pitch * ((i % rows) + 0.5),
    angle: (i * 15) % 360,
    mirror: false,
  }));
  const stock = [{ id: 'sheet', length: 3000, width: 1500 }];
  return {
    job: { version: 1, name: `${count} discs`, goal: 'sheets', spacing: 1, margin: 5, parts, stock },
    plan: { version: 1, method: 'grid', seed: 0, layouts: [{ stock: 'sheet', count: 1, placements }], unplaced: [] },
  };
}
