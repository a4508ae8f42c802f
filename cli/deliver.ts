import { figuresOf } from '../cad/model/figures.ts';
import type { Job } from '../cad/model/job.ts';
import type { Solved } from '../host/solvers/index.ts';
import { writePlanFolder } from './out-folder.ts';
import { print, summaryOf, warn } from './summary.ts';

/** Writes a run's files and prints its summary. The exit status becomes 1 if parts are left out. */
export async function deliver(folder: string, job: Job, { plan, stopped }: Solved): Promise<void> {
  (await writePlanFolder(folder, job, plan)).forEach(warn);
  print([...summaryOf(job, plan), `${stopped ? 'Stopped early. The best so far is' : 'The files are'} in ${folder}`]);
  const { unplaced, kits } = figuresOf(job, plan);
  if (unplaced || kits === 0) process.exitCode = 1;
}
