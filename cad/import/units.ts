/** Millimetres in each unit that a drawing may use. */
export const MM_PER_UNIT = {
  mm: 1,
  cm: 10,
  dm: 100,
  m: 1000,
  micron: 0.001,
  inch: 25.4,
  foot: 304.8,
  yard: 914.4,
  mil: 0.0254,
  pt: 25.4 / 72,
  px: 25.4 / 96,
} as const;

export type Units = keyof typeof MM_PER_UNIT;
export const UNITS = Object.keys(MM_PER_UNIT) as Units[];
