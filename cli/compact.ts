import type { Command } from 'commander';
import { figuresOf } from '../cad/model/figures.ts';
import { InputError } from '../cad/model/input-error.ts';
import { validate } from '../cad/validate/validate.ts';
import { DEFAULT_SECONDS, startTightening } from '../host/solvers/index.ts';
import { addOutFlags, deliver, type OutFlags } from './deliver.ts';
import { readJob, readPlan } from './json-files.ts';
import { claimFolder } from './out-folder.ts';
import { mm, print, shortList } from './summary.ts';
import { amount } from './values.ts';
import { processStart, watch } from './watch.ts';

async function compact(jobFile: string, planFile: string, flags: OutFlags & { time?: number }): Promise<void> {
  const [job, plan] = [readJob(jobFile), readPlan(planFile)];
  const [fault] = validate(job, plan);
  if (fault) throw new InputError(`${planFile} cannot be cut, so it cannot be compacted: ${fault.message}`);
  claimFolder(flags.out, job, flags.force);
  const solved = await watch(job, flags, (hooks) =>
    startTightening(job, plan, flags.time, { ...hooks, startedAt: processStart }),
  );
  await deliver(flags.out, job, solved);

  const before = figuresOf(job, plan).layouts;
  const gains = figuresOf(job, solved.plan).layouts.flatMap(({ length }, i) =>
    length < before[i].length ? [`layout ${i + 1}: from ${mm(before[i].length)} to ${mm(length)}`] : [],
  );
  print(gains.length ? ['Shortened:', ...shortList(gains)] : ['No layout could be shortened.']);
}

export function addCompactCommand(program: Command): void {
  const command = program
    .command('compact')
    .description("press a plan's parts together, each keeping to its side of the others")
    .argument('<job>', 'the job file')
    .argument('<plan>', 'a plan that can be cut');
  addOutFlags(command)
    .option('--time <seconds>', `the most wall clock to take (default ${DEFAULT_SECONDS})`, amount)
    .action(compact);
}
