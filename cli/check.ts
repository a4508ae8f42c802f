import type { Command } from 'commander';
import { gapOf } from '../cad/bounds/bounds.ts';
import { figuresOf } from '../cad/model/figures.ts';
import { validate } from '../cad/validate/validate.ts';
import { readJob, readPlan } from './json-files.ts';
import { print, shortList, summaryOf } from './summary.ts';

function check(jobFile: string, planFile: string, flags: { json?: boolean }): void {
  const [job, plan] = [readJob(jobFile), readPlan(planFile)];
  const faults = validate(job, plan);
  if (faults.length) process.exitCode = 1;
  if (flags.json) {
    const figures = faults.length ? undefined : { ...figuresOf(job, plan), layouts: undefined };
    console.log(JSON.stringify({ faults, figures, gap: figures && gapOf(job, plan) }));
  } else if (faults.length) print([`${planFile} cannot be cut:`, ...shortList(faults.map(({ message }) => message))]);
  else print([`${planFile} can be cut.`, ...summaryOf(job, plan)]);
}

export function addCheckCommand(program: Command): void {
  program
    .command('check')
    .description('say whether a plan can be cut, and why not')
    .argument('<job>', 'the job file')
    .argument('<plan>', 'the plan file')
    .option('--json', 'print the faults and figures as JSON')
    .action(check);
}
