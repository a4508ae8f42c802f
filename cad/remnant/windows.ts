import { boxLength, boxOf, boxWidth } from '../geometry/box.ts';
import type { Box, Point } from '../geometry/types.ts';

const MOST_STEPS = 4;

const areaOf = (box: Box) => Math.max(0, boxLength(box)) * Math.max(0, boxWidth(box));

/** The bands between `used` and each side of the sheet, largest first. Each is parted off by one straight cut. */
export function bandsBeside(sheet: Box, used: Box): Box[] {
  return [
    { ...sheet, minX: used.maxX },
    { ...sheet, minY: used.maxY },
    { ...sheet, maxX: used.minX },
    { ...sheet, maxY: used.minY },
  ]
    .filter(areaOf)
    .sort((a, b) => areaOf(b) - areaOf(a));
}

/** The area that rectangles cover, each given by its size, when all start from one corner. */
function stairArea(sizes: Point[]): number {
  let [area, height] = [0, 0];
  for (const [x, y] of sizes.toSorted((a, b) => b[0] - a[0])) {
    area += x * Math.max(0, y - height);
    height = Math.max(height, y);
  }
  return area;
}

/** The sizes of the largest empty rectangles in a corner, given how far from it each obstacle starts. */
function emptySizes([length, width]: Point, obstacles: Point[]): Point[] {
  const sizes: Point[] = [];
  let height = width;
  for (const [x, y] of obstacles.toSorted((a, b) => a[0] - b[0])) {
    if (y >= height) continue;
    sizes.push([x, height]);
    height = y;
  }
  return [...sizes, [length, height]];
}

/** For each corner of the sheet, a few empty rectangles that make a staircase. No step is narrower than `least`. */
export function staircases(sheet: Box, parts: Box[], least: number): Box[][] {
  return [0, 1, 2, 3].map((corner) => {
    const [right, top] = [corner < 2, corner % 2 === 0];
    const [x, y] = [right ? sheet.maxX : sheet.minX, top ? sheet.maxY : sheet.minY];
    const obstacles = parts.map((box): Point => [
      right ? x - box.maxX : box.minX - x,
      top ? y - box.maxY : box.minY - y,
    ]);
    const sizes = emptySizes([boxLength(sheet), boxWidth(sheet)], obstacles).filter(
      (size) => Math.min(...size) >= least,
    );
    const steps: Point[] = [];
    while (steps.length < MOST_STEPS) {
      const areas = sizes.map((size) => stairArea([...steps, size]));
      const most = areas.reduce((a, b) => Math.max(a, b), 0);
      // A step must pay for its extra cut.
      if (most - stairArea(steps) < least * least) break;
      steps.push(sizes[areas.indexOf(most)]);
    }
    return steps.map(([dx, dy]) =>
      boxOf([
        [x, y],
        [right ? x - dx : x + dx, top ? y - dy : y + dy],
      ]),
    );
  });
}
