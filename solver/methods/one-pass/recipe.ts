import type { Random } from '../../run/random.ts';
import type { FitName } from './fits.ts';

/** How many places are weighed, and how closely. With every figure at Infinity the choice is just the paper's. */
export interface Effort {
  /** How many variants compete at a time, the most valuable first. */
  contenders: number;
  /** How many variants' room is measured for a rough figure of every place. */
  probes: number;
  /** How many of the roughly best places get the whole fitting function. */
  shortlist: number;
}

export const QUICK: Effort = { contenders: 32, probes: 2, shortlist: 4 };
export const USUAL: Effort = { contenders: 100, probes: 4, shortlist: 8 };
export const EXHAUSTIVE: Effort = { contenders: Infinity, probes: Infinity, shortlist: Infinity };

export const USUAL_DENSITY = 0.8;

/** All that decides a pass. */
export interface Recipe {
  fit: FitName;
  /** What each shape is worth, in place of its area. Shapes worth nothing only fill the gaps that are left at the end. */
  values?: readonly number[];
  /** Each place's fit is off by up to `amount`, as a share. 0.05 gives another layout of much the same density. */
  noise?: { amount: number; random: Random };
  /** The share by which a place at the far end counts as worse than one at the near end. */
  gravity?: number;
  /** Parts that need only some of a region are first packed into the length that they would fill this densely. */
  density?: number;
  /** For parts that may turn freely: how many sets of four quarter turns are tried. */
  families?: number;
  /**
   * For each shape, 0 or 1 to keep to the first or the second quarter of each half turn while there is room for that.
   * An exact fit has no area, so the fitting functions see no harm in spoiling a grid by turning one part.
   */
  grain?: readonly (number | undefined)[];
  effort?: Effort;
}
