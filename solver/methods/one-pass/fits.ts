import { InputError } from '../../../cad/model/input-error.ts';

/** A fitting function of Kierkosz and Łuczak: what a part is worth, over the room that placing it takes from others. */
export interface Fit {
  /** The part counts by the area of its convex hull. */
  hull: boolean;
  /** The power of that area. Squaring it favours large parts. */
  power: number;
  /** Room is the sum of the areas in which each remaining part can lie, or only the largest of them. */
  room: 'sum' | 'max';
}

export const FITS = {
  opt1: { hull: false, power: 1, room: 'sum' },
  'opt1.5': { hull: true, power: 1, room: 'sum' },
  opt2: { hull: false, power: 2, room: 'sum' },
  'opt2.5': { hull: true, power: 2, room: 'sum' },
  opt3: { hull: false, power: 1, room: 'max' },
  'opt3.5': { hull: true, power: 1, room: 'max' },
  opt4: { hull: false, power: 2, room: 'max' },
  'opt4.5': { hull: true, power: 2, room: 'max' },
} as const satisfies Record<string, Fit>;

export type FitName = keyof typeof FITS;
export const FIT_NAMES = Object.keys(FITS) as FitName[];

/** Takes "opt2.5", "Opt2.5" or "2.5". */
export function fitNamed(text: string): FitName {
  const name = FIT_NAMES.find((name) => [name, name.slice(3)].includes(text.toLowerCase()));
  if (!name) throw new InputError(`There is no fitting function "${text}": choose from ${FIT_NAMES.join(', ')}`);
  return name;
}
