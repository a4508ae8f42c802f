import { InputError } from '../model/input-error.ts';
import type { Job } from '../model/job.ts';
import type { Plan } from '../model/plan.ts';
import type { LeftoverRule } from '../remnant/leftovers.ts';
import type { Machine } from '../toolpath/machine.ts';
import { validate } from '../validate/validate.ts';
import { layoutDrawing } from './drawing.ts';
import { writeDxf, type DxfVersion } from './dxf.ts';
import type { Units } from './numbers.ts';
import { writeSvg } from './svg.ts';

export { DXF_VERSIONS, type DxfVersion } from './dxf.ts';

export const EXPORT_FORMATS = ['dxf', 'svg', 'gcode', 'pdf', 'csv', 'remnants'] as const;
export type ExportFormat = (typeof EXPORT_FORMATS)[number];

export interface ExportOptions {
  format: ExportFormat;
  /** A built-in profile's id, or a profile. The job's own by default. G-code needs one; the job sheet takes its times from it. */
  machine?: string | Machine;
  /** In place of the job's or the profile's, in mm. */
  kerf?: number;
  /** Millimetres by default; for G-code, the machine's. */
  units?: Units;
  /** R12 by default. */
  dxfVersion?: DxfVersion;
  /** Which leftovers are worth keeping. */
  leftover?: LeftoverRule;
  /** Printed beside costs. */
  currency?: string;
}

export interface ExportedFile {
  /** Never holds a folder, or a user's text. */
  name: string;
  content: string | Uint8Array;
}

export interface Exported {
  files: ExportedFile[];
  /** What the planner should know before cutting. */
  warnings: string[];
}

/** The files of one format for a plan. Throws an InputError, and makes none, if the plan cannot be cut. */
export async function exportPlan(job: Job, plan: Plan, options: ExportOptions): Promise<Exported> {
  const [fault] = validate(job, plan);
  if (fault) throw new InputError(`The plan cannot be cut: ${fault.message}.`);
  const { format, units = 'mm', dxfVersion } = options;
  if (format !== 'dxf' && format !== 'svg') throw new InputError(`There is no export format "${format}".`);
  const files = plan.layouts.map((layout, i) => {
    const drawing = layoutDrawing(job, layout, `${job.name}, layout ${i + 1}`);
    return format === 'svg'
      ? { name: `layout-${i + 1}.svg`, content: writeSvg(drawing) }
      : {
          name: `layout-${i + 1}${units === 'inch' ? '-inch' : ''}.dxf`,
          content: writeDxf(drawing, dxfVersion, units),
        };
  });
  return { files, warnings: [] };
}
