import { InputError } from '../../model/input-error.ts';
import type { Job } from '../../model/job.ts';
import type { Layout } from '../../model/plan.ts';
import type { Cutter } from '../../toolpath/cutter.ts';
import { summarise } from '../../toolpath/problems.ts';
import { placedParts } from '../../toolpath/sheet.ts';
import type { Toolpath } from '../../toolpath/types.ts';
import type { Units } from '../numbers.ts';
import { checkCuts } from './check-cuts.ts';
import { dialectFor, writeGcode } from './post.ts';
import { ProgramFault, replay } from './replay.ts';

/** The program for layout `number`, once its own text has been replayed and found to cut just the parts. */
export function checkedProgram(
  job: Job,
  layout: Layout,
  number: number,
  toolpath: Toolpath,
  cutter: Cutter,
  units: Units,
): string {
  const refusal = (why: string) => new InputError(`No program is written, as layout ${number} cannot be cut: ${why}.`);
  const fatal = summarise(toolpath.problems.filter((problem) => problem.fatal));
  if (fatal.length) throw refusal(fatal[0].message);
  const program = writeGcode(toolpath, layout, cutter, units, `layout ${number} of ${job.name}`);
  try {
    checkCuts(placedParts(job, layout), replay(program, dialectFor(cutter, units)), cutter.kerf, toolpath.tabs);
  } catch (error) {
    throw error instanceof ProgramFault
      ? refusal(`on replaying its program for ${cutter.machine.name}, ${error.message}`)
      : error;
  }
  return program;
}
