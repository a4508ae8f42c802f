import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DXF_VERSIONS, exportPlan } from '../../cad/export/index.ts';
import { circleContour, profileArea, profilePerimeter } from '../../cad/geometry/contour.ts';
import { blockingProblems, importDrawing } from '../../cad/import/index.ts';
import { parseJob } from '../../cad/model/schema.ts';
import { seededRandom } from '../../solver/run/random.ts';

/** A star of lines and arcs, larger than any before it, with up to four holes and a bend. */
function randomPart(random, i) {
  const [count, size] = [6 + random.int(12), 100 * 1.4 ** i];
  const outline = Array.from({ length: count }, (_, k) => {
    const [angle, radius] = [(2 * Math.PI * k) / count, size * random.between(0.9, 1)];
    return [radius * Math.cos(angle), radius * Math.sin(angle), random.pick([0, random.between(-0.2, 0.3)])];
  });
  const holes = Array.from({ length: random.int(5) }, (_, k) => circleContour(20 * k - 30, 15, random.between(0.5, 9)));
  return {
    id: `part ${i}`,
    mirror: true,
    outline,
    holes,
    marks: [
      {
        layer: 'BEND',
        path: [
          [-40, 0],
          [40, 0],
        ],
      },
    ],
  };
}

const FORMATS = [...DXF_VERSIONS.map((dxfVersion) => ({ format: 'dxf', dxfVersion })), { format: 'svg' }];

test.each(FORMATS)('export as %o, then import, gives the same areas, holes and marks', async (options) => {
  const property = fc.asyncProperty(fc.nat(), async (seed) => {
    const random = seededRandom(seed);
    const parts = [2, 1, 0].map((i) => randomPart(random, i));
    const job = parseJob({ parts, stock: [{ id: 'sheet', length: 2000, width: 1000 }] }, 'job');
    const placed = ({ id }, i) => ({
      part: id,
      x: 400 + 600 * i,
      y: 500,
      angle: random.between(0, 360),
      mirror: random.next() < 0.5,
    });
    const plan = { layouts: [{ stock: 'sheet', count: 1, placements: parts.map(placed) }], unplaced: [] };
    const [{ name, content }] = (await exportPlan(job, plan, options)).files;
    const drawing = importDrawing(name, Buffer.from(content));
    expect(blockingProblems(drawing)).toEqual([]);
    expect(drawing.parts.map(({ holes, marks }) => [holes.length, marks.length])).toEqual(
      parts.map(({ holes }) => [holes.length, 1]),
    );
    drawing.parts.forEach((part, i) => {
      expect(Math.abs(profileArea(part) - profileArea(parts[i]))).toBeLessThan(1e-4 * profilePerimeter(part));
    });
  });
  await fc.assert(property, { seed: 3, numRuns: 25 });
});
