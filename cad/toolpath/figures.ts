import { contourLength, profileArea, profilePerimeter } from '../geometry/contour.ts';
import type { Job } from '../model/job.ts';
import { placedCounts } from '../model/part.ts';
import type { Plan } from '../model/plan.ts';
import { plateOf, type Cutter } from './cutter.ts';
import { densityOf } from './materials.ts';

export interface Effort {
  /** Millimetres, leads included. */
  cutLength: number;
  pierces: number;
  /** On the machine. Absent without one. */
  seconds?: number;
  /** Kilograms of parts. Absent unless the thickness and the material's density are known. */
  weight?: number;
  /** Stock and machine time. Absent where neither has a price. */
  cost?: number;
}

/** For all the copies placed. */
export interface PartEffort extends Effort {
  part: string;
  quantity: number;
}

export interface CuttingFigures extends Effort {
  parts: PartEffort[];
  /** What cutting common lines once saves. */
  saved?: { cutLength: number; pierces: number };
}

/** Quick enough for every plan of a live run. */
export function cuttingFigures(job: Job, plan: Plan, cutter?: Cutter): CuttingFigures {
  const { material, thickness } = plateOf(job);
  const density = densityOf(material);
  const counts = placedCounts(plan.layouts);
  const parts = job.parts.map((part): PartEffort => {
    const quantity = counts.get(part.id) ?? 0;
    const pierces = quantity * (1 + part.holes.length);
    const cutLength = quantity * profilePerimeter(part) + pierces * (cutter ? cutter.leadIn + cutter.leadOut : 0);
    const marks = (part.marks ?? []).reduce((sum, mark) => sum + contourLength(mark.path, !!mark.closed), 0);
    const marking = (quantity * marks) / (cutter?.machine.marking?.feed ?? Infinity);
    const seconds = cutter && 60 * (cutLength / cutter.feed + marking) + pierces * cutter.pierceTime;
    const weight = density && thickness && (quantity * profileArea(part) * thickness * density) / 1e6;
    return { part: part.id, quantity, cutLength, pierces, seconds, weight };
  });
  const sum = (key: keyof Effort) => parts.reduce((total, part) => total + (part[key] ?? 0), 0);
  return {
    cutLength: sum('cutLength'),
    pierces: sum('pierces'),
    seconds: cutter && sum('seconds'),
    weight: density && thickness && sum('weight'),
    parts,
  };
}
