import type { Command } from 'commander';
import { setFlagsFromString } from 'node:v8';
import { figuresOf } from '../cad/model/figures.ts';
import type { Job } from '../cad/model/job.ts';
import type { Solved } from '../host/solvers/index.ts';
import { writePlanFolder } from './out-folder.ts';
import { print, summaryOf, warn } from './summary.ts';
import type { WatchFlags } from './watch.ts';

export interface OutFlags extends WatchFlags {
  out: string;
  force?: boolean;
}

export const addOutFlags = (command: Command): Command =>
  command
    .requiredOption('--out <dir>', 'the folder for job.json, plan.json and the layouts')
    .option('--force', "replace another job's files in that folder")
    .option('--quiet', 'show no progress')
    .option('--verbose', "show every better plan, and the details of a solver's faults");

/** Writes a run's files and prints its summary. The exit status becomes 1 if parts are left out. */
export async function deliver(folder: string, job: Job, { plan, stopped }: Solved): Promise<void> {
  // Left to grow, the young generation adds over 100 MB on a sheet of 20,000 parts, and saves no time.
  setFlagsFromString('--semi-space-growth-factor=1');
  (await writePlanFolder(folder, job, plan)).forEach(warn);
  print([...summaryOf(job, plan), `${stopped ? 'Stopped early. The best so far is' : 'The files are'} in ${folder}`]);
  const { unplaced, kits } = figuresOf(job, plan);
  if (unplaced || kits === 0) process.exitCode = 1;
}
