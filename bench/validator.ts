// The validator's processor time on one sheet of 20,000 parts: repeating one pose, and each at an angle of its own.
import { circleContour } from '../cad/geometry/contour.ts';
import type { Contour } from '../cad/geometry/types.ts';
import { parseJob, parsePlan } from '../cad/model/schema.ts';
import { validate } from '../cad/validate/validate.ts';
import { seededRandom } from '../solver/run/random.ts';

const [COLUMNS, ROWS, RADIUS] = [200, 100, 10];
const random = seededRandom(1);
/** Twelve corners on a circle, with every other edge an arc of it. */
const outline: Contour = Array.from({ length: 12 }, (_, i) => [
  RADIUS * Math.cos((i * Math.PI) / 6),
  RADIUS * Math.sin((i * Math.PI) / 6),
  i % 2 ? Math.tan(Math.PI / 24) : -0.3,
]);

for (const spacing of [0, 2]) {
  for (const turned of [false, true]) {
    const pitch = 2 * RADIUS + spacing;
    const parts = [{ id: 'cog', quantity: COLUMNS * ROWS, outline, holes: [circleContour(0, 0, 3)] }];
    const job = parseJob({ spacing, parts, stock: [{ id: 'sheet', length: 5000, width: 5000 }] }, 'generated');
    // Staggered rows, so that each part has six neighbours at exactly the spacing.
    const placements = Array.from({ length: COLUMNS * ROWS }, (_, i) => {
      const row = Math.floor(i / COLUMNS);
      const [x, y] = [RADIUS + pitch * ((i % COLUMNS) + (row % 2) / 2), RADIUS + (pitch * row * Math.sqrt(3)) / 2];
      return { part: 'cog', x, y, angle: turned ? random.between(0, 360) : 0 };
    });
    const plan = parsePlan({ layouts: [{ stock: 'sheet', placements }] }, 'generated');
    const started = process.cpuUsage();
    const faults = validate(job, plan).length;
    const took = process.cpuUsage(started).user / 1000;
    console.log(
      `gap ${spacing} mm, ${turned ? 'every angle different' : 'one angle'}: ${took.toFixed(0)} ms, ${faults} faults`,
    );
  }
}
