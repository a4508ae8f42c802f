import { InputError } from '../cad/model/input-error.ts';
import { parseJob, parseWith } from '../cad/model/schema.ts';
import { inputs } from './api/inputs.ts';
import type { JobDocument } from './api/records.ts';

/** A name that every file system takes. */
export function fileNameFor(name: string): string {
  const plain = [...name.replace(/[\p{Cc}<>:"/\\|?*]+/gu, '-')].slice(0, 60).join('');
  return plain.replace(/^[\s.-]+|[\s.]+$/g, '').replace(/^(con|prn|aux|nul|com\d|lpt\d)(?=\.|$)/i, '$1-') || 'job';
}

/** The job's own fields with `plan` and `state` beside them, so that `offcut nest` reads it as it reads any job. */
export function writeJobFile({ job, plan, state }: JobDocument): { name: string; content: string } {
  return { name: `${fileNameFor(job.name)}.offcut.json`, content: `${JSON.stringify({ ...job, plan, state })}\n` };
}

export function readJobFile(file: string, text: string): JobDocument {
  let data;
  try {
    data = JSON.parse(text.replace(/^\uFEFF/, ''));
  } catch (error) {
    throw new InputError(`${file} is not a job file: ${(error as Error).message}`);
  }
  if (!Array.isArray(data?.parts)) throw new InputError(`${file} is not a job file: it lists no parts.`);
  const { plan, state, ...fields } = data;
  const named = { name: file.replace(/(\.offcut)?\.json$/i, ''), ...fields };
  // Only the application writes unfinished jobs. Any other file gets every check, misspelt fields included.
  const job = state ? parseWith(inputs['jobs.create'].shape.job, named, file) : parseJob(named, file);
  return parseWith(inputs['jobs.create'], { job, plan, state }, file);
}
