import { existsSync, readFileSync } from 'node:fs';
import { exportPlan as exportWithFont, type Exported, type ExportOptions } from '../cad/export/index.ts';
import type { Job } from '../cad/model/job.ts';
import type { Plan } from '../cad/model/plan.ts';

/** DejaVu Sans has the Latin, Greek, Cyrillic, Armenian and Georgian letters. The build puts it beside the bundles. */
function reportFont(): Uint8Array {
  const built = new URL('DejaVuSans.ttf', import.meta.url);
  return readFileSync(existsSync(built) ? built : new URL(import.meta.resolve('dejavu-fonts-ttf/ttf/DejaVuSans.ttf')));
}

/** The files of one format for a plan, with Offcut's own font for the PDF. Refuses a plan that cannot be cut. */
export async function exportPlan(job: Job, plan: Plan, options: ExportOptions): Promise<Exported> {
  return exportWithFont(
    job,
    plan,
    options.format === 'pdf' ? { ...options, font: options.font ?? reportFont() } : options,
  );
}
