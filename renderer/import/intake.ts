import { fileExtension } from '../../cad/import/file-names.ts';
import { call, pickFiles } from '../api/index.ts';
import { toast, toastError } from '../controls/toasts.svelte.ts';
import { work } from '../state/work.svelte.ts';
import { inWorker } from '../worker/index.ts';
import { review } from './review.svelte.ts';

const JOB_FILES = ['json', 'xml'];
const PART_FILES = ['dxf', 'svg', 'dwg', 'csv', 'tsv', 'txt', 'xlsx'];

async function openJobFile(file: File): Promise<void> {
  const text = await file.text();
  // Only the host reads the plan that our own job files may hold.
  if (/"parts"\s*:/.test(text)) work.open(await call('jobs.fromFile', { name: file.name, text }));
  else work.start(await inWorker('job', [file]));
}

/** Job files are opened; drawings and parts lists go to the review. */
export async function takeFiles(files: File[]): Promise<void> {
  if (!files.length) return;
  if (work.busy) return toast('Stop nesting first.');
  const jobs = files.filter(({ name }) => JOB_FILES.includes(fileExtension(name)));
  for (const file of jobs) await openJobFile(file).catch(toastError);
  const others = files.filter((file) => !jobs.includes(file));
  if (!others.length) return;
  // What has been cut is a record, so new parts start a new job.
  if (work.cut) work.start();
  await review.add(others);
}

export const chooseFiles = (): Promise<void> => pickFiles([...PART_FILES, ...JOB_FILES]).then(takeFiles, toastError);
export const chooseJobFile = (): Promise<void> => pickFiles(JOB_FILES, false).then(takeFiles, toastError);
