import { InvalidArgumentError, Option, type Command } from 'commander';
import { join } from 'node:path';
import { DXF_VERSIONS, EXPORT_FORMATS, type ExportOptions } from '../cad/export/index.ts';
import { InputError } from '../cad/model/input-error.ts';
import type { Cutting, Job } from '../cad/model/job.ts';
import { allMachines } from '../cad/toolpath/machines.ts';
import { exportPlan } from '../host/export.ts';
import { writeFiles } from '../host/files.ts';
import { readJob, readPlan } from './json-files.ts';
import { DATA_FLAG, machineNamed, shopOf } from './machines.ts';
import { counted, print, shortList, warn } from './summary.ts';
import { amount, length, wholeNumber } from './values.ts';

interface Flags extends Pick<ExportOptions, 'format' | 'kerf' | 'units' | 'dxfVersion' | 'currency'> {
  machine?: string;
  material?: string;
  thickness?: number;
  tabs?: Cutting['tabs'] | false;
  crop?: boolean;
  rate?: number;
  data?: string;
}

function tabs(text: string): Cutting['tabs'] {
  const [, count, width] = /^(.+?)[x×](.+)$/i.exec(text) ?? [];
  if (!count || !length(width)) throw new InvalidArgumentError('Write COUNTxWIDTH, such as 2x1.5.');
  return { count: wholeNumber(1, 100)(count), width: length(width) };
}

function withFlags(job: Job, flags: Flags): Job {
  const {
    material = job.material,
    thickness = job.thickness,
    tabs = job.cutting?.tabs,
    crop = job.cutting?.crop,
  } = flags;
  return { ...job, material, thickness, cutting: { ...job.cutting, tabs: tabs || undefined, crop } };
}

async function exportFolder(folder: string, flags: Flags): Promise<void> {
  const { format, kerf, units, dxfVersion, rate } = flags;
  const job = withFlags(readJob(join(folder, 'job.json')), flags);
  const planFile = join(folder, 'plan.json');
  const plan = readPlan(planFile);
  const { machines = [], settings } = format === 'dxf' || format === 'svg' ? {} : await shopOf(flags.data);
  const usual = job.cutting?.machine ?? settings?.machine;
  const name = flags.machine ?? (format === 'gcode' ? usual : undefined);
  // The job sheet can do without a machine, so a job that names another shop's still prints.
  const profile = name ? machineNamed(name, machines) : allMachines(machines).find(({ id }) => id === usual);
  if (!profile && (format === 'gcode' || rate !== undefined)) {
    throw new InputError(`${format === 'gcode' ? 'G-code' : '--rate'} needs --machine. "offcut machines" lists them.`);
  }
  const machine = profile && { ...profile, hourlyRate: rate ?? profile.hourlyRate };
  const options = {
    format,
    machine,
    kerf,
    units,
    dxfVersion,
    leftover: settings?.leftover,
    currency: flags.currency ?? settings?.currency,
  };
  const { files, warnings } = await exportPlan(job, plan, options).catch((error) => {
    throw error instanceof InputError ? new InputError(`${planFile}: ${error.message}`) : error;
  });
  writeFiles(folder, files);
  warnings.forEach(warn);
  print([`${counted(files.length, 'file')} written to ${folder}`, ...shortList(files.map((file) => file.name))]);
  if (format === 'gcode') print(['Each program has been checked by replay. Dry-run the first on your machine.']);
}

export function addExportCommand(program: Command): void {
  program
    .command('export')
    .description("write a plan's drawings, G-code, job sheet or remnants")
    .argument('<dir>', 'the folder with job.json and plan.json, where the files go too')
    .addOption(new Option('--format <format>', 'what to write').choices(EXPORT_FORMATS).default('dxf'))
    .addOption(
      new Option('--units <units>', "of the files (default: mm; for G-code, the machine's)").choices(['mm', 'inch']),
    )
    .addOption(new Option('--dxf-version <version>', '(default: R12)').choices(DXF_VERSIONS))
    .optionsGroup('Cutting (gcode, pdf, csv):')
    .option('--machine <name>', 'qtplasmac, grbl-laser, generic-plasma, one of your own, or a JSON file')
    .option('--kerf <length>', "in place of the machine's", length)
    .option('--material <name>', "in place of the job's; it picks the machine's setting")
    .option('--thickness <length>', "in place of the job's", length)
    .option('--tabs <count>x<width>', 'leave bridges that hold each part, as 2x1.5', tabs)
    .option('--no-tabs', "leave out the job's tabs")
    .option('--crop', 'end by parting the remnants from the skeleton (the default)')
    .option('--no-crop', 'leave the remnants attached')
    .option('--rate <price>', 'of an hour on the machine', amount)
    .option('--currency <text>', 'printed beside costs')
    .option(...DATA_FLAG)
    .action(exportFolder);
}
