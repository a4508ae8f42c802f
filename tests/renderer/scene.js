import { boxRing } from '../../cad/geometry/box.ts';
import { circleContour } from '../../cad/geometry/contour.ts';

export const rectangle = (minX, minY, maxX, maxY) => boxRing({ minX, minY, maxX, maxY });
export const placed = (part, x, y, angle = 0) => ({ part, x, y, angle, mirror: false });

/** Two plates, a ring and a bracket, far apart on a 1000 × 500 sheet. */
export function smallScene(changes = {}) {
  const rules = { quantity: 1, rotations: 'free', mirror: false, holes: [] };
  const bracket = [[0, 0], [120, 0], [120, 30], [50, 30, -0.4142], [30, 50], [30, 90], [0, 90]]; // prettier-ignore
  const parts = [
    { ...rules, id: 'plate', quantity: 2, outline: rectangle(0, 0, 100, 60) },
    { ...rules, id: 'ring', outline: circleContour(0, 0, 100), holes: [circleContour(0, 0, 75)] },
    { ...rules, id: 'bracket', rotations: [0, 180], outline: bracket },
  ];
  const stock = [{ id: 'sheet', length: 1000, width: 500 }];
  const placements = [
    placed('plate', 100, 100),
    placed('plate', 400, 100),
    placed('ring', 800, 300),
    placed('bracket', 200, 300),
  ];
  return {
    job: { version: 1, name: 'Small', goal: 'sheets', spacing: 4, margin: 10, parts, stock, ...changes },
    plan: { version: 1, method: 'auto', seed: 1, layouts: [{ stock: 'sheet', count: 1, placements }], unplaced: [] },
  };
}
