// Rapids, what common lines save, and the time for 1,000 parts. Arguments: folders with a job.json and a plan.json.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkedProgram } from '../cad/export/gcode/program.ts';
import { boxSize } from '../cad/geometry/box.ts';
import { contourBox, contourLength } from '../cad/geometry/contour.ts';
import { transformContour } from '../cad/geometry/transform.ts';
import type { Contour, Vertex } from '../cad/geometry/types.ts';
import type { Job } from '../cad/model/job.ts';
import type { Layout, MethodName, Plan } from '../cad/model/plan.ts';
import { parseJob, parsePlan } from '../cad/model/schema.ts';
import { cutterFor } from '../cad/toolpath/cutter.ts';
import { cuttingFigures } from '../cad/toolpath/figures.ts';
import { findMachine } from '../cad/toolpath/machines.ts';
import { placedParts } from '../cad/toolpath/sheet.ts';
import { planToolpath } from '../cad/toolpath/toolpath.ts';
import { travelLength } from '../cad/toolpath/work.ts';
import sampleJob from '../resources/sample/job.json' with { type: 'json' };
import { nest } from '../solver/nest.ts';

const MACHINES = ['qtplasmac', 'grbl-laser'].map((id) => findMachine(id));
const metres = (mm: number) => `${(mm / 1000).toFixed(1)} m`;
const lessBy = (now: number, before: number) => `${(100 * (1 - now / before)).toFixed(1)} % less`;
const overSheets = (plan: Plan, of: (layout: Layout) => number) =>
  plan.layouts.reduce((sum, layout) => sum + layout.count * of(layout), 0);

async function nested(job: Job, method: MethodName): Promise<Plan> {
  return (await nest(job, { method, seed: 1, seconds: 4, worker: 0, workers: 1 })).plan;
}

function rapids(job: Job, plan: Plan): void {
  const asDrawn = overSheets(plan, (layout) => {
    const firsts = placedParts(job, layout).flatMap(({ profile }) => [...profile.holes, profile.outline]);
    return contourLength([[0, 0], ...firsts.map(([[x, y]]): Vertex => [x, y])], false);
  });
  console.log(`${job.name}: rapids in placement order, each contour from its first corner, ${metres(asDrawn)}`);
  for (const machine of MACHINES) {
    const travel = (layout: Layout) =>
      planToolpath(job, layout, cutterFor(job, machine)).cuts.reduce((sum, cut) => sum + travelLength(cut), 0);
    const ours = overSheets(plan, travel);
    const ranked = overSheets(plan, (layout) =>
      travel({ ...layout, placements: layout.placements.map((placement, cutRank) => ({ ...placement, cutRank })) }),
    );
    console.log(
      `  ${machine.id}: ${metres(ours)}, ${lessBy(ours, asDrawn)};`,
      `${lessBy(ours, ranked)} than with only the parts kept in placement order (${metres(ranked)})`,
    );
  }
}

function commonLines(job: Job, plan: Plan): void {
  const cutter = cutterFor(job, MACHINES[0]);
  const [apart, shared] = [false, true].map((commonLines) => {
    const variant = { ...job, commonLines };
    const toolpaths = plan.layouts.map((layout) => planToolpath(variant, layout, cutter));
    plan.layouts.forEach((layout, i) => checkedProgram(variant, layout, i + 1, toolpaths[i], cutter, 'mm'));
    return cuttingFigures(variant, plan, cutter, toolpaths);
  });
  console.log(
    `${job.name}: common lines cut ${metres(shared.cutLength)}, not ${metres(apart.cutLength)}:`,
    `${lessBy(shared.cutLength, apart.cutLength)}, with ${shared.pierces} pierces, not ${apart.pierces}`,
  );
}

/** The job's parts in turn, each at its own angle, on a grid. */
function thousandParts(job: Job): void {
  const pitch = 1.5 * Math.max(...job.parts.map(({ outline }) => boxSize(contourBox(outline))));
  const placements = Array.from({ length: 1000 }, (_, i) => {
    const { id, outline } = job.parts[i % job.parts.length];
    const pose = { x: 0, y: 0, angle: (i * 37) % 360, mirror: false };
    const { minX, minY } = contourBox(transformContour(outline, pose));
    return { ...pose, part: id, x: 20 + (i % 40) * pitch - minX, y: 20 + Math.floor(i / 40) * pitch - minY };
  });
  const big = { ...structuredClone(job), stock: [{ id: 'plate', length: 40 * pitch + 40, width: 25 * pitch + 40 }] };
  const layout = { stock: 'plate', count: 1, placements };
  const cutter = cutterFor(big, MACHINES[0]);
  const seconds = () => process.cpuUsage().user / 1e6;
  const started = seconds();
  const toolpath = planToolpath(big, layout, cutter);
  const planned = seconds();
  const lines = checkedProgram(big, layout, 1, toolpath, cutter, 'mm').split('\n').length;
  console.log(
    `${job.name}: 1,000 parts, ${toolpath.cuts.length} cuts: toolpath in ${(planned - started).toFixed(2)} s;`,
    `${lines} lines written and replayed in ${(seconds() - planned).toFixed(2)} s more (processor time)`,
  );
}

const folders = process.argv.slice(2);
for (const folder of folders) {
  const read = (name: string): unknown => JSON.parse(readFileSync(join(folder, name), 'utf8'));
  const [job, plan] = [parseJob(read('job.json'), 'job.json'), parsePlan(read('plan.json'), 'plan.json')];
  if (!job.commonLines) thousandParts(job);
  (job.commonLines ? commonLines : rapids)(job, plan);
}
if (!folders.length) {
  const sample = parseJob(sampleJob, 'sample');
  thousandParts(sample);
  rapids(sample, await nested(sample, 'search'));
  const corners: Contour = [
    [0, 0],
    [300, 0],
    [300, 250],
    [0, 250],
  ];
  for (const [name, outline] of Object.entries({ tiles: corners, gussets: corners.toSpliced(2, 1) })) {
    const stock = [{ id: 'sheet', length: 3060, width: 1540 }];
    const job = parseJob(
      { name, spacing: 1.5, margin: 10, commonLines: true, parts: [{ id: name, quantity: 120, outline }], stock },
      name,
    );
    commonLines(job, await nested(job, 'edge-match'));
  }
}
