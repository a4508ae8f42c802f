import { InputError } from '../model/input-error.ts';
import type { Job } from '../model/job.ts';
import type { Plan } from '../model/plan.ts';
import { leftoversOf } from '../remnant/leftovers.ts';
import { cutterFor, type Cutter } from '../toolpath/cutter.ts';
import { parseMachine } from '../toolpath/machine.ts';
import { BUILT_IN_MACHINES, findMachine } from '../toolpath/machines.ts';
import { planWarnings } from '../toolpath/problems.ts';
import { planToolpath } from '../toolpath/toolpath.ts';
import { validate } from '../validate/validate.ts';
import { layoutDrawing, remnantDrawing, type Drawing } from './drawing.ts';
import { writeDxf } from './dxf.ts';
import { checkedProgram } from './gcode/program.ts';
import { EXPORT_FORMATS, type Exported, type ExportFormat, type ExportOptions } from './options.ts';
import { reportOf } from './report/report.ts';
import { writeSvg } from './svg.ts';

export { DXF_VERSIONS, type DxfVersion } from './dxf.ts';
export * from './options.ts';

function cutterOf(job: Job, { machine = job.cutting?.machine, kerf }: ExportOptions): Cutter | undefined {
  if (machine === undefined) return undefined;
  return cutterFor(job, typeof machine === 'string' ? findMachine(machine) : parseMachine(machine), kerf);
}

/** The job sheet can do without a machine, so a job that names another shop's still prints. */
function reportFor(job: Job, plan: Plan, options: ExportOptions) {
  const known = options.machine || BUILT_IN_MACHINES.some(({ id }) => id === job.cutting?.machine);
  return reportOf(job, plan, known ? cutterOf(job, options) : undefined, options.leftover);
}

/** R12 cannot say what its units are, so the name does. */
const dxfFile = (stem: string, drawing: Drawing, { units = 'mm', dxfVersion }: ExportOptions) => ({
  name: `${stem}${units === 'inch' ? '-inch' : ''}.dxf`,
  content: writeDxf(drawing, dxfVersion, units),
});

const drawingsOf = (job: Job, plan: Plan) =>
  plan.layouts.map((layout, i) => layoutDrawing(job, layout, `${job.name}, layout ${i + 1}`));

function drawingWarnings({ commonLines, spacing }: Job): string[] {
  if (!commonLines || !spacing) return [];
  return [
    `With common lines, layer CUT is the tool's path for a kerf of ${spacing} mm: cut on the line, with no offset.`,
  ];
}

const WRITERS: Record<ExportFormat, (job: Job, plan: Plan, options: ExportOptions) => Exported | Promise<Exported>> = {
  dxf: (job, plan, options) => ({
    files: drawingsOf(job, plan).map((drawing, i) => dxfFile(`layout-${i + 1}`, drawing, options)),
    warnings: drawingWarnings(job),
  }),
  svg: (job, plan) => ({
    files: drawingsOf(job, plan).map((drawing, i) => ({ name: `layout-${i + 1}.svg`, content: writeSvg(drawing) })),
    warnings: drawingWarnings(job),
  }),
  gcode(job, plan, options) {
    const cutter = cutterOf(job, options);
    if (!cutter) throw new InputError('G-code needs a machine. Choose one first.');
    const toolpaths = plan.layouts.map((layout) => planToolpath(job, layout, cutter, options.leftover));
    const files = plan.layouts.map((layout, i) => ({
      name: `layout-${i + 1}.nc`,
      content: checkedProgram(job, layout, i + 1, toolpaths[i], cutter, options.units ?? cutter.machine.units),
    }));
    return { files, warnings: planWarnings(toolpaths, cutter) };
  },
  async pdf(job, plan, options) {
    if (!options.font) throw new InputError('The PDF needs a font.');
    const { writePdf } = await import('./report/pdf.ts');
    const report = reportFor(job, plan, options);
    const { content, warnings } = await writePdf(report, options.font, options);
    return { files: [{ name: 'report.pdf', content }], warnings: [...report.warnings, ...warnings] };
  },
  async csv(job, plan, options) {
    const { writeCsv } = await import('./report/csv.ts');
    const report = reportFor(job, plan, options);
    return { files: [{ name: 'report.csv', content: writeCsv(report, options.units) }], warnings: report.warnings };
  },
  remnants(job, plan, options) {
    const files = plan.layouts.flatMap((layout, i) =>
      leftoversOf(job, layout, options.leftover).map((leftover, k) => {
        const stem = `remnant-${i + 1}-${k + 1}`;
        return dxfFile(stem, remnantDrawing(leftover, stem), options);
      }),
    );
    return { files, warnings: files.length ? [] : ['No leftover of this plan is large enough to keep.'] };
  },
};

/** The files of one format for a plan. Throws an InputError, and makes none, if the plan cannot be cut. */
export async function exportPlan(job: Job, plan: Plan, options: ExportOptions): Promise<Exported> {
  if (!EXPORT_FORMATS.includes(options.format)) {
    throw new InputError(`There is no format "${options.format}". Choose from ${EXPORT_FORMATS.join(', ')}.`);
  }
  const [fault] = validate(job, plan);
  if (fault) throw new InputError(`The plan cannot be cut: ${fault.message}.`);
  return WRITERS[options.format](job, plan, options);
}
