import type { Point } from '../geometry/types.ts';
import type { Cutter } from './cutter.ts';
import type { Track } from './track.ts';

/** Facing edges are one kerf apart, and a tool is clear of a part, to within this many millimetres. */
export const KERF_TOLERANCE = 0.01;

/** One run of the torch or the marker. */
export interface Cut {
  kind: 'mark' | 'hole' | 'outline' | 'crop';
  /** Index into the layout's placements. A crop has none. */
  placement?: number;
  /** The rapid that leads here, from where the head was to where it fires. Empty when the torch stays on. */
  travel: Point[];
  leadIn: Track;
  path: Track;
  leadOut: Track;
  /** A small hole: cut slowly, with height control off. */
  slow?: boolean;
}

export interface CutProblem {
  /** Names the part and the place. */
  message: string;
  at: Point;
  placement?: number;
  /** The program would spoil a part, so none is written. */
  fatal?: boolean;
  /** The same on every copy of a part, so that a summary can give the first and count the rest. */
  topic: string;
}

/** Everything the head does on one sheet, in order and in the sheet's coordinates. */
export interface Toolpath {
  cuts: Cut[];
  problems: CutProblem[];
  /** The stretches of the tool's path that are left uncut on purpose. */
  tabs: Track[];
  /** By cutting common lines once. */
  saved: { cutLength: number; pierces: number };
}

export const movesOf = (cut: Cut): Track => [...cut.leadIn, ...cut.path, ...cut.leadOut];
export const isPierced = (cut: Cut): boolean => cut.kind !== 'mark' && cut.travel.length > 0;

export function feedOf(cut: Cut, { machine, feed }: Cutter): number {
  if (cut.kind === 'mark') return machine.marking?.feed ?? feed;
  return cut.slow ? feed * (machine.smallHoles?.feedShare ?? 1) : feed;
}
