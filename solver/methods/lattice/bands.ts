import { boxWidth } from '../../../cad/geometry/box.ts';
import { sumOf } from '../../numeric/sum.ts';
import type { Packer } from '../../place/packer.ts';
import type { Pose, Problem, Region } from '../../problem/problem.ts';
import { lay } from './lay.ts';
import type { Pattern } from './pattern.ts';
import { Remainder } from './remainder.ts';
import { shapePatterns } from './shape-patterns.ts';

/** Shapes that share a lattice, and the patterns to choose from. Those are only made if they are needed. */
export interface Band {
  shapes: number[];
  patterns(): readonly Pattern[];
}

/** An effort that takes some milliseconds. */
export const QUICK = 50_000;
export const THOROUGH = 10 * QUICK;

export const bandOf = (problem: Problem, shape: number): Band => ({
  shapes: [shape],
  patterns: () => shapePatterns(problem, shape),
});

/**
 * The best lattice of one shape, alone or paired with its half-turn, on a region: the most parts, or the `wanted` parts
 * in the least length. Grids and blocks of rectangles are exact. It leaves the ragged border empty.
 */
export function latticeLayout(problem: Problem, region: Region, shape: number, wanted = Infinity): Pose[] {
  if (!region.area || wanted <= 0) return [];
  const { shapes } = problem;
  const order = { shapes, wanted: shapes.map(() => wanted), effort: QUICK };
  return lay(new Remainder(problem, region), shapePatterns(problem, shape), order);
}

/** Lays one lattice after another from the left. Shapes too few to make up a column are left out. */
export function bandPacker(problem: Problem, bands: readonly Band[], effort: number, over = () => false): Packer {
  const { shapes } = problem;
  return (region, wanted) => {
    let poses: Pose[] = [];
    let room: Remainder | undefined;
    for (const band of region.area ? bands : []) {
      const area = sumOf(band.shapes, (i) => wanted[i] * shapes[i].area);
      const size = Math.sqrt(Math.max(...band.shapes.map((i) => shapes[i].area)));
      if (area < 0.7 * size * boxWidth(region.box) || band.shapes.every((i) => wanted[i] < 2) || over()) continue;
      room ??= new Remainder(problem, region, poses);
      if (region.box.maxX - room.front < size / 4) break;
      const laid = lay(room, band.patterns(), { shapes, wanted, effort: effort / bands.length });
      if (laid.length) [poses, room] = [poses.concat(laid), undefined];
    }
    return poses;
  };
}
