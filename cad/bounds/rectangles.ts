import { boxOf, boxSize } from '../geometry/box.ts';
import { flatten } from '../geometry/contour.ts';
import { polygonContains } from '../geometry/ring.ts';
import type { Polygon, Profile } from '../geometry/types.ts';

export type Size = [length: number, width: number];

const MOST_LINES = 14;
const MOST_RECTANGLES = 6;
/** A rectangle below this share of the part's box is left with the triangles. */
const LEAST_SHARE = 0.02;

/** Grid lines through the corners, and halfway between them for the sake of slanted edges. */
function linesThrough(values: number[]): number[] {
  const corners = [...new Set(values)].sort((a, b) => a - b);
  const [low, high] = [corners[0], corners[corners.length - 1]];
  if (corners.length > MOST_LINES)
    return Array.from({ length: MOST_LINES + 1 }, (_, i) => low + ((high - low) * i) / MOST_LINES);
  return corners.flatMap((value, i) => (i ? [(corners[i - 1] + value) / 2, value] : [value]));
}

function cellsInside(polygon: Polygon, xs: number[], ys: number[]): boolean[][] {
  const within = (lines: number[], i: number) => [0.01, 0.5, 0.99].map((t) => lines[i] + t * (lines[i + 1] - lines[i]));
  return ys
    .slice(1)
    .map((_, row) =>
      xs
        .slice(1)
        .map((_, column) =>
          within(xs, column).every((x) => within(ys, row).every((y) => polygonContains(polygon, [x, y]))),
        ),
    );
}

function largestBlock(cells: boolean[][], xs: number[], ys: number[]) {
  let best = { area: 0, bottom: 0, top: 0, left: 0, right: 0 };
  for (let bottom = 0; bottom < cells.length; bottom++) {
    const open = [...cells[bottom]];
    for (let top = bottom + 1; top <= cells.length; top++) {
      for (let left = 0, right = 1; right <= open.length; right++) {
        open[right - 1] &&= cells[top - 1][right - 1];
        if (!open[right - 1]) left = right;
        const area = (xs[right] - xs[left]) * (ys[top] - ys[bottom]);
        if (area > best.area) best = { area, bottom, top, left, right };
      }
    }
  }
  return best;
}

/** Takes the largest upright rectangle out of a part, again and again (Akbulut 2012, section 4.1). */
export function rectanglesIn(profile: Profile): Size[] {
  const fine = boxSize(boxOf(profile.outline)) / 200;
  const polygon = { outline: flatten(profile.outline, fine), holes: profile.holes.map((hole) => flatten(hole, fine)) };
  const [xs, ys] = [0, 1].map((axis) =>
    linesThrough([polygon.outline, ...polygon.holes].flat().map((point) => point[axis])),
  );
  const cells = cellsInside(polygon, xs, ys);
  const least = LEAST_SHARE * (xs[xs.length - 1] - xs[0]) * (ys[ys.length - 1] - ys[0]);
  const sizes: Size[] = [];
  while (sizes.length < MOST_RECTANGLES) {
    const { area, bottom, top, left, right } = largestBlock(cells, xs, ys);
    if (area <= least) break;
    sizes.push([xs[right] - xs[left], ys[top] - ys[bottom]]);
    for (let row = bottom; row < top; row++) cells[row].fill(false, left, right);
  }
  return sizes;
}
