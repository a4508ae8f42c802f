import type { Units } from '../controls/lengths.ts';

export type Size = [length: number, width: number];

const inches = (...sides: Size) => sides.map((side) => Math.round(side * 254) / 10) as Size;

export const STANDARD_SIZES: Record<Units, Size[]> = {
  mm: [
    [2000, 1000],
    [2500, 1250],
    [3000, 1500],
    [4000, 2000],
    [6000, 2000],
    [2440, 1220],
  ],
  in: [inches(48, 48), inches(96, 48), inches(120, 60), inches(120, 48), inches(144, 72), inches(240, 96)],
};

export const sameSize = (a: Size, b: Size): boolean => a[0] === b[0] && a[1] === b[1];
