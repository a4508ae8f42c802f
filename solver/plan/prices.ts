import { polygonArea } from '../../cad/geometry/ring.ts';
import { sumOf } from '../numeric/sum.ts';
import { hullArea } from '../problem/derived.ts';
import type { Problem } from '../problem/problem.ts';

/** A shape is taken to need this share of its hollows, and a large one more than its area, by this power. */
const HOLLOWS = 0.5;
const SIZE_BIAS = 0.3;
/** For each trade a part: how fast a correction grows at most, and how fast it fades. */
const GROWTH = 0.014;
const FADING = 0.04;
/** Below this share of the order the pool is nearly placed, and corrections grow up to so many times faster. */
const LAST_PARTS = { share: 0.05, haste: 4.6 };

/**
 * What it is worth to have each shape on a sheet, in square millimetres. That is the room it takes, corrected by how
 * hard it proves to place: a shape that piles up in the pool grows dearer, and one that is always used up cheaper.
 */
export class Prices {
  /** The logarithm of each shape's correction. */
  premiums: number[];
  private readonly bases: readonly number[];
  private readonly fixed: boolean;
  private readonly order: readonly number[];

  /** `unit` is the size of a typical part. Where parts have `values` of their own, those stand. */
  constructor({ shapes }: Problem, unit: number, values?: readonly number[]) {
    const room = shapes.map((shape) => polygonArea(shape) + HOLLOWS * (hullArea(shape) - polygonArea(shape)));
    this.fixed = Boolean(values);
    this.bases = values ?? room.map((area) => area * (area / unit ** 2) ** SIZE_BIAS);
    this.premiums = shapes.map(() => 0);
    this.order = shapes.map(({ quantity }) => quantity);
  }

  of(shape: number): number {
    return this.bases[shape] * Math.exp(this.premiums[shape]);
  }

  /** After `sweeps` trades for each part, with `pool` of each shape left off the sheets. `memory` slows the fading. */
  correct(pool: readonly number[], sweeps: number, memory = 1): void {
    if (this.fixed) return;
    const { order, bases } = this;
    const worth = (counts: readonly number[]) => sumOf(counts, (count, i) => count * bases[i]);
    const share = worth(pool) / worth(order);
    const haste = Math.min(LAST_PARTS.haste, Math.max(1, Math.sqrt(LAST_PARTS.share / share)));
    this.premiums = this.premiums.map((premium, i) => {
      const fair = share * order[i];
      const excess = (pool[i] - fair) / Math.max(1, pool[i] + fair);
      return premium * Math.exp((-FADING * sweeps) / memory) + haste * GROWTH * sweeps * excess;
    });
  }
}
